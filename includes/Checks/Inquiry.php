<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Input\Schema;

/**
 * Answers `POST /check` and the ability. Nothing is saved.
 */
final class Inquiry {
	/**
	 * @return array<string, array> The schema of each argument of answer().
	 */
	public static function args(): array {
		return array(
			'content'   => Schema::field( 'string', __( 'Block markup, HTML or plain text. With “post”, it is checked in place of the saved content.', 'editor-guidelines' ) ),
			'post'      => Schema::field( 'integer', __( 'The ID of a post that you may edit.', 'editor-guidelines' ) ),
			'title'     => Schema::field( 'string', __( 'A title to check.', 'editor-guidelines' ) ),
			'excerpt'   => Schema::field( 'string', __( 'An excerpt to check.', 'editor-guidelines' ) ),
			'post_type' => Schema::field( 'string', __( 'Decides which checks apply. By default the post’s type, or “post”.', 'editor-guidelines' ) ),
			'fix'       => Schema::field( 'boolean', __( 'Also return the text with every replacement made, and the findings that remain. Nothing is saved.', 'editor-guidelines' ) ),
		);
	}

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
