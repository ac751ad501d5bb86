<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * Makes a replacement read as part of its sentence. Mirrors src/checks/text/replacement.ts.
 */
final class Replacement {
	/** What follows a full stop: the end of the line, or a word with a capital. */
	private const END_OR_CAPITAL = '/^["”’\'\x01]{0,9}(?:[ \xA0\n]*+(?:\x0B|$)|[ \xA0\n]{1,9}["“‘(]?(\p{Lu}\p{L}{0,24}))/uD';

	/**
	 * `$use`, with the capitals that the text has and its term, `$avoid`, has not.
	 */
	public static function with_capitals( string $prose, int $start, int $end, string $avoid, string $use ): string {
		$found = substr( $prose, $start, $end - $start );
		if ( ! Pcre::match( '/\p{Lu}/u', $found ) ) {
			return $use;
		}
		$line              = Language::of( $prose );
		$is_about_capitals = Words::key( $avoid ) === Words::key( $use );
		$wants_upper       = ( $line->is_upper && $line->words > 1 ) || ( ! $is_about_capitals && Pcre::match( '/\p{Ll}/u', $avoid ) );
		if ( $wants_upper && Pcre::match( '/^\P{Ll}*\p{Lu}\P{Ll}*\p{Lu}\P{Ll}*$/uD', $found ) ) {
			return Words::upper( $use );
		}
		$is_first = Language::ends_sentence( Words::before( $prose, $start, 400 ) );
		$is_title = $line->is_title_case || ( ! $is_about_capitals && Pcre::match( '/ \p{Lu}/u', $found ) && ! Pcre::match( '/ \p{Lu}/u', $avoid ) );
		// Where the capital is the fault, as in "Internet", or the term's own, as in "ASAP", only the start of a sentence excuses it.
		$needs_excuse  = $is_about_capitals || Pcre::match( '/^\p{Lu}/u', $avoid );
		$keeps_capital = Pcre::match( '/^\p{Lu}/u', $found ) && ( $is_first || $is_title || ! $needs_excuse );
		$words         = explode( ' ', $use );
		foreach ( $words as $place => $word ) {
			$wants_one = $place ? $is_title && ! Words::is_listed( 'minor', $word ) : $keeps_capital;
			// A word such as "iPhone" has its own idea of capitals.
			$words[ $place ] = $wants_one && ! Pcre::match( '/\p{Lu}/u', $word ) ? Words::capitalize( $word ) : $word;
		}
		return implode( ' ', $words );
	}

	/**
	 * The changes to a paragraph's text that put a replacement in place of some words: those, and their article, spacing and full stop.
	 *
	 * @return list<array{0: int, 1: int, 2: string}>|null Null where no replacement would be sure to read well.
	 */
	public static function fit_in( string $prose, int $start, int $end, string $words ): ?array {
		$found       = substr( $prose, $start, $end - $start );
		$lead        = Words::before( $prose, $start, 400 );
		$after       = Words::after( $prose, $end, 400 );
		$replacement = self::with_full_stop( $found, $words, $after );
		if ( null === $replacement ) {
			return null;
		}

		// A compound, such as "micro-purchase", is a word of its own, which can only be respelt.
		$is_compound = Pcre::match( '/[\p{L}\p{N}]-$/uD', $lead );
		if ( $is_compound && ( ctype_digit( $lead[-2] ) || mb_substr( Words::key( $found ), 0, 1 ) !== mb_substr( Words::key( $words ), 0, 1 ) ) ) {
			return null;
		}
		// A sign that follows a number, in place of a word.
		if ( Pcre::match( '/^[%‰°]/u', $words ) && Pcre::match( '/^\p{L}/u', $found ) ) {
			if ( ! Pcre::match( '/[0-9]([ \xA0]?)$/uD', $lead, $gap ) ) {
				return null;
			}
			$closing_up = $gap[1] && Language::of( $prose )->english >= 0 ? array( array( $start - strlen( $gap[1] ), $start, '' ) ) : array();
			return array_merge( $closing_up, array( array( $start, $end, $replacement ) ) );
		}
		// A word in place of a sign.
		if ( Pcre::match( '/^[^\p{L}\p{N}]$/uD', $found ) && Pcre::match( '/^[a-z]/i', $words ) ) {
			if ( Pcre::match( '/[a-z]$/iD', $lead ) && Pcre::match( '/^[a-z]/i', $after ) ) {
				return null;
			}
			$replacement = ( Pcre::match( '/[a-z\d]$/iD', $lead ) ? ' ' : '' ) . $replacement . ( Pcre::match( '/^[a-z\d]/i', $after ) ? ' ' : '' );
		}

		// "Work with" in place of "liaise" brings a word that the sentence has already, or has no object for.
		$closing = Pcre::match( '/ ([a-z]++)$/iD', $words, $last ) ? strtolower( $last[1] ) : '';
		$next    = Pcre::match( '/^[ \xA0\n]([a-z]{1,24})(?![\p{L}\p{N}\'’-])/iu', $after, $first ) ? strtolower( $first[1] ) : '';
		if ( $closing && ! str_ends_with( ' ' . Words::key( $found ), " $closing" ) ) {
			if ( $closing === $next ) {
				$replacement = substr( $replacement, 0, -strlen( $closing ) - 1 );
			} elseif ( self::needs_object( $closing ) && self::lacks_object( $lead, $next, $after ) ) {
				return null;
			}
		}

		$edits = self::article( $prose, $start, $replacement );
		return null === $edits ? null : array_merge( $edits, array( array( $start, $end, $replacement ) ) );
	}

