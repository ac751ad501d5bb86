<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Guidelines\SectionLimits;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Input\Schema;

/**
 * Answers `POST /check` and the ability. Nothing is saved.
 */
final class CheckRequest {
	/**
	 * @return array<string, array> The schema of each argument of answer().
	 */
	public static function args(): array {
		$content = __( 'Block markup, HTML or plain text. With “post”, it is checked in place of the saved content.', 'editor-guidelines' );
		$fix     = __( 'Also return the text with every replacement made, and the findings that remain. Nothing is saved.', 'editor-guidelines' );
		return array(
			'content'    => Schema::field( 'string', $content ),
			'post'       => Schema::field( 'integer', __( 'The ID of a post that you may edit.', 'editor-guidelines' ) ),
			'title'      => Schema::field( 'string', __( 'A title to check.', 'editor-guidelines' ) ),
			'excerpt'    => Schema::field( 'string', __( 'An excerpt to check.', 'editor-guidelines' ) ),
			'footnotes'  => Schema::field( 'string', __( 'Footnotes to check: the JSON of a post’s “footnotes” meta.', 'editor-guidelines' ) ),
			'post_type'  => Schema::field( 'string', __( 'Decides which checks apply. By default the post’s type, or “post”.', 'editor-guidelines' ) ),
			'post_terms' => Schema::slugs(
				__( 'The slugs of the post’s terms by taxonomy, such as {"category":["opinion"]}. By default the saved ones.', 'editor-guidelines' )
			),
			'fix'        => Schema::field( 'boolean', $fix ),
		);
	}

	/**
	 * @param array $input As args() describes it.
	 */
	public static function answer( array $input ): array {
		if ( ! isset( $input['post'] ) && ! isset( $input['content'] ) ) {
			throw Problem::invalid( 'content', __( 'give the content, or the ID of a post.', 'editor-guidelines' ) );
		}
		$post = isset( $input['post'] ) ? Posts::editable( (int) $input['post'] ) : null;
		$type = Field::post_type( $input['post_type'] ?? $post->post_type ?? 'post', 'post_type' );

		$state        = $post ? PostState::of( $post ) : PostState::of_text();
		$state->type  = $type;
		$state->terms = SectionLimits::read_terms( $input['post_terms'] ?? array(), 'post_terms' ) + $state->terms;
		$given        = array_filter( wp_array_slice_assoc( $input, array( 'title', 'excerpt', 'content', 'footnotes' ) ), 'is_string' );
		// The answer has the texts that were asked about.
		$asked        = $given + ( $post ? Posts::fields( $post ) + array_filter( $state->texts ) : array() );
		$state->texts = $given + $state->texts;

		$ignored  = $post ? Posts::ignored( $post->ID ) : array();
		$findings = $state->findings( $ignored, ! empty( $input['fix'] ) );
		$answer   = array( 'findings' => Finding::to_arrays( $findings ) );
		if ( empty( $input['fix'] ) ) {
			return $answer;
		}
		$state->texts = Fixer::apply( $state->texts, $findings );
		unset( $findings );
		return $answer + array_intersect_key( $state->texts, $asked ) + array( 'remaining' => Finding::to_arrays( $state->findings( $ignored ) ) );
	}
}
