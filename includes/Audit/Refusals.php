<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Checks\Sweep;

/**
 * The posts that the user's role allows them to edit, and a plugin does not. Only asking about each post tells.
 *
 * A request asks for as long as it can spare. On a large site the next goes on from there, and round again.
 */
final class Refusals {
	private const SECONDS = 0.25;
	private const BATCH   = 200;

	/** @var array<string, list<int>> By site and user. */
	private static array $known = array();

	/**
	 * @param string $where A condition on the posts table, for those that the role allows.
	 * @return list<int>
	 */
	public static function among( string $where ): array {
		$user                         = get_current_user_id();
		$key                          = get_current_blog_id() . " $user";
		return self::$known[ $key ] ??= $user && self::are_possible() ? self::ask( $where, "editor_guidelines_refusals_$user" ) : array();
	}

	/**
	 * @return list<int>
	 */
	private static function ask( string $where, string $transient ): array {
		global $wpdb;
		$stored = get_transient( $transient );
		$stored = is_array( $stored ) ? $stored : array( 0, array() );

		list( $start, $earlier ) = $stored;

		$after    = $start;
		$refused  = array();
		$floor    = memory_get_usage();
		$deadline = microtime( true ) + self::SECONDS;
		do {
			$ids = Tables::ids( "SELECT ID FROM $wpdb->posts WHERE $where AND ID > $after ORDER BY ID LIMIT " . self::BATCH );
			Sweep::prime( $ids );
			foreach ( $ids as $id ) {
				if ( ! current_user_can( 'edit_post', $id ) ) {
					$refused[] = $id;
				}
				$floor = Sweep::free_memory( $floor );
			}
			$after = count( $ids ) < self::BATCH ? 0 : (int) end( $ids );
		} while ( $after && microtime( true ) < $deadline );

		$refused = array_merge( array_filter( $earlier, static fn( int $id ): bool => $id <= $start || ( $after && $id > $after ) ), $refused );
		if ( array( $after, $refused ) !== $stored ) {
			// It only saves work, so a database that cannot be written to is no fault.
			$was_quiet = $wpdb->suppress_errors();
			set_transient( $transient, array( $after, $refused ), 7 * DAY_IN_SECONDS );
			$wpdb->suppress_errors( $was_quiet );
		}
		return array_values( $refused );
	}

	/**
	 * Core's own filters and ours never refuse one of the site's posts.
	 */
	private static function are_possible(): bool {
		foreach ( array( 'map_meta_cap', 'user_has_cap' ) as $hook ) {
			foreach ( array_merge( ...array_values( $GLOBALS['wp_filter'][ $hook ]->callbacks ?? array() ) ) as $filter ) {
				is_callable( $filter['function'], true, $name );
				if ( ! str_starts_with( $name, 'wp_maybe_grant_' ) && ! str_starts_with( $name, 'EditorGuidelines\\' ) ) {
					return true;
				}
			}
		}
		return false;
	}
}
