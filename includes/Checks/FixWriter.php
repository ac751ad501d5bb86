<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Database\ExactSave;
use WP_Post;

/**
 * Saves a post's fixed texts and nothing else, with a revision before and after, even on a site that keeps none.
 */
final class FixWriter {
	/**
	 * Callers check permissions.
	 *
	 * @param WP_Post               $post    As it was when it was checked.
	 * @param array<string, string> $fields  What Fixer::apply() made of its PostState's texts.
	 * @param bool                  $is_news Whether to update its modified date, which feeds and sitemaps go by.
	 */
	public static function save( WP_Post $post, array $fields, bool $is_news = false ): void {
		$before  = PostState::of( $post );
		$checked = $before->texts;
		$changes = array_diff_assoc( array_intersect_key( $fields, $checked ), $checked );
		if ( ! $changes ) {
			return;
		}

		// So that a post that has plainly changed gets no revision of its old text.
		clean_post_cache( $post );
		$stored = get_post( $post->ID );
		if ( ! $stored instanceof WP_Post || PostState::of( $stored )->texts !== $checked ) {
			throw ExactSave::conflict();
		}
		$meta    = isset( $changes['footnotes'] ) ? array( 'footnotes' => array( $checked['footnotes'], $changes['footnotes'] ) ) : array();
		$columns = array_diff_key( $changes, $meta );
		if ( $is_news ) {
			$columns['modified']     = (string) current_time( 'mysql' );
			$columns['modified_gmt'] = (string) current_time( 'mysql', true );
		}
		$ignored = Posts::ignored( $post->ID );
		ExactSave::update( $stored, Posts::columns( $columns ), $meta );
		// The hook that follows an edit is not told of the old footnotes.
		if ( $meta ) {
			Ignored::move( $ignored, $before, PostState::of( get_post( $post->ID ) ?? $stored ) );
		}
	}
}
