<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Field;
use EditorGuidelines\Problem;

/**
 * Answers `POST /check` and the ability. Nothing is saved.
 */
final class Inquiry {
	/**
	 * @param array $input `post`, or `content`; and `title`, `excerpt`, `post_type` and `fix`.
	 */
	public static function answer( array $input ): array {
		if ( ! isset( $input['post'] ) && ! isset( $input['content'] ) ) {
			throw Problem::invalid( 'content', __( 'give the content, or the ID of a post.', 'editor-guidelines' ) );
		}
		$post = isset( $input['post'] ) ? Posts::editable( (int) $input['post'] ) : null;
		$type = Field::post_type( $input['post_type'] ?? $post->post_type ?? 'post', 'post_type' );

		$fields   = array_filter( array_intersect_key( $input, Posts::fields( null ) ), 'is_string' ) + ( $post ? Posts::fields( $post ) : array() );
		$ignored  = $post ? Posts::ignored( $post->ID ) : array();
		$findings = Posts::engine( $type )->check( $fields, $ignored, ! empty( $input['fix'] ) );
		$answer   = array( 'findings' => Finding::to_arrays( $findings ) );
		if ( empty( $input['fix'] ) ) {
			return $answer;
		}
		$fixed = Fixer::apply( $fields, $findings );
		unset( $findings );
		return $answer + $fixed + array( 'remaining' => Finding::to_arrays( Posts::engine( $type )->check( $fixed, $ignored ) ) );
	}
}
