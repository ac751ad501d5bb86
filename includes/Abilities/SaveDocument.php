<?php

declare( strict_types=1 );

namespace EditorGuidelines\Abilities;

use EditorGuidelines\Library\Librarian;

/**
 * Adds to the library, or changes a document in it.
 */
final class SaveDocument extends Ability {
	protected const NAME = 'save-document';

	protected const DESCRIPTION = 'Creates a skill, memory or plan or, with "id", changes the fields that you give. '
		. 'Search first, and update a document rather than repeat it. '
		. 'New documents are private to you and the managers of the guidelines, who can read and correct them. It cannot change the editorial guidelines.';

	/** Not destructive, since every version is kept. */
	protected const ANNOTATIONS = array(
		'readonly'    => false,
		'destructive' => false,
		'idempotent'  => false,
	);

	protected function label(): string {
		return __( 'Save a skill, memory or plan', 'editor-guidelines' );
	}

	protected function input(): array {
		return array( 'id' => ReadDocument::document()['id'] ) + Librarian::args();
	}

	protected function output(): array {
		return ReadDocument::document();
	}

	protected function run( array $input ): array {
		return Librarian::save( $input['id'] ?? null, $input )->to_array();
	}
}
