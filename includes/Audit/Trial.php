<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Input\Problem;

// WP_Query cannot page by ID, which is what keeps each batch as quick as the first.
// phpcs:disable WordPress.DB.DirectDatabaseQuery, WordPress.DB.PreparedSQL

/**
 * Tries checks on the published posts, a batch at a time, for a client that asks again until it is done. It saves nothing.
 */
final class Trial {
	/** A batch ends at whichever of these it reaches first. */
	private const POSTS   = 100;
	private const SECONDS = 1;
	private const BYTES   = 16 * MB_IN_BYTES;

	/** For each check in a batch. */
	private const SAMPLES         = 20;
	private const SAMPLES_IN_LIST = 3;

	public static function batch( TrialChecks $checks, int $after ): array {
		global $wpdb;

		$where   = self::editable( $checks->post_types() );
		$ids     = array_map( 'intval', $wpdb->get_col( "SELECT ID FROM $wpdb->posts WHERE $where AND ID > $after ORDER BY ID LIMIT " . ( self::POSTS + 1 ) ) );
		$samples = new TrialSamples( $checks->is_list ? self::SAMPLES_IN_LIST : self::SAMPLES );
		$all     = array_fill_keys( array( 'posts', 'findings' ), 0 );
		$each    = array_pad( array(), $checks->count, $all );
		$checked = 0;
		$skipped = 0;
		$until   = microtime( true ) + self::SECONDS;
		$ceiling = memory_get_usage() + self::BYTES;

		update_meta_cache( 'post', $ids );
		foreach ( array_slice( $ids, 0, self::POSTS ) as $id ) {
			++$checked;
			try {
				$post     = Posts::editable( $id );
				$findings = $checks->find_in( $post );
				$samples->offer( $post, $findings );
			} catch ( Problem $problem ) {
				$findings = array();
				++$skipped;
			}
			$all = self::add( $all, count( $findings ) );
			foreach ( array_count_values( array_column( array_column( $findings, 'rule' ), 'index' ) ) as $index => $count ) {
				$each[ $index ] = self::add( $each[ $index ], $count );
			}
			if ( microtime( true ) > $until || memory_get_usage() > $ceiling ) {
				break;
			}
		}

		return array(
			'checked'  => $checked,
			'total'    => (int) $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->posts WHERE $where" ),
			'next'     => $checked < count( $ids ) ? $ids[ $checked - 1 ] : null,
			'posts'    => $all['posts'],
			'findings' => $all['findings'],
			'samples'  => $samples->present(),
			'skipped'  => $skipped,
		) + ( $checks->is_list ? array( 'checks' => $each ) : array() );
	}

	/**
	 * @param array<string, int> $counts
	 * @return array<string, int> With one more post's findings.
	 */
	private static function add( array $counts, int $findings ): array {
		return array(
			'posts'    => $counts['posts'] + min( 1, $findings ),
			'findings' => $counts['findings'] + $findings,
		);
	}

	/**
	 * The condition for the published posts that this user may edit. A plugin may still refuse any of them.
	 *
	 * @param string[] $types
	 */
	private static function editable( array $types ): string {
		global $wpdb;

		$names = array_map( static fn( string $type ): string => $wpdb->prepare( '%s', $type ), $types ? $types : array( '' ) );
		return "post_status = 'publish' AND post_type IN (" . implode( ',', $names ) . ') AND ' . EditablePosts::of_posts();
	}
}
