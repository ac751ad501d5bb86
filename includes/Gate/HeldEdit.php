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
	 * @param array<string, string> $fields The title, excerpt and content, and the footnotes if they are not the live ones.
	 */
	public static function keep( WP_Post $post, array $fields ): void {
		$live    = self::texts( $post );
		$fields += $live;
		$earlier = wp_get_post_autosave( $post->ID, get_current_user_id() );
		// Quick Edit sends the live text for all but the title, and must not cost the writing that is waiting here.
		$waiting = $earlier && $earlier->post_modified_gmt > $post->post_modified_gmt ? $earlier : null;
		if ( $waiting ) {
			$fields = array_diff_assoc( $fields, $live ) + self::texts( $waiting ) + $live;
		}
		// It is offered only if it is newer than the post, to the second.
		$date = gmdate( 'Y-m-d H:i:s', max( time(), (int) strtotime( "$post->post_modified_gmt UTC" ) + 1 ) );
		$id   = wp_insert_post(
			wp_slash(
				Posts::columns( wp_array_slice_assoc( $fields, array( 'title', 'excerpt', 'content' ) ) ) + array(
					'post_type'     => 'revision',
					'post_status'   => 'inherit',
					'post_parent'   => $post->ID,
					'post_name'     => "$post->ID-autosave-v1",
					'post_date'     => get_date_from_gmt( $date ),
					'post_date_gmt' => $date,
				)
			)
		);
		if ( ! $id ) {
			return;
		}

		// Restoring it replaces all of the post's revisioned meta with its own.
		foreach ( array_diff( wp_post_revision_meta_keys( $post->post_type ), array( 'footnotes' ) ) as $key ) {
			$source = $waiting && metadata_exists( 'post', $waiting->ID, $key ) ? $waiting : $post;
			foreach ( get_post_meta( $source->ID, $key ) as $value ) {
				add_metadata( 'post', $id, $key, wp_slash( $value ) );
			}
		}
		if ( isset( $fields['footnotes'] ) ) {
			add_metadata( 'post', $id, 'footnotes', wp_slash( $fields['footnotes'] ) );
		}
		if ( $earlier ) {
			wp_delete_post_revision( $earlier->ID );
		}
	}

	/**
	 * @return array<string, string> Without footnotes if it has none stored, as the classic editor's autosaves have not.
	 */
	private static function texts( WP_Post $post ): array {
		$footnotes = get_post_meta( $post->ID, 'footnotes' )[0] ?? ( 'revision' === $post->post_type ? null : '' );
		return Posts::fields( $post ) + ( is_string( $footnotes ) ? compact( 'footnotes' ) : array() );
	}
}
