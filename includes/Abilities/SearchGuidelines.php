<?php

declare( strict_types=1 );

namespace EditorGuidelines\Abilities;

use EditorGuidelines\Context\Search;
use EditorGuidelines\Input\Schema;

/**
 * Searches a guide that is too long to read whole.
 */
final class SearchGuidelines extends Ability {
	protected const NAME     = 'search-guidelines';
	protected const REQUIRED = array( 'q' );

	protected const DESCRIPTION = 'Finds the sections and word-list entries of the editorial guidelines that mention some words, '
		. 'such as "dates" or "whitelist". Use it to settle one question, or for what get-context left out, rather than read a long guide whole.';

	protected function label(): string {
		return __( 'Search the editorial guidelines', 'editor-guidelines' );
	}

	protected function input(): array {
		return Search::args();
	}

	protected function output(): array {
		$section = array(
			'entry'   => Schema::field( 'string', 'The slug of its category, or the name of its block.' ),
			'heading' => Schema::field( 'string', 'Its heading, or the word to avoid.' ),
			'text'    => Schema::field( 'string', 'Its Markdown. Of a long section, only the lines that match.' ),
		);
		return array( 'sections' => self::list_of( self::shape( $section ), 'Best first.' ) );
	}

	protected function run( array $input ): array {
		return Search::answer( $input );
	}
}
