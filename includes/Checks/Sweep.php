<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Input\Problem;
use Generator;
use WP_Post;

/**
 * Checks any number of posts in the same memory, for the audit and WP-CLI.
 */
final class Sweep {
	public const BATCH = 50;

	/** How much the caches may grow before they are let go, in bytes. */
	private const SLACK = 4 * MB_IN_BYTES;

	/**
	 * @param iterable<list<int>> $batches Post IDs.
	 * @param array<int, Problem> $skipped By ID, those not to check, with the reason.
	 * @return Generator<int, array{0: WP_Post|null, 1: list<Finding>|Problem}> By ID. The post is null if it is gone, or not this user's to edit.
	 */
	public static function run( iterable $batches, bool $for_fixing = false, array $skipped = array() ): Generator {
		$floor = memory_get_usage();
		foreach ( $batches as $ids ) {
			self::prime( $ids );
			foreach ( $ids as $id ) {
				$post = null;
				try {
					$post   = Posts::editable( $id );
					$result = $skipped[ $id ] ?? Posts::check( $post, $for_fixing );
				} catch ( Problem $problem ) {
					$result = $problem;
				}
				yield $id => array( $post, $result );

				// Or the findings of two posts would be in memory at once.
				unset( $result );
				$floor = self::free_memory( $floor, $post );
			}
		}
	}

	/**
	 * Loads what checking these posts will ask for in a few queries. Large posts are left to come one by one.
	 *
	 * @param list<int> $ids
	 */
	public static function prime( array $ids ): void {
		global $wpdb;
		if ( $ids ) {
			update_meta_cache( 'post', $ids );
			$list = implode( ',', array_map( 'intval', $ids ) );
			// phpcs:ignore WordPress.DB -- The IDs are integers, and core cannot ask by size.
			$small = $wpdb->get_col( "SELECT ID FROM $wpdb->posts WHERE ID IN ($list) AND LENGTH(post_content) < 50000" );
			_prime_post_caches( array_map( 'intval', $small ), true, false );
		}
	}

	/**
	 * Forgets this process's copies, once they have grown. What a persistent cache holds for the site's visitors stays.
	 *
	 * @param int $floor The memory that was in use when they were last let go.
	 * @return int The same, for the next call.
	 */
	public static function free_memory( int $floor, ?WP_Post $last = null ): int {
		global $wpdb;
		if ( memory_get_usage() <= $floor + self::SLACK ) {
			return $floor;
		}
		$wpdb->queries = array();
		if ( wp_cache_supports( 'flush_runtime' ) ) {
			wp_cache_flush_runtime();
		} elseif ( $last && strlen( $last->post_content ) > MB_IN_BYTES ) {
			// An older cache cannot tell the two apart, and a few such posts would fill the memory.
			wp_cache_delete( $last->ID, 'posts' );
		}
		return memory_get_usage();
	}
}
