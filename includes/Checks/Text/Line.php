<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * A line as the words whose capitals can be judged. Mirrors src/checks/text/line.ts.
 */
final class Line {
	/** Masked text stands as a word. So do a file name, a handle and a tag, whole. */
	private const WORD   = '/\x01++|[@#]?[\p{L}\p{N}][\p{L}\p{M}\p{N}\x{AD}]*+(?:[\'’._][\p{L}\p{N}][\p{L}\p{M}\p{N}]*+){0,8}/u';
	private const PLAIN  = '/^([A-Za-z][a-z]{0,23}(?:n[\'’]t)?)(?:[\'’](?:s|re|ve|ll|d))?$/u';
	private const PREFIX = '/^(?:un|re|non|pre|sub|multi|inter|auto|back|over|under)(?=.{4})/';
	private const OPENS  = '/[.:!?…—–|•·>→([“"„«‘\x0B]| [-\/\'] ?|\)/u';

	public static function count_words( string $line ): int {
		return Pcre::count( self::WORD, $line );
	}

	/**
	 * @return list<Word>
	 */
	public static function words_of( string $line ): array {
		$words = array();
		$end   = 0;
		$last  = '';
		foreach ( Pcre::all( self::WORD, $line, PREG_OFFSET_CAPTURE )[0] as list( $text, $start ) ) {
			$word             = new Word();
			$word->text       = $text;
			$word->start      = $start;
			$word->key        = Pcre::match( self::PLAIN, $text, $plain ) ? strtolower( str_replace( '’', "'", $plain[1] ) ) : '';
			$word->is_capital = ord( $text[0] ) >= ord( 'A' ) && ord( $text[0] ) <= ord( 'Z' );
			$word->gap        = substr( $line, $end, $start - $end );
			$word->is_first   = ! $end || ( ' ' !== $word->gap && Pcre::match( self::OPENS, $word->gap ) && 'vs' !== lcfirst( $last ) );
			$word->is_joined  = ! $word->is_first && in_array( $word->gap, array( ' ', "\u{A0}", '-' ), true );

			$words[] = $word;
			$end     = $start + strlen( $text );
			$last    = $text;
		}
		return $words;
	}

	public static function is_common( string $key ): bool {
		return WordLists::is_english( $key, 'common' ) || Words::is_listed( 'neverNames', $key ) || Words::is_listed( 'newWords', $key );
	}

	public static function is_known( string $key ): bool {
		$is_listed = self::is_common( $key ) || WordLists::is_english( $key, 'rare' );
		return $is_listed || self::is_common( Pcre::replace( self::PREFIX, '', $key ) ) || ( strlen( $key ) > 7 && Pcre::match( '/(?:ing|ed)$/', $key ) );
	}

	/**
	 * Whether it is in lower case, though Title Case would give it a capital.
	 */
	public static function is_small( Word $word ): bool {
		$lacks_capital = strlen( $word->key ) > 1 && ! $word->is_capital && ! Words::is_listed( 'minor', $word->key );
		return $lacks_capital && ( '' === $word->gap || Pcre::match( '/[ \x{A0}\n\x0B]$/uD', $word->gap ) );
	}

	/**
	 * Whether an English word in lower case shows that the line is not in Title Case.
	 *
	 * @param list<Word> $words
	 */
	public static function is_running_text( array $words ): bool {
		return array_any( $words, static fn( Word $word ): bool => self::is_small( $word ) && self::is_known( $word->key ) );
	}
}
