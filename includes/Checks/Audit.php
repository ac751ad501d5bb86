<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Gate\Gate;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Input\Problem;

/**
 * Checks the site a batch at a time, for a client that asks again until it is done.
 */
final class Audit {
	private const BATCH = 50;

	/** A batch stops early at this many findings, to keep its answer small. */
	private const BATCH_FINDINGS = 5000;

	/**
	 * @param string[] $types
	 * @return array{posts: list<array>, checked: int, total: int, next: int|null}
	 */
	public static function batch( array $types, int $after ): array {
		Published::assert_readable();
		$inventory = new Inventory( $types );
		$ids       = $inventory->after( $after, self::BATCH );
		$posts     = array();
		$checked   = 0;
		$found     = 0;
		while ( isset( $ids[ $checked ] ) && $found < self::BATCH_FINDINGS ) {
			$report = self::report( $ids[ $checked++ ] );
			if ( $report ) {
				$posts[] = $report;
				$found  += count( $report['findings'] );
			}
		}
		return compact( 'posts', 'checked' ) + array(
			'total' => $inventory->count(),
			'next'  => count( $ids ) < self::BATCH && count( $ids ) === $checked ? null : $ids[ $checked - 1 ],
		);
	}

	/**
	 * @return array|null Null if there is nothing to say, or the post is not this user's to see.
	 */
	private static function report( int $id ): ?array {
		if ( ! current_user_can( 'edit_post', $id ) ) {
			return null;
		}
		$post    = Posts::editable( $id );
		$checked = Problem::guard( array( Posts::class, 'check' ) )( $post );
		$reasons = array_column( (array) get_post_meta( $id, Gate::OVERRIDES ), 'reason' );
		wp_cache_delete( $id, 'posts' );
		return ! $checked ? null : array(
			'id'        => $id,
			'title'     => html_entity_decode( $post->post_title, ENT_QUOTES, 'UTF-8' ),
			'edit_link' => get_edit_post_link( $post, 'raw' ),
			'overrides' => $reasons,
			'error'     => is_wp_error( $checked ) ? $checked->get_error_message() : null,
			'findings'  => is_wp_error( $checked ) ? array() : array_map( static fn( Finding $finding ): array => $finding->to_array() + array( 'entry' => $finding->rule->entry ) + array( 'index' => $finding->rule->index ), $checked ),
		);
	}
}
