<?php

declare( strict_types=1 );

namespace EditorGuidelines\Desk;

use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Inventory;

/**
 * Writes the kept results. There is no lock: a request claims posts before it reads them, any change to a post
 * takes the claim away, and a result counts only if its claim is still there.
 */
final class Results {
	private const NOTHING = array(
		'failed'     => 0,
		'findings'   => 0,
		'required'   => 0,
		'warning'    => 0,
		'suggestion' => 0,
	);

	private string $stamp;
	private string $claim;

	/** @var array<int, array<string, int>> By post. */
	private array $posts = array();

	/** @var array<string, list<string>> Rows of SQL, by table. */
	private array $rows = array();

	/**
	 * @param non-empty-list<int> $ids The posts to claim.
	 */
	public function __construct( array $ids, string $stamp ) {
		$this->stamp = $stamp;
		$this->claim = Tables::token();
		Tables::query( 'INSERT IGNORE INTO ' . Tables::posts() . ' (post_id) VALUES (' . implode( '),(', array_map( 'intval', $ids ) ) . ')' );
		Tables::query( 'UPDATE ' . Tables::posts() . " SET stamp = '', claim = '$this->claim', tries = tries + 1 WHERE post_id IN " . Tables::list_of( $ids ) );
	}

	/**
	 * @param list<Finding> $open
	 * @param list<Finding> $ignored
	 * @param list<int>     $uses    The patterns and the image that they depend on.
	 */
	public function add( int $id, array $open, array $ignored, array $uses ): void {
		$this->posts[ $id ] = array( 'findings' => count( $open ) ) + array_count_values( array_map( static fn( Finding $finding ): string => $finding->level(), $open ) ) + self::NOTHING;

		$fixable = array_filter( $open, static fn( Finding $finding ): bool => null !== $finding->hit->replacement && ! $finding->hit->is_quoted );

		list( $found, $mendable, $spared ) = array( self::by_rule( $open ), self::by_rule( array_values( $fixable ) ), self::by_rule( $ignored ) );
		foreach ( array_keys( $found + $spared ) as $rule ) {
			$this->rows[ Tables::findings() ][] = sprintf( "('%s','%s',%d,%d,%d,%d)", $this->stamp, $rule, $id, $found[ $rule ] ?? 0, $mendable[ $rule ] ?? 0, $spared[ $rule ] ?? 0 );
		}
		foreach ( $uses as $used ) {
			$this->rows[ Tables::uses() ][] = sprintf( '(%d,%d)', $used, $id );
		}
	}

	public function add_failure( int $id ): void {
		$this->posts[ $id ] = array( 'failed' => 1 ) + self::NOTHING;
	}

	public function save(): void {
		if ( ! $this->posts ) {
			return;
		}
		$ids = Tables::list_of( array_keys( $this->posts ) );
		foreach ( array( Tables::findings(), Tables::uses() ) as $table ) {
			Tables::query( "DELETE FROM $table WHERE post_id IN $ids" );
			foreach ( array_chunk( $this->rows[ $table ] ?? array(), 500 ) as $rows ) {
				Tables::query( "INSERT IGNORE INTO $table VALUES " . implode( ',', $rows ) );
			}
		}
		$set = '';
		foreach ( array_keys( self::NOTHING ) as $column ) {
			$set .= ", $column = CASE post_id";
			foreach ( $this->posts as $id => $counts ) {
				$set .= " WHEN $id THEN $counts[$column]";
			}
			$set .= ' END';
		}
		Tables::query( 'UPDATE ' . Tables::posts() . " SET stamp = '$this->stamp', tries = 0$set WHERE post_id IN $ids AND claim = '$this->claim'" );
		// The rows above may have replaced those of whoever took the claim.
		Tables::query( 'UPDATE ' . Tables::posts() . " SET stamp = '', claim = '', tries = 0 WHERE post_id IN $ids AND claim <> '$this->claim'" );
	}

	/**
	 * @param int[] $ids
	 */
	public static function expire( array $ids ): void {
		Tables::query( 'UPDATE ' . Tables::posts() . " SET stamp = '', claim = '' WHERE post_id IN " . Tables::list_of( $ids ) );
	}

	/**
	 * @return bool Whether any post uses this pattern or image.
	 */
	public static function expire_users_of( int $id ): bool {
		// A post that is being checked may be about to record that it is one.
		Tables::query( 'UPDATE ' . Tables::posts() . " SET claim = '' WHERE stamp = '' AND claim <> ''" );
		$users = array_map( 'intval', array_column( Tables::query( 'SELECT post_id FROM ' . Tables::uses() . " WHERE used_id = $id" ), 'post_id' ) );
		array_map( array( self::class, 'expire' ), array_chunk( $users, 1000 ) );
		return (bool) $users;
	}

	/**
	 * @param int[] $ids
	 */
	public static function remove( array $ids ): void {
		foreach ( $ids ? array( Tables::findings(), Tables::uses(), Tables::posts() ) : array() as $table ) {
			Tables::query( "DELETE FROM $table WHERE post_id IN " . Tables::list_of( $ids ) );
		}
	}

	/**
	 * Removes some of those whose posts went without a word to WordPress's hooks.
	 *
	 * @return bool Whether there were any.
	 */
	public static function remove_strays(): bool {
		global $wpdb;
		$strays = Tables::query( 'SELECT r.post_id FROM ' . Tables::posts() . " r WHERE NOT EXISTS (SELECT 1 FROM $wpdb->posts WHERE ID = r.post_id AND " . ( new Inventory() )->where() . ') LIMIT 1000' );
		self::remove( array_map( 'intval', array_column( $strays, 'post_id' ) ) );
		return (bool) $strays;
	}

	/**
	 * @param list<Finding> $findings
	 * @return array<string, int>
	 */
	private static function by_rule( array $findings ): array {
		return array_count_values( array_merge( ...array_map( array( Catalog::class, 'ids_of' ), $findings ) ) );
	}
}
