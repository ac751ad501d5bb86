<?php

declare( strict_types=1 );

namespace EditorGuidelines\Gate;

use EditorGuidelines\Checks\Posts;
use WP_Post;

/**
 * Keeps a refused edit of a published post as its editor's autosave, which both editors offer to restore.
 */
final class HeldEdit {
	/**
	 * @param array<string, string> $fields
	 */
	public static function keep( WP_Post $post, array $fields ): void {
		$earlier = wp_get_post_autosave( $post->ID, get_current_user_id() );
		if ( $earlier ) {
			// Quick Edit sends the live text for all but the title, and must not cost the writing that is waiting here.
			if ( $earlier->post_modified_gmt > $post->post_modified_gmt ) {
				$fields = array_diff_assoc( $fields, Posts::fields( $post ) ) + Posts::fields( $earlier );
			}
			wp_delete_post_revision( $earlier->ID );
		}
		// It is offered only if it is newer than the post, to the second.
		$date = gmdate( 'Y-m-d H:i:s', max( time(), (int) strtotime( "$post->post_modified_gmt UTC" ) + 1 ) );
		wp_insert_post(
			wp_slash(
				Posts::columns( $fields ) + array(
					'post_type'     => 'revision',
					'post_status'   => 'inherit',
					'post_parent'   => $post->ID,
					'post_name'     => "$post->ID-autosave-v1",
					'post_date'     => get_date_from_gmt( $date ),
					'post_date_gmt' => $date,
				)
			)
		);
	}
}
