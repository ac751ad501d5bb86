<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Filing;
use EditorGuidelines\Guidelines\Patch;

/**
 * A set of categories and block rules to import.
 */
class Guide extends Source {
	/** @var array<string, array> */
	protected array $entries;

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
			if ( isset( $entry['checks'] ) ) {
				$changes[ $id ]['checks'] = self::merge_checks( $entries[ $id ]['checks'] ?? array(), $entry['checks'] );
			}
			// That is only what a category with no label gets.
			if ( ( $entry['label'] ?? null ) === $id ) {
				unset( $changes[ $id ]['label'] );
			}
		}
		return ( new Patch( Entries::nest( $changes ) ) )->apply( $entries );
	}

	/**
	 * A check takes the place of its like, so that importing an edited export does not double it.
	 */
	private static function merge_checks( array $ours, array $theirs ): array {
		$kind = static fn( array $check ): array => array( $check['type'], $check['level'] ?? 'warning', $check['post_types'] ?? array(), Filing::limits( $check ), $check['unit'] ?? null, $check['name'] ?? null );
		$free = array_filter( $ours, static fn( array $check ): bool => ! in_array( $check, $theirs, true ) );
		foreach ( array_filter( $theirs, static fn( array $check ): bool => ! in_array( $check, $ours, true ) ) as $check ) {
			$place = array_find_key( $free, static fn( array $other ): bool => $kind( $other ) === $kind( $check ) );
			if ( null === $place ) {
				$ours[] = $check;
				continue;
			}
			if ( 'terms' === $check['type'] ) {
				// Terms that the file does not have go on matching as they did.
				if ( array_diff_key( TermList::by_key( $ours[ $place ]['terms'] ), TermList::by_key( $check['terms'] ) ) ) {
					unset( $check['forms'] );
					$check += wp_array_slice_assoc( $ours[ $place ], array( 'forms' ) );
				}
				$check['terms'] = array_values( array_replace( TermList::by_key( $ours[ $place ]['terms'] ), TermList::by_key( $check['terms'] ) ) );
			}
			$ours[ $place ] = $check + wp_array_slice_assoc( $ours[ $place ], array( 'message', 'except' ) );
			unset( $free[ $place ] );
		}
		return $ours;
	}
}
