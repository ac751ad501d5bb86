<?php

declare( strict_types=1 );

namespace EditorGuidelines\Fix;

// WP_Query cannot ask about revisions, and leaves out post types that are not registered now.
// phpcs:disable WordPress.DB.DirectDatabaseQuery, WordPress.DB.PreparedSQL

/**
 * Schedules again, once, the posts whose publishing event was cleared by a bulk fix of an earlier release.
 */
final class StrandedPosts {
	private const DONE = 'editor_guidelines_rescheduled';

	/** No release had bulk fixes before this. */
	private const SINCE = '2026-12-01 00:00:00';

	/**
	 * Runs only in requests that no visitor waits for.
	 */
	public static function on_init(): void {
		$is_off_front_end = is_admin() || wp_doing_cron() || defined( 'WP_CLI' );
		if ( $is_off_front_end && ! wp_installing() && ! get_option( self::DONE ) && self::schedule() ) {
			update_option( self::DONE, true, false );
		}
	}

	/**
	 * @return bool False if it has to be tried again.
	 */
	private static function schedule(): bool {
		global $wpdb;
		// A post that has missed its date is published only if a fix was the cause. That left a revision, and no new modified date.
		$revision  = $wpdb->prepare( 'r.post_parent = p.ID AND r.post_name LIKE %s AND r.post_date_gmt >= %s', '%-revision-v1', self::SINCE );
		$unsaved   = 'r.post_date_gmt > p.post_modified_gmt OR p.post_modified_gmt >= p.post_date_gmt';
		$was_fixed = "EXISTS ( SELECT 1 FROM $wpdb->posts r WHERE $revision AND ( $unsaved ) )";
		$is_ahead  = $wpdb->prepare( 'p.post_date_gmt > %s', gmdate( 'Y-m-d H:i:s' ) );
		$posts     = $wpdb->get_results( "SELECT p.ID, p.post_date FROM $wpdb->posts p WHERE p.post_status = 'future' AND ( $is_ahead OR $was_fixed )" );
		$is_done   = ! $wpdb->last_error;
		foreach ( (array) $posts as $post ) {
			$args = array( (int) $post->ID );
			if ( ! wp_next_scheduled( 'publish_future_post', $args ) ) {
				$is_done = true === wp_schedule_single_event( (int) get_gmt_from_date( $post->post_date, 'U' ), 'publish_future_post', $args ) && $is_done;
			}
		}
		return $is_done;
	}
}
