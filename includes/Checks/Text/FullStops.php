<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * Tells the full stop of an abbreviation or an ordinal from that of a sentence. Mirrors src/checks/text/full-stops.ts.
 */
final class FullStops {
	/** With the letter before it, if the two are spaced as in "z. B.". */
	private const LAST_WORD = '/(?<![\p{L}\p{M}\p{N}\'’.])(?:\p{Ll}\.\p{Zs}\p{L}|(?:\p{L}\p{M}*\.?){1,8})$/uD';
	private const NEXT_WORD = '/\G[' . Words::SPACE . ']++([0-9]|\p{L}*+)([.-]?)/u';
	private const ORDINAL   = '/(?:(?<!\p{L})(\p{L}{1,8})\p{Zs})?(?<![\p{L}\p{N},:])(?:[0-9]{1,3}|[IVX]{2,5})$/uD';
	private const ENGLISH   = '/(?<![^ ])(?:I|[Ww]e|[Hh]e|[Ss]he|[Tt]hey|It|the|and|of|is|were|with|that|this|had)(?= [a-z0-9])/';

	private string $text;
	private ?bool $is_english = null;

	public function __construct( string $text ) {
		$this->text = $text;
	}

	/**
	 * Whether the full stop at an offset belongs to an abbreviation or an initial.
	 */
	public static function abbreviates( string $text, int $offset ): bool {
		$word = self::word_before( $text, $offset );
		return self::leads( $word ) || self::is_short( $word );
	}

	/**
	 * Whether a sentence goes on after the full stop at an offset, whose closing marks reach to `$end`.
	 */
	public function continues( int $offset, int $end ): bool {
		// Most follow an ordinary word.
		$word         = (string) substr( (string) strrchr( substr( $this->text, max( 0, $offset - 24 ), min( 24, $offset ) ), ' ' ), 1 );
		$may_be_short = Words::is_listed( 'leadingAbbreviations', $word ) || Words::is_listed( 'abbreviations', $word );
		if ( isset( $word[1] ) && '' === trim( $word, 'a..z' ) && ! $may_be_short && ! Words::is_listed( 'beforeNumbers', $word ) ) {
			return false;
		}
		list( , $next, $joiner ) = Pcre::match( self::NEXT_WORD, $this->text, $found, 0, $end ) ? $found : array( '', '', '' );

		$word      = self::word_before( $this->text, $offset );
		$lower     = Words::lower( $next );
		$is_number = is_numeric( $next );
		if ( self::leads( $word ) ) {
			return true;
		}
		$is_opener = Words::is_listed( 'openers', $lower ) || Words::is_listed( 'foreignOpeners', $lower );
		if ( '' === $joiner && $is_opener && Pcre::match( '/^\p{Lu}\p{Ll}*+$/u', $next ) ) {
			return false;
		}
		if (
			self::is_short( $word )
			|| ( $is_number && Words::is_listed( 'beforeNumbers', Words::lower( $word ) ) )
			// The first half of "z. B." or "n. Chr.".
			|| ( '.' === $joiner && Pcre::match( '/^\p{Ll}$/u', $word ) && self::is_short( $next ) )
		) {
			return true;
		}
		if ( $end !== $offset + 1 || ! Pcre::match( self::ORDINAL, Words::before( $this->text, $offset, 64 ), $ordinal ) ) {
			return false;
		}
		// English has no such ordinals, but it has "am" and "April": there it takes both signs.
		$is_led = Words::is_listed( 'beforeOrdinals', Words::lower( $ordinal[1] ?? '' ) );
		$signs  = (int) $is_led + (int) ( $is_number || Words::is_listed( 'afterOrdinals', $lower ) );
		if ( 1 !== $signs ) {
			return $signs > 1;
		}
		$this->is_english ??= Pcre::match( self::ENGLISH, $this->text );
		return ! $this->is_english;
	}

	private static function word_before( string $text, int $offset ): string {
		return Pcre::match( self::LAST_WORD, Words::before( $text, $offset, 64 ), $found ) ? Pcre::replace( '/\p{Zs}/u', '', $found[0] ) : '';
	}

	/**
	 * Something always follows these. A title counts only with its capital: "sen" and "hon" are words elsewhere.
	 */
	private static function leads( string $word ): bool {
		$is_title = Words::is_listed( 'titles', strtolower( $word ) ) && Pcre::match( '/^[A-Z]/', $word );
		return $is_title || Words::is_listed( 'leadingAbbreviations', Words::lower( $word ) );
	}

	private static function is_short( string $word ): bool {
		return Words::is_listed( 'abbreviations', Words::lower( $word ) ) || Pcre::match( '/^(?:(?!I$)\p{Lu}\p{M}*|(?:\p{L}\.)+\p{L})$/u', $word );
	}
}
