<?php

declare( strict_types=1 );

namespace EditorGuidelines\Guidelines;

use EditorGuidelines\Problem;
use WP_Post;

/**
 * One native revision for each version.
 *
 * They are ordered by version, in `menu_order`: simultaneous saves share a second and may record themselves in any order.
 */
final class History {
	/**
	 * Core would revise the row as it is by now, which may already be someone else's version.
	 */
	public static function record( Document $document ): void {
		$version        = clone $document;
		$version->draft = new Draft();
		wp_insert_post(
			wp_slash(
				array(
					'post_type'    => 'revision',
					'post_status'  => 'inherit',
					'post_parent'  => $document->id,
					'post_name'    => "$document->id-revision-v1",
					'post_title'   => 'Editor Guidelines',
					'post_content' => $version->encode(),
					'menu_order'   => $document->version,
				)
			)
		);
	}

	/**
	 * @return list<int> Revision ids, newest first.
	 */
	public static function ids( int $document_id ): array {
		global $wpdb;
		// Core's own revisions of the row, made when something else edited it, have no version and are left out.
		// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- WP_Query cannot compare menu_order.
		$ids = $wpdb->get_col( $wpdb->prepare( "SELECT ID FROM $wpdb->posts WHERE post_parent = %d AND post_type = 'revision' AND menu_order > 0 ORDER BY menu_order DESC, ID DESC", $document_id ) );
		return array_values( array_map( 'intval', $ids ) );
	}

	public static function read( int $document_id, int $revision_id ): Document {
		$revision = $revision_id ? get_post( $revision_id ) : null;
		if ( ! $revision instanceof WP_Post || 'revision' !== $revision->post_type || $revision->post_parent !== $document_id ) {
			throw new Problem( 'rest_post_invalid_id', __( 'There is no such version of the guidelines.', 'editor-guidelines' ), 404 );
		}
		// A page of large revisions would otherwise stay in memory.
		wp_cache_delete( $revision_id, 'posts' );
		return Document::decode( $document_id, $revision->post_content );
	}
}
