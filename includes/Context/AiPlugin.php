<?php

declare( strict_types=1 );

namespace EditorGuidelines\Context;

use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Settings;

/**
 * Adds the guidelines to the system prompts of the official AI plugin.
 */
final class AiPlugin {
	private const PREAMBLE = 'These are the editorial guidelines of the site. Follow them where they bear on the task, and invent nothing to satisfy them.';

	/** A long term list would drown the task, and be paid for on every call. */
	private const MAX_CHARS = 20000;

	private const WRITING = array( 'site', 'copy' );
	private const EDITING = array( 'site', 'copy', 'additional' );
	private const IMAGES  = array( 'site', 'images' );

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

	/**
	 * @param mixed $instruction
	 * @param mixed $ability
	 * @return mixed
	 */
	public static function add_guidelines( $instruction, $ability = '' ) {
		if ( ! is_string( $instruction ) || ! is_string( $ability ) || str_contains( $instruction, self::PREAMBLE ) || ! Settings::all()['ai_plugin'] ) {
			return $instruction;
		}

		/**
		 * Filters which entries an ability of the AI plugin gets.
		 *
		 * @param string[] $ids     Category slugs and block names.
		 * @param string   $ability The ability's name.
		 */
		$ids     = apply_filters( 'editor_guidelines_ai_plugin_entries', self::ENTRIES[ $ability ] ?? array(), $ability );
		$entries = array_intersect_key( Entries::complete( Published::get()->entries ), array_flip( $ids ) );

		// It adds Gutenberg's guidelines itself, and ours may have been imported from those.
		$theirs = (string) strstr( $instruction, '<guidelines>' );
		foreach ( $entries as $id => $entry ) {
			if ( str_contains( $theirs, trim( $entry['guidelines'] ) ) ) {
				$entries[ $id ]['guidelines'] = '';
			}
		}

		$sections = Sections::of( $entries, null );
		$context  = Renderer::render( $sections, 'xml', self::MAX_CHARS );
		if ( $context['omitted'] ) {
			$context = Renderer::render( array_map( static fn( array $section ): array => array( 'checks' => array() ) + $section, $sections ), 'xml', null );
		}
		return '' === $context['text'] ? $instruction : ltrim( "$instruction\n\n" . self::PREAMBLE . "\n\n" . $context['text'] );
	}
}
