<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Database\ExactSave;
use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * Saves a post's fixed texts and nothing else, with a revision before and after, even on a site that keeps none.
 */
final class FixWriter {
	/**
	 * Callers check permissions.
	 *
	 * @param WP_Post               $post   As it was when it was checked.
	 * @param array<string, string> $fields What Fixer::apply() made of its PostState's texts.
	 */
	public static function save( WP_Post $post, array $fields ): void {
		$checked = PostState::of( $post )->texts;
		$changes = array_diff_assoc( array_intersect_key( $fields, $checked ), $checked );
		if ( ! $changes ) {
			return;
		}

		clean_post_cache( $post );
		$stored = get_post( $post->ID );
		if ( ! $stored instanceof WP_Post || PostState::of( $stored )->texts !== $checked ) {
			throw new Problem( 'editor_guidelines_conflict', __( 'Someone changed this post while it was being checked, so it was not fixed.', 'editor-guidelines' ), 409 );
		}
		$meta = array_intersect_key( $changes, array( 'footnotes' => true ) );
		ExactSave::update( $stored, Posts::columns( array_diff_key( $changes, $meta ) ), $meta );
	}
}