	private static function needs_object( string $word ): bool {
		return Words::is_listed( 'prepositions', $word ) && ! Pcre::match( '/^(?:in|on|over|about|around|through|by|across)$/', $word );
	}

	private static function lacks_object( string $lead, string $next, string $after ): bool {
		return $next
			? Words::is_listed( 'prepositions', $next ) || Words::is_listed( 'conjunctions', $next ) || str_ends_with( $next, 'ly' )
			: '' !== $lead && Pcre::match( '/^[ \xA0\n]*+(?:[.,;:!?)—–]|$)/uD', $after );
	}

	/**
	 * @return list<array{0: int, 1: int, 2: string}>|null What "a" or "an" before it has to become: nothing if it is right, and null if that cannot be told.
	 */
	private static function article( string $prose, int $start, string $replacement ): ?array {
		$lead = Words::before( $prose, $start, 400 );
		if ( ! Pcre::match( '/(?<![\p{L}\p{M}\p{N}\'’.&\/-])(an?)[ \xA0\n]{1,9}["“‘(]?$/iuD', $lead, $found ) ) {
			return array();
		}
		$old      = $found[1];
		$line     = Language::of( $prose );
		$wants_an = Language::takes_an( $line->is_upper ? Words::lower( $replacement ) : $replacement );
		$earlier  = substr( $lead, 0, -strlen( $found[0] ) );
		$is_first = Language::ends_sentence( $earlier );
		// "Plan A" has no article.
		$is_letter = 'A' === $old && ! $is_first && ! $line->is_title_case && ! $line->is_upper;
		if ( null === $wants_an || ( strlen( $old ) > 1 ) === $wants_an || $line->english < 0 || $is_letter ) {
			return array();
		}
		// Several other languages have a word "a".
		if ( ! $line->english && 1 === strlen( $old ) && ! $is_first && ! Pcre::match( '/(?:[,;]|ed|ing|[hkwy]) $/iD', $earlier ) ) {
			return null;
		}
		$at = $start - strlen( $found[0] );
		$n  = 'A' === $old && $line->is_upper && ! Pcre::match( '/\p{Ll}/u', $replacement ) ? 'N' : 'n';
		return array( array( $at, $at + strlen( $old ), $old[0] . ( $wants_an ? $n : '' ) ) );
	}

	/**
	 * An abbreviation's dot may end the sentence too. Null if that cannot be told.
	 */
	private static function with_full_stop( string $found, string $replacement, string $after ): ?string {
		if ( str_ends_with( $replacement, '.' ) ) {
			return Pcre::match( '/^\.(?!\.)/', $after ) ? substr( $replacement, 0, -1 ) : $replacement;
		}
		if ( ! str_ends_with( $found, '.' ) || ! Pcre::match( self::END_OR_CAPITAL, $after, $ends ) ) {
			return $replacement;
		}
		$next = $ends[1] ?? '';
		$word = Words::lower( substr( $found, 0, -1 ) );
		if ( $next && ( Words::is_listed( 'leadingAbbreviations', $word ) || Words::is_listed( 'oftenLeading', $word ) ) ) {
			return $replacement;
		}
		return ! $next || Words::is_listed( 'openers', Words::lower( $next ) ) || Pcre::match( '/etc\.$/iD', $found ) ? "$replacement." : null;
	}
}
