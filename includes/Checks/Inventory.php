<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Input\Field;
use Generator;

// WP_Query cannot page by ID, which is what keeps each batch as quick as the first.
// phpcs:disable WordPress.DB.DirectDatabaseQuery, WordPress.DB.PreparedSQL

/**
 * The posts that a check of the whole site goes through.
 */
final class Inventory {
	private const LEFT_OUT = array( 'trash', 'auto-draft', 'inherit' );

	private string $where;

	/**
	 * @param string[] $types None for all that the guidelines cover.
	 * @param string   $scope A further condition on the posts table.
	 */
	public function __construct( array $types = array(), string $scope = '' ) {
		global $wpdb;
		foreach ( $types as $type ) {
			Field::post_type( $type, 'post_type' );
		}
		$names       = array_map( static fn( string $type ): string => $wpdb->prepare( '%s', $type ), $types ? $types : array_keys( Posts::types() ) );
		$of_type     = 'post_type IN ( ' . implode( ', ', $names ? $names : array( "''" ) ) . ')';
		$in_use      = "post_status NOT IN ('" . implode( "', '", self::LEFT_OUT ) . "')";
		$this->where = "$of_type AND $in_use" . ( '' === $scope ? '' : " AND $scope" );
	}

	public static function has( \WP_Post $post ): bool {
		return isset( Posts::types()[ $post->post_type ] ) && ! in_array( $post->post_status, self::LEFT_OUT, true );
	}

	/**
	 * As a condition on the posts table.
	 */
	public function where(): string {
		return $this->where;
	}

	public function count(): int {
		global $wpdb;
		return (int) $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->posts WHERE $this->where" );
	}

	/**
	 * @return list<int>
	 */
	public function after( int $id, int $count ): array {
		global $wpdb;
		$ids = $wpdb->get_col( $wpdb->prepare( "SELECT ID FROM $wpdb->posts WHERE $this->where AND ID > %d ORDER BY ID LIMIT %d", $id, $count ) );
		return array_values( array_map( 'intval', $ids ) );
	}

	/**
	 * @return Generator<list<int>>
	 */
	public function batches( int $size ): Generator {
		for ( $ids = $this->after( 0, $size ); $ids; $ids = $this->after( (int) end( $ids ), $size ) ) {
			yield $ids;
		}
	}
}
