<?php

declare( strict_types=1 );

namespace EditorGuidelines\Database;

use WP_Post;
use WP_Query;
use WP_REST_Request;

// get_post() does not see these rows, and core has no conditional write.
// phpcs:disable WordPress.DB.DirectDatabaseQuery, WordPress.DB.PreparedSQL

/**
 * Seals the rows that release 1.0 stored. Until then Quarantine hides them.
 *
 * The admin, WP-Cron and WP-CLI always look for such rows, so it also holds for a backup that is restored later. Each row
 * is one conditional query, so any number of requests may run it at once, and one that dies leaves the rest to the next.
 */
final class Migration {
	private const CACHE_GROUP = 'editor_guidelines';

	/**
	 * @return bool False if the database refused.
	 */
	public static function run(): bool {
		global $wpdb;
		$rows = self::unsealed();
		if ( $wpdb->last_error || ! $rows ) {
			return ! $wpdb->last_error;
		}

		// First, as Quarantine then keeps them out of the cache whatever becomes of this request.
		wp_cache_delete_multiple( array_map( 'intval', array_column( $rows, 'ID' ) ), 'posts' );
		$terms      = "$wpdb->term_relationships JOIN $wpdb->term_taxonomy USING ( term_taxonomy_id ) JOIN $wpdb->terms USING ( term_id )";
		$of_content = $wpdb->prepare( 'taxonomy = %s AND slug = %s', PostType::TAXONOMY, PostType::CONTENT );
		$guidelines = $wpdb->get_col( "SELECT object_id FROM $terms WHERE $of_content" );
		$is_done    = true;
		foreach ( $rows as $row ) {
			$is_done = self::seal( (int) $row->ID, in_array( (int) $row->document, array_map( 'intval', $guidelines ), true ) ) && $is_done;
		}
		wp_cache_set_posts_last_changed();
		return $is_done;
	}

	/**
	 * Like get_post(), for an ID that may be one of ours.
	 */
	public static function get_post( int $id ): ?WP_Post {
		$post = $id ? get_post( $id ) : null;
		// A sealed row has no content.
		if ( $id && ( ! $post instanceof WP_Post || '' !== $post->post_content ) && self::run() ) {
			$post = get_post( $id );
		}
		return $post instanceof WP_Post ? $post : null;
	}

	/**
	 * Runs only in requests that no visitor waits for.
	 */
	public static function on_init(): void {
		if ( ( is_admin() && ! wp_doing_ajax() ) || wp_doing_cron() || defined( 'WP_CLI' ) ) {
			self::run();
			add_action( 'shutdown', array( self::class, 'end_quarantine' ) );
		}
	}

	/**
	 * It looks again, since the request may have restored a backup. It may also have deleted the plugin.
	 */
	public static function end_quarantine(): void {
		global $wpdb;
		if ( ! defined( 'WP_UNINSTALL_PLUGIN' ) && ! Quarantine::has_ended() && ! self::unsealed() && ! $wpdb->last_error ) {
			update_option( Quarantine::ENDED, true, true );
			Quarantine::attach();
		}
	}

	/**
	 * A persistent cache answers get_post() without a query. But it can also remember that this has been done.
	 */
	public static function clear_cache(): void {
		if ( wp_using_ext_object_cache() && ! wp_cache_get( 'sealed', self::CACHE_GROUP ) && self::run() ) {
			wp_cache_set( 'sealed', true, self::CACHE_GROUP );
		}
	}

	/**
	 * A query that names our rows' types may load them by other SQL than Quarantine knows.
	 */
	public static function before_query( WP_Query $query ): void {
		$types = array_filter( (array) $query->get( 'post_type' ), 'is_string' );
		if ( 'ids' !== $query->get( 'fields' ) && array_intersect( $types, array( PostType::NAME, 'revision' ) ) && ! Quarantine::has_ended() ) {
			self::run();
		}
	}

	/**
	 * Core shows visitors the author of any row whose status is `publish`.
	 *
	 * @param mixed $result
	 * @param mixed $server
	 * @return mixed
	 */
	public static function before_users( $result, $server, WP_REST_Request $request ) {
		if ( 0 === stripos( $request->get_route(), '/wp/v2/users' ) && ! Quarantine::has_ended() ) {
			self::run();
		}
		return $result;
	}

	/**
	 * @return list<\stdClass> Revisions come first, so that a sealed document has a sealed history.
	 */
	private static function unsealed(): array {
		global $wpdb;
		$type      = PostType::NAME;
		$revisions = "$wpdb->posts d JOIN $wpdb->posts p ON p.post_parent = d.ID WHERE d.post_type = '$type' AND p.post_type = 'revision'";
		$unsealed  = Quarantine::unsealed( 'p' );
		// A site that is being created has no tables yet.
		$was_quiet = $wpdb->suppress_errors();
		$rows      = $wpdb->get_results(
			"SELECT p.ID, p.post_parent AS document, 0 AS turn FROM $revisions AND $unsealed
			UNION ALL SELECT p.ID, p.ID AS document, 1 AS turn FROM $wpdb->posts p WHERE p.post_type = '$type' AND $unsealed ORDER BY turn"
		);
		$wpdb->suppress_errors( $was_quiet );
		return array_values( (array) $rows );
	}

	private static function seal( int $id, bool $is_guidelines ): bool {
		global $wpdb;
		$unsealed = Quarantine::unsealed( $wpdb->posts );
		$rest     = $wpdb->prepare(
			"post_title = '', post_excerpt = '', post_content = '',
			post_status = CASE WHEN post_status = 'publish' THEN %s ELSE post_status END,
			post_name = CASE WHEN post_type = 'revision' THEN post_name ELSE %s END
			WHERE ID = %d",
			Seal::LIVE,
			Seal::token(),
			$id
		);
		// Their JSON, of many megabytes, only changes columns, and need not pass through PHP.
		if ( $is_guidelines && $wpdb->query( "UPDATE $wpdb->posts SET post_content_filtered = post_content, $rest AND post_content <> ''" ) ) {
			return true;
		}

		$row = $wpdb->get_row( $wpdb->prepare( "SELECT * FROM $wpdb->posts WHERE $unsealed AND ID = %d", $id ), ARRAY_A );
		if ( ! $row ) {
			return ! $wpdb->last_error;
		}
		$sealed = $wpdb->prepare( 'post_content_filtered = %s', Seal::close( Seal::open( $row ) )['post_content_filtered'] );
		return false !== $wpdb->query( "UPDATE $wpdb->posts SET $sealed, $rest AND $unsealed AND menu_order = " . (int) $row['menu_order'] );
	}
}
