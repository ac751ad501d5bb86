<?php

declare( strict_types=1 );

namespace EditorGuidelines\Context;

use EditorGuidelines\Checks\PostState;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Guidelines\SectionLimits;
use EditorGuidelines\Site\Settings;
use WP_Post;

/**
 * Adds the guidelines to the system prompts of the official AI plugin.
 */
final class AiPlugin {
	private const PREAMBLE = 'These are the editorial guidelines of the site. Follow them where they bear on the task, and invent nothing to satisfy them.';

	/** A long guide would drown the task, and be paid for on every call. */
	private const MAX_CHARS = 20000;

	private const WRITING = array( 'site', 'copy' );
	private const EDITING = array( 'site', 'copy', 'additional' );
	private const IMAGES  = array( 'site', 'images' );

	private const IMAGE_BLOCKS = array( 'core/image', 'core/gallery' );

	/** Its other abilities, such as comment analysis, write nothing for the site. */
	private const ENTRIES = array(
		'ai/title-generation'        => self::WRITING,
		'ai/excerpt-generation'      => self::WRITING,
		'ai/meta-description'        => self::WRITING,
		'ai/summarization'           => self::WRITING,
		'ai/type-ahead'              => self::WRITING,
		'ai/content-resizing'        => self::WRITING,
		'ai/content-classification'  => self::WRITING,
		'ai/editorial-notes'         => self::EDITING,
		'ai/editorial-updates'       => self::EDITING,
		'ai/image-prompt-generation' => self::IMAGES,
		'ai/alt-text-generation'     => array( 'site', 'images', 'core/image' ),
	);

	/** The AI plugin tells its filter of the block, but only the ability's input has the post. */
	private static ?WP_Post $post = null;

	/**
	 * @param mixed $ability
	 * @param mixed $input
	 */
	public static function note_post( $ability, $input = null ): void {
		if ( is_string( $ability ) && isset( self::ENTRIES[ $ability ] ) ) {
			$post       = is_array( $input ) && ! empty( $input['post_id'] ) ? get_post( (int) $input['post_id'] ) : null;
			self::$post = $post instanceof WP_Post ? $post : null;
		}
	}

	/**
	 * @param mixed $instruction
	 * @param mixed $ability
	 * @param mixed $data
	 * @return mixed
	 */
	public static function add_guidelines( $instruction, $ability = '', $data = array() ) {
		if ( ! is_string( $instruction ) || ! is_string( $ability ) || str_contains( $instruction, self::PREAMBLE ) || ! Settings::all()['ai_plugin'] ) {
			return $instruction;
		}
		$all    = Entries::complete( Published::get()->entries );
		$custom = array_diff_key( Entries::nest( $all ), array_flip( array( 'site', 'copy', 'images', 'additional', 'blocks' ) ) );
		$ids    = self::ENTRIES[ $ability ] ?? array();
		$block  = $ids && is_array( $data ) && is_string( $data['block_name'] ?? null ) ? $data['block_name'] : '';
		$more   = array( Entries::is_block( $block ) ? $block : '', in_array( $block, self::IMAGE_BLOCKS, true ) ? 'images' : '' );
		$ids    = array_merge( $ids, self::EDITING === $ids ? array_keys( $custom ) : array(), array_filter( $more ) );

		/**
		 * Filters which entries an ability of the AI plugin gets.
		 *
		 * @param string[] $ids     Category slugs and block names.
		 * @param string   $ability The ability's name.
		 */
		$ids = apply_filters( 'editor_guidelines_ai_plugin_entries', $ids, $ability );
		// The chapters of a long guide come first, as the first are what gives way.
		$entries = array_intersect_key( $custom + $all, array_flip( $ids ) );
		$entries = self::$post ? SectionLimits::narrow( $entries, SectionLimits::of( $entries, PostState::of( self::$post )->terms ) ) : $entries;

		// It adds Gutenberg's guidelines itself, and ours may have been imported from those.
		$theirs = (string) strstr( $instruction, '<guidelines>' );
		foreach ( $entries as $id => $entry ) {
			if ( str_contains( $theirs, trim( $entry['guidelines'] ) ) ) {
				$entries[ $id ]['guidelines'] = '';
			}
		}

		$context = Renderer::render( Sections::of( $entries, self::$post->post_type ?? null ), 'xml', self::MAX_CHARS );
		return '' === $context['text'] ? $instruction : ltrim( "$instruction\n\n" . self::PREAMBLE . "\n\n" . $context['text'] );
	}
}
