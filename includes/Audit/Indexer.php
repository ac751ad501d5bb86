<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Ignored;
use EditorGuidelines\Checks\Inventory;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Checks\PostState;
use EditorGuidelines\Checks\Sweep;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * Brings the kept results up to date, a batch at a time.
 */
final class Indexer {
	public const EVENT = 'editor_guidelines_audit';

	/** Where the last batch ended. It spares the next a search. */
	private const CURSOR = 'editor_guidelines_audit_cursor';

	/** After so many requests have died on a post it is checked by itself, and after twice as many it is given up. */
	private const TRIES = 2;

	private const CRON_SECONDS = 20;

	/**
	 * @param callable(int): void|null $on_batch Gets the number of posts in each batch.
	 * @return bool Whether all are up to date.
	 */
	public static function run( float $seconds, ?callable $on_batch = null ): bool {
		Changes::settle();
		$deadline = microtime( true ) + $seconds;
		$floor    = memory_get_usage();
		do {
			// The rules may have changed since the last batch.
			Published::forget();
			Published::assert_readable();
			$tries = self::next( Catalog::stamp() );
			if ( $tries ) {
				self::check( array_keys( $tries ), max( $tries ) >= 2 * self::TRIES );
			} elseif ( self::out_of_date( Catalog::stamp(), '1 = 1' ) ) {
				// Another request has the last of them, or has died with them.
				usleep( 250000 );
			} elseif ( ! Results::remove_strays() ) {
				Trend::record();
				return true;
			}
			if ( $on_batch ) {
				$on_batch( count( $tries ) );
			}
			$floor = Sweep::free_memory( $floor );
		} while ( microtime( true ) < $deadline );
		return false;
	}

	/**
	 * @param non-empty-list<int> $ids
	 */
	public static function check( array $ids, bool $is_hopeless = false ): void {
		$results = new Results( Catalog::stamp() );
		$ids     = $results->claim( $ids );
		$gone    = array();
		// What was read before the claim may have changed since.
		if ( wp_cache_supports( 'flush_runtime' ) ) {
			wp_cache_flush_runtime();
		}
		$floor = memory_get_usage();
		Sweep::prime( $is_hopeless ? array() : $ids );
		foreach ( $ids as $id ) {
			$post = $is_hopeless ? null : get_post( $id );
			if ( $is_hopeless ) {
				$results->add_failure( $id, true );
			} elseif ( $post instanceof WP_Post && Inventory::has( $post ) ) {
				self::check_post( $post, $results );
			} else {
				// Had the cache kept a row that the database has changed, the post would come up for ever.
				wp_cache_delete( $id, 'posts' );
				$gone[] = $id;
			}
			$floor = Sweep::free_memory( $floor, $post instanceof WP_Post ? $post : null );
		}
		if ( ! $results->save() ) {
			self::schedule( MINUTE_IN_SECONDS );
		}
		Results::remove( $gone );
	}

	public static function schedule( int $wait = 0 ): void {
		$next = wp_next_scheduled( self::EVENT );
		if ( ! $next || $next > time() + $wait ) {
			self::unschedule();
			wp_schedule_single_event( time() + $wait, self::EVENT );
		}
	}

	public static function unschedule(): void {
		wp_clear_scheduled_hook( self::EVENT );
	}

	/**
	 * Posts may change while the plugin is not there to see it.
	 */
	public static function on_deactivation( bool $is_for_network = false ): void {
		foreach ( $is_for_network ? (array) get_sites( array( 'number' => 0 ) ) : array() as $site ) {
			switch_to_blog( (int) $site->blog_id );
			self::on_deactivation();
			restore_current_blog();
		}
		self::unschedule();
		if ( Tables::epoch() ) {
			Problem::guard( array( Tables::class, 'renew' ) )();
		}
	}

	/**
	 * For a change that concerns any number of posts.
	 */
	public static function schedule_if_needed(): void {
		if ( Catalog::has_checks() ) {
			self::schedule();
		}
	}

	public static function on_cron(): void {
		if ( ! Catalog::has_checks() ) {
			return;
		}
		// Booked first, in case this request is killed.
		self::schedule( 2 * MINUTE_IN_SECONDS );
		$is_done = Problem::guard( static fn(): bool => self::run( self::CRON_SECONDS ) )();
		if ( false === $is_done ) {
			self::schedule();
		} elseif ( true === $is_done && wp_next_scheduled( self::EVENT ) > time() ) {
			// A change in the meantime has booked its own. Otherwise the chart gets a point each day.
			self::unschedule();
			self::schedule( DAY_IN_SECONDS );
		}
	}

	private static function check_post( WP_Post $post, Results $results ): void {
		try {
			$state                  = PostState::of( $post );
			list( $open, $ignored ) = Ignored::split( self::findings_of( $state ), Posts::ignored( $post->ID ) );
			$results->add( $post->ID, $open, $ignored, array_values( array_filter( array( $state->featured_image, ...self::patterns_in( $post ) ) ) ) );
		} catch ( Problem $problem ) {
			$results->add_failure( $post->ID );
		}
	}

	/**
	 * Only their edits tell which findings a bulk fix can change. Those take more memory, so a post may be small enough to check and too large to fix.
	 *
	 * @return list<Finding>
	 */
	private static function findings_of( PostState $state ): array {
		try {
			return $state->findings( array(), true );
		} catch ( Problem $problem ) {
			return $state->findings();
		}
	}

	/**
	 * @return list<int> Those inside others too, and those that are not shown now but could be.
	 */
	private static function patterns_in( WP_Post $post ): array {
		$found = array();
		for ( $unread = array( $post ); $unread; ) {
			preg_match_all( '~<!--\s+wp:(?:core/)?block\s[^>]*?"ref"\s*:\s*"?([1-9]\d*)~', array_pop( $unread )->post_content, $refs );
			foreach ( array_diff( array_unique( array_map( 'intval', $refs[1] ) ), $found ) as $id ) {
				$found[] = $id;
				$pattern = get_post( $id );
				if ( $pattern instanceof WP_Post && 'wp_block' === $pattern->post_type ) {
					$unread[] = $pattern;
				}
			}
		}
		return $found;
	}

	/**
	 * @return array<int, int> The next posts that are out of date, each with how often it has been tried.
	 */
	private static function next( string $stamp ): array {
		foreach ( array_unique( array( (int) get_option( self::CURSOR ), 0 ) ) as $after ) {
			$rows = self::out_of_date( $stamp, "ID > $after AND (r.stamp IS NULL OR " . Results::is_free() . ')' );
			if ( $rows ) {
				$tries = array();
				foreach ( $rows as $row ) {
					$tries[ (int) $row['ID'] ] = (int) $row['tries'];
				}
				$tries = max( $tries ) >= self::TRIES ? array_slice( $tries, 0, 1, true ) : $tries;
				update_option( self::CURSOR, array_key_last( $tries ), false );
				return $tries;
			}
		}
		delete_option( self::CURSOR );
		return array();
	}

	private static function out_of_date( string $stamp, string $condition ): array {
		global $wpdb;
		$from  = "$wpdb->posts LEFT JOIN " . Tables::posts() . ' r ON r.post_id = ID';
		$where = "$condition AND " . ( new Inventory() )->where() . " AND (r.stamp IS NULL OR r.stamp <> '$stamp')";
		return Tables::query( "SELECT ID, r.tries FROM $from WHERE $where ORDER BY ID LIMIT " . Sweep::BATCH );
	}
}
