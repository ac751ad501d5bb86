<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * Tells a word that is part of a name by the capitals around it. Mirrors src/checks/text/names.ts.
 */
final class Names {
	private const NAME        = '\p{Lu}[\p{L}\p{M}]{0,24}\p{Ll}\p{M}?(?:[\'’]s)?';
	private const LINK        = '(?: (?:of|for|&)(?: the)?)?[ \xA0\n]';
	private const BEFORE      = '/(?<![\p{L}\p{N}])(' . self::NAME . ')(' . self::LINK . '|-)$/uD';
	private const AFTER       = '/\G(?:[\'’]s)?(' . self::LINK . ')' . self::NAME . '(?![\p{L}\p{N}])/u';
	private const CAPITALIZED = '/^\p{Lu}\p{M}*\p{Ll}/u';

	/**
	 * @param bool $is_heading Whether the text may be in Title Case however short it is.
	 */
	public static function covers( string $prose, int $start, int $end, bool $is_heading ): bool {
		$text = substr( $prose, $start, $end - $start );
		if ( '' === trim( $text, 'a..z' ) ) {
			return false;
		}
		$words  = Pcre::all( '/[\p{L}\p{M}\p{N}]++/u', $text )[0];
		$opens  = Pcre::match( self::CAPITALIZED, $words[0] ?? '' );
		$closes = Pcre::match( self::CAPITALIZED, (string) end( $words ) );
		if ( ! $opens && ! $closes ) {
			return false;
		}
		$lead          = Words::before( $prose, $start, 400 );
		$is_first      = Language::ends_sentence( $lead );
		$follows_name  = $opens && ! $is_first && self::ends_with_name( $lead );
		$precedes_name = $closes && Pcre::match( self::AFTER, Words::after( $prose, $end, 400 ), $later ) && ( 1 === mb_strlen( $later[1] ) || ! $is_first );
		$is_beside     = $follows_name || $precedes_name;
		if ( ! $is_beside && ! ( $opens && $closes && count( $words ) > 1 && ! $is_first && str_contains( $text, ' ' ) ) ) {
			return false;
		}
		$line = Language::of( $prose );
		return ! $line->is_title_case || ( $is_beside && ! $is_heading && $line->words <= 3 && count( $words ) !== $line->words );
	}

	private static function ends_with_name( string $lead ): bool {
		if ( ! Pcre::match( self::BEFORE, $lead, $earlier ) ) {
			return false;
		}
		// The first word of a sentence has a capital anyway: "The Harbor", "Most of Harbor", "Color of Money".
		$is_first = Language::ends_sentence( substr( $lead, 0, -strlen( $earlier[0] ) ) );
		return ! $is_first || ( 1 === mb_strlen( $earlier[2] ) && ! Words::is_listed( 'openers', Words::lower( $earlier[1] ) ) );
	}
}
