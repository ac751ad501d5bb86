<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Inventory;
use EditorGuidelines\Checks\Sweep;
use EditorGuidelines\Gate\Gate;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * Checks the site a batch at a time, for a client that asks again until it is done.
 */
final class LiveReport {
	/** A batch stops early at this many findings, to keep its answer small. */
	private const BATCH_FINDINGS = 5000;

	/**
	 * @param string[] $types
	 * @param string   $scope A condition for the posts that the user may edit.
	 * @return array{posts: list<array>, checked: int, total: int, next: int|null}
	 */
	public static function batch( array $types, int $after, string $scope ): array {
		Published::assert_readable();
		$inventory = new Inventory( $types, $scope );
		$ids       = $inventory->after( $after, Sweep::BATCH );
		$posts     = array();
		$checked   = 0;
		$found     = 0;
		foreach ( Sweep::run( array( $ids ) ) as list( $post, $result ) ) {
			++$checked;
			if ( $post && $result ) {
				$posts[] = self::report( $post, $result );
				$found  += is_array( $result ) ? count( $result ) : 0;
			}
			if ( $found >= self::BATCH_FINDINGS ) {
				break;
			}
		}
		return compact( 'posts', 'checked' ) + array(
			'total' => $inventory->count(),
			'next'  => count( $ids ) < Sweep::BATCH && count( $ids ) === $checked ? null : $ids[ $checked - 1 ],
		);
	}

	/**
	 * @param list<Finding>|Problem $result
	 */
	private static function report( WP_Post $post, $result ): array {
		return array(
			'id'        => $post->ID,
			'title'     => html_entity_decode( $post->post_title, ENT_QUOTES, 'UTF-8' ),
			'edit_link' => get_edit_post_link( $post, 'raw' ),
			'overrides' => array_column( (array) get_post_meta( $post->ID, Gate::OVERRIDES ), 'reason' ),
			'error'     => is_array( $result ) ? null : $result->getMessage(),
			'findings'  => is_array( $result ) ? array_map( array( self::class, 'present' ), $result ) : array(),
		);
	}

	private static function present( Finding $finding ): array {
		$data = $finding->to_array() + array(
			'entry' => $finding->rule->entry,
			'index' => $finding->rule->index,
		);
		return $data + ( isset( $data['pattern'] ) ? array( 'pattern_link' => get_edit_post_link( $data['pattern']['id'], 'raw' ) ) : array() );
	}
}
