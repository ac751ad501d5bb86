<?php

declare( strict_types=1 );

namespace EditorGuidelines\Context;

use EditorGuidelines\Checks\Blocks;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Checks\PostState;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Guidelines\SectionLimits;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Input\Schema;
use WP_Post;

/**
 * The published guidelines that apply, ready for a prompt.
 */
final class Context {
	public const BRIEF = '_editor_guidelines_brief';

	private const FORMATS = array( 'markdown', 'xml' );

	/**
	 * @return array<string, array> The schema of each argument of build().
	 */
	public static function args(): array {
		$post       = __( 'The ID of a post that you may edit. Gives only the rules for its type and its blocks, and its brief.', 'editor-guidelines' );
		$terms      = __(
			'The sections that the post is in: the slugs of its terms by taxonomy, such as {"category":["opinion"]}. By default the saved ones.',
			'editor-guidelines'
		);
		$categories = __(
			'Only these categories of guidelines, such as site or copy. Block rules then come only if you add “blocks”, or give a post or blocks.',
			'editor-guidelines'
		);
		$format     = __( 'The form of the text. Markdown by default.', 'editor-guidelines' );
		$max_chars  = __( 'The most characters to return. Long entries give way by sections, and then the least specific go.', 'editor-guidelines' );
		return array(
			'post'       => Schema::field( 'integer', $post ),
			'post_type'  => Schema::field( 'string', __( 'The type of a post that does not exist yet.', 'editor-guidelines' ) ),
			'post_terms' => Schema::slugs( $terms ),
			'blocks'     => Schema::texts( __( 'Only the rules of these blocks, such as core/paragraph.', 'editor-guidelines' ) ),
			'categories' => Schema::texts( $categories ),
			'format'     => Schema::field( 'string', $format, array( 'enum' => self::FORMATS ) ),
			'max_chars'  => Schema::field( 'integer', $max_chars, array( 'minimum' => 0 ) ),
		);
	}

	/**
	 * @return array{text: string, version: int, omitted: list<string>}
	 */
	public static function build( array $args ): array {
		$post = isset( $args['post'] ) ? get_post( $args['post'] ) : null;
		if ( isset( $args['post'] ) && ( ! $args['post'] || ! $post instanceof WP_Post ) ) {
			throw Problem::invalid( 'post', __( 'there is no such post.', 'editor-guidelines' ) );
		}
		$post    = $post instanceof WP_Post ? $post : null;
		$entries = self::choose( $args, $post );
		if ( $post || isset( $args['post_terms'] ) ) {
			$terms   = SectionLimits::read_terms( $args['post_terms'] ?? array(), 'post_terms' ) + ( $post ? PostState::of( $post )->terms : array() );
			$entries = SectionLimits::narrow( $entries, SectionLimits::of( $entries, $terms ) );
		}
		$sections = array_merge(
			Sections::of( $entries, isset( $args['post_type'] ) ? Field::post_type( $args['post_type'], 'post_type' ) : $post->post_type ?? null ),
			Sections::brief( $post ? self::brief( $post->ID ) : '' )
		);
		$rendered = Renderer::render(
			$sections,
			Field::choice( $args['format'] ?? 'markdown', 'format', self::FORMATS ),
			isset( $args['max_chars'] ) ? Field::whole_number( $args['max_chars'], 'max_chars' ) : null
		);
		return array(
			'text'    => $rendered['text'],
			'version' => Published::get()->version,
			'omitted' => $rendered['omitted'],
		);
	}

	/**
	 * A post's blocks and brief are only for those who may edit it.
	 */
	public static function for_user( array $args ): array {
		if ( isset( $args['post'] ) ) {
			Posts::editable( (int) $args['post'] );
		}
		return self::build( $args );
	}

	public static function brief( int $post_id ): string {
		$brief = get_post_meta( $post_id, self::BRIEF, true );
		return is_string( $brief ) ? $brief : '';
	}

	/**
	 * @return array<string, array>
	 */
	private static function choose( array $args, ?WP_Post $post ): array {
		$entries    = Entries::complete( Published::get()->entries );
		$categories = empty( $args['categories'] ) ? null : array_map( 'strval', wp_parse_list( $args['categories'] ) );
		$blocks     = empty( $args['blocks'] ) ? null : array_map( 'strval', wp_parse_list( $args['blocks'] ) );
		foreach ( $categories ?? array() as $slug ) {
			Field::choice( $slug, 'categories', array_keys( Entries::nest( $entries ) ) );
		}
		foreach ( $blocks ?? array() as $name ) {
			if ( ! preg_match( Entries::BLOCK_NAME, $name ) ) {
				/* translators: %s: What was given as a block's name. */
				throw Problem::invalid( 'blocks', sprintf( __( '“%s” is not a block name, such as core/paragraph.', 'editor-guidelines' ), $name ) );
			}
		}
		if ( null === $blocks && $post ) {
			$blocks = array();
			foreach ( Blocks::walk( $post->post_content ) as $block ) {
				$blocks[ $block['name'] ] = $block['name'];
			}
		}

		return array_filter(
			$entries,
			static fn( string $id ): bool => Entries::is_block( $id ) && null !== $blocks
				? in_array( $id, $blocks, true )
				: null === $categories || in_array( Entries::is_block( $id ) ? 'blocks' : $id, $categories, true ),
			ARRAY_FILTER_USE_KEY
		);
	}
}
