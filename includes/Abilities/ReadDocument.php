<?php

declare( strict_types=1 );

namespace EditorGuidelines\Abilities;

use EditorGuidelines\Input\Schema;
use EditorGuidelines\Library\Finder;
use EditorGuidelines\Library\Librarian;

/**
 * One document of the library, with its body.
 */
final class ReadDocument extends Ability {
	protected const NAME     = 'read-document';
	protected const REQUIRED = array( 'id' );

	protected const DESCRIPTION = 'Returns one skill, memory or plan with its whole body. Find its ID with editor-guidelines/list-library.';

	/**
	 * @return array<string, array> The schema of each property of a document.
	 */
	public static function document(): array {
		$written = array_map( static fn( array $schema ): array => array_diff_key( $schema, array( 'maxLength' => true ) ), Librarian::args() );
		unset( $written['change_note'], $written['base_version'] );
		return $written + array(
			'id'           => Schema::field( array( 'integer', 'string' ), 'A number, or the name of a document that a plugin ships.' ),
			'version'      => Schema::field( 'integer', 'Send it as base_version when you save, so that you overwrite no one.' ),
			'author'       => Schema::field( 'integer', 'The ID of its owner.' ),
			'author_name'  => Schema::field( 'string', 'The name of its owner.' ),
			'modified_gmt' => Schema::field( array( 'string', 'null' ), 'When it was last changed.' ),
			'source'       => Schema::field( 'string', '"plugin" or "site".' ),
			'customized'   => Schema::field( 'boolean', 'Whether a manager has edited what a plugin ships.' ),
		);
	}

	protected function label(): string {
		return __( 'Read a skill, memory or plan', 'editor-guidelines' );
	}

	protected function input(): array {
		return array( 'id' => self::document()['id'] );
	}

	protected function output(): array {
		return self::document();
	}

	protected function run( array $input ): array {
		return Finder::get( $input['id'] )->to_array();
	}
}
