<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Manage\Merge;
use EditorGuidelines\Manage\Patch;

/**
 * A set of categories and block rules to import.
 */
final class Guide extends Source {
	/** @var array<string, array> */
	private array $entries;

	public function __construct( array $categories, array $warnings = array() ) {
		$patch          = new Patch( $categories );
		$this->entries  = $patch->apply( array() );
		$this->warnings = array_values( array_merge( $warnings, $patch->warnings ) );
	}

	/**
	 * Merging takes nothing away: an empty text in the file leaves the site's text alone.
	 */
	public function apply( array $entries, bool $replace ): array {
		// What the site has already is kept in memory once.
		foreach ( array_keys( $this->entries ) as $id ) {
			if ( ( $entries[ $id ] ?? null ) === $this->entries[ $id ] ) {
				$this->entries[ $id ] = $entries[ $id ];
			}
		}
		if ( $replace ) {
			return $this->entries;
		}
		$changes = $this->entries;
		foreach ( array_intersect_key( $changes, $entries ) as $id => $entry ) {
			// That is only what a category with no label gets.
			if ( ( $entry['label'] ?? null ) === $id ) {
				unset( $entry['label'] );
			}
			$changes[ $id ] = Merge::import( $id, $entry, $entries[ $id ] );
		}
		return Entries::overlay( $entries, $changes );
	}
}
