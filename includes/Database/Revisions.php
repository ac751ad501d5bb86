<?php

declare( strict_types=1 );

namespace EditorGuidelines\Database;

use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * One native revision for each version of a post of ours.
 *
 * They are ordered by version, in `menu_order`: simultaneous saves share a second and may record themselves in any order.
 */
final class Revisions {
	/**
	 * Core would revise the row as it is by now, which may already be someone else's version.
	 *
	 * @param array<string, string> $columns Not sealed. The change note is in `post_content_filtered`.
	 */
	public static function record( int $id, int $version, array $columns ): void {
		$columns  = Seal::close( $columns );
		$content  = $columns['post_content_filtered'];
		$is_long  = LongContent::is_long( $content );
		$revision = array(
			'post_type'   => 'revision',
			'post_status' => 'inherit',
			'post_parent' => $id,
			'post_name'   => "$id-revision-v1",
			// It is not listed until it has its content.
			'menu_order'  => $is_long ? 0 : $version,
		);
		$saved    = wp_insert_post( wp_slash( $revision + ( $is_long ? array( 'post_content_filtered' => '' ) : array() ) + $columns ) );
		if ( $saved && $is_long ) {
			try {
				LongContent::fill( $saved, $content, $version );
			} catch ( Problem $refused ) {
				$saved = 0;
			}
		}
		if ( ! $saved ) {
			throw Problem::database( __( 'The change was saved, but the database would not add it to History.', 'editor-guidelines' ) );
		}
	}

	/**
	 * @return list<int> Newest first.
	 */
	public static function ids( int $id ): array {
		global $wpdb;
		// Core's own revisions of the row, made when something else edited it, have no version and are left out.
		$query = "SELECT ID FROM $wpdb->posts WHERE post_parent = %d AND post_type = 'revision' AND menu_order > 0 ORDER BY menu_order DESC, ID DESC";
		// phpcs:ignore WordPress.DB.DirectDatabaseQuery, WordPress.DB.PreparedSQL.NotPrepared -- WP_Query cannot compare menu_order.
		return array_values( array_map( 'intval', $wpdb->get_col( $wpdb->prepare( $query, $id ) ) ) );
	}

	/**
	 * @return int 0 if there is no such version.
	 */
	public static function find( int $id, int $version ): int {
		global $wpdb;
		$query = "SELECT MAX( ID ) FROM $wpdb->posts WHERE post_parent = %d AND post_type = 'revision' AND menu_order = %d AND menu_order > 0";
		// phpcs:ignore WordPress.DB.DirectDatabaseQuery, WordPress.DB.PreparedSQL.NotPrepared -- As for ids().
		return (int) $wpdb->get_var( $wpdb->prepare( $query, $id, $version ) );
	}

	public static function get( int $id, int $revision_id ): WP_Post {
		$revision = Migration::get_post( $revision_id );
		if ( ! $revision instanceof WP_Post || 'revision' !== $revision->post_type || $revision->post_parent !== $id ) {
			throw new Problem( 'rest_post_invalid_id', __( 'There is no such version.', 'editor-guidelines' ), 404 );
		}
		// A page of large revisions would otherwise stay in memory.
		wp_cache_delete( $revision_id, 'posts' );
		return Seal::open_post( $revision );
	}
}
