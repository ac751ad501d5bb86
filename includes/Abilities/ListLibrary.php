<?php

declare( strict_types=1 );

namespace EditorGuidelines\Abilities;

use EditorGuidelines\Input\Schema;
use EditorGuidelines\Library\Finder;

/**
 * The library's index.
 */
final class ListLibrary extends Ability {
	protected const NAME = 'list-library';

	protected const DESCRIPTION = 'Lists the published skills, memories and plans of this site, and your own private ones, by title and excerpt. '
		. 'Look here at the start of a task, then load only the bodies that you need with editor-guidelines/read-document.';

	protected function label(): string {
		return __( 'List skills, memories and plans', 'editor-guidelines' );
	}

	protected function input(): array {
		return Finder::args();
	}

	protected function output(): array {
		return array(
			'items' => self::list_of( self::shape( array_diff_key( ReadDocument::document(), array( 'content' => true ) ) ), 'One page, last changed first.' ),
			'total' => Schema::field( 'integer', 'How many there are on all pages.' ),
		);
	}

	protected function run( array $input ): array {
		return Finder::search( $input );
	}
}
