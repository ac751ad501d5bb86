<?php

declare( strict_types=1 );

namespace EditorGuidelines\Prose;

use EditorGuidelines\Checks\Text\Forms;
use EditorGuidelines\Checks\Text\WordLists;

/**
 * Guides pair verbs in different forms, such as "collaborate" and "working with". A fix needs them in the same one.
 */
final class Agreement {
	/** @var array<string, array<string, list<int>>>|null For each form of a verb, its bases, with the slots that it fills. */
	private static ?array $bases = null;

	/**
	 * @return string|null The replacement in the form of the word, or none if that is not certain.
	 */
	public static function of( string $word, string $use ): ?string {
		list( $own, $other ) = array( self::read( $word ), self::read( $use ) );
		if ( ! $own || ! $other || $own['slots'] === $other['slots'] || array_intersect( $own['slots'], $other['slots'] ) ) {
			return $use;
		}
		// "Impacts" and "meeting" may be nouns, which need not agree, unless the replacement shows that a verb is meant.
		if ( ! $own['is_verb'] && ( $other['is_noun'] || ( ! $own['slots'] && ! str_contains( $use, ' ' ) ) ) ) {
			return $use;
		}
		if ( ! $own['slots'] ) {
			return $other['base'];
		}
		$forms     = Forms::of_verb( $other['base'] )['slots'] ?? array();
		$spellings = array_unique( array_merge( ...array_map( static fn( int $slot ): array => $forms[ $slot ], $own['slots'] ) ) );
		// Of "labeling" and "labelling", the one that is spelt as the guide's "labeled".
		$stem  = (string) preg_replace( '/(?:ed|ing)$/', '', $use );
		$alike = $stem === $use ? array() : array_intersect( $spellings, array( "{$stem}ed", "{$stem}ing" ) );
		return 1 === count( $spellings ) ? reset( $spellings ) : array_values( $alike )[0] ?? null;
	}

	/**
	 * @return array{base: string, slots: list<int>, is_verb: bool, is_noun: bool}|null None unless it can be a verb. It has no slots if it is the base.
	 */
	private static function read( string $phrase ): ?array {
		$first = explode( ' ', $phrase )[0];
		foreach ( array( $first => array() ) + ( self::bases()[ $first ] ?? array() ) as $base => $slots ) {
			$base .= substr( $phrase, strlen( $first ) );
			$verb  = Forms::of_verb( $base );
			if ( $verb ) {
				// A form with a plural of its own, as "heading" has, is a noun.
				$is_verb = ( 'v' === $verb['kind'] || array_diff( $slots, array( 1 ) ) ) && ! ( $slots && ( WordLists::is_english( "{$first}s", 'common' ) || WordLists::is_english( "{$first}s", 'rare' ) ) ) && in_array( $phrase, array( $base, ...Forms::possible( $base ) ), true );
				return compact( 'base', 'slots', 'is_verb' ) + array( 'is_noun' => $verb['is_noun'] );
			}
		}
		return null;
	}

	/**
	 * @return array<string, array<string, list<int>>>
	 */
	private static function bases(): array {
		if ( null === self::$bases ) {
			self::$bases = array();
			foreach ( WordLists::get( 'forms' ) as $pattern => $words ) {
				foreach ( str_ends_with( $pattern, '|' ) ? array() : explode( ' ', $words ) as $word ) {
					foreach ( Forms::of_verb( $word )['slots'] ?? array() as $slot => $forms ) {
						foreach ( $forms as $form ) {
							self::$bases[ $form ][ $word ][] = $slot;
						}
					}
				}
			}
		}
		return self::$bases;
	}
}
