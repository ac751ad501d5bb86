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
	 * @return Generator<int, array{0: WP_Post|null, 1: list<Finding>|Problem}> By ID. The post is null if it is gone, or not this user's to edit.
	 */
	public static function run( iterable $batches, bool $for_fixing = false ): Generator {
		$floor = memory_get_usage();
		foreach ( $batches as $ids ) {
			update_meta_cache( 'post', $ids );
			foreach ( $ids as $id ) {
				$post = null;
				try {
					$post   = Posts::editable( $id );
					$result = PostState::of( $post )->findings( Posts::ignored( $id ), $for_fixing );
				} catch ( Problem $problem ) {
					$result = $problem;
				}
				yield $id => array( $post, $result );

				if ( memory_get_usage() > $floor + self::SLACK ) {
					self::free_memory( $post );
					$floor = memory_get_usage();
				}
			}
		}
	}

	/**
	 * Forgets this process's copies. What a persistent cache holds for the site's visitors stays.
	 */
	private static function free_memory( ?WP_Post $last ): void {
		global $wpdb;
		$wpdb->queries = array();
		if ( wp_cache_supports( 'flush_runtime' ) ) {
			wp_cache_flush_runtime();
		} elseif ( $last && strlen( $last->post_content ) > MB_IN_BYTES ) {
			// An older cache cannot tell the two apart, and a few such posts would fill the memory.
			wp_cache_delete( $last->ID, 'posts' );
		}
	}
}
