<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Database\ExactSave;
use WP_Post;

/**
 * Saves a post's fixed text, with a revision before and after it, even on a site that keeps none.
 */
final class FixWriter {
	/**
	 * @param array<string, string> $fields
	 */
	public static function save( WP_Post $post, array $fields ): void {
		$had_revisions = post_type_supports( $post->post_type, 'revisions' );
		$keep_all      = static fn(): int => -1;
		add_post_type_support( $post->post_type, 'revisions' );
		add_filter( "wp_{$post->post_type}_revisions_to_keep", $keep_all );
		// Or the revisions would not be true copies.
		kses_remove_filters();
		try {
			wp_save_post_revision( $post->ID );
			// With its template named, core would report an error for a page whose template has gone.
			$same = array(
				'ID'            => $post->ID,
				'page_template' => '',
			);
			ExactSave::run( $post->post_type, Posts::columns( $fields ), static fn( array $columns ) => wp_update_post( $same + $columns, true ) );
			wp_save_post_revision( $post->ID );
		} finally {
			kses_init();
			remove_filter( "wp_{$post->post_type}_revisions_to_keep", $keep_all );
			if ( ! $had_revisions ) {
				remove_post_type_support( $post->post_type, 'revisions' );
			}
		}
	}
}
