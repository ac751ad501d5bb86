<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

use Generator;

/**
 * Splits text into sentences, and counts it. Mirrors src/checks/text/sentences.ts.
 */
final class Sentences {
	private const CLOSERS = '["\'”’)\]»」』）\x01]*+';
	private const END     = '/(?<![.!?…؟۔।])([.!?…؟۔।]++)' . self::CLOSERS . '(?=[' . Words::SPACE . ']++(\p{Ll}++(?!\p{L})|[0-9])?|$)|[。！？]++' . self::CLOSERS . '|(\x0B)/uD';
	private const WORD    = '/[' . Words::CJK . ']|[\p{L}\p{N}][^' . Words::SPACE . Words::CJK . '—–\x01]*+/u';

	/**
	 * @param bool $by_line Whether a line break ends one too, as in an address or a verse.
	 * @return Generator<array{0: int, 1: int}> Where each starts and ends.
	 */
	public static function split( string $text, bool $by_line = false ): Generator {
		$start  = 0;
		$offset = 0;
		while ( Pcre::match( self::END, $text, $found, PREG_OFFSET_CAPTURE, $offset ) ) {
			$offset = $found[0][1] + strlen( $found[0][0] );
			if ( isset( $found[3] ) ? $by_line : self::ends_here( $text, $found[0][1], $found[1][0] ?? '', $found[2][0] ?? '' ) ) {
				yield from self::trimmed( $text, $start, $offset );
				$start = $offset;
			}
		}
		yield from self::trimmed( $text, $start, strlen( $text ) );
	}

	/**
	 * Whether the full stop at an offset belongs to an abbreviation or an initial.
	 */
	public static function abbreviates( string $text, int $offset, bool $before_number = false ): bool {
		if ( ! Pcre::match( '/(?<![\p{L}\p{M}\p{N}\'’.])(?:\p{L}\p{M}*\.?){1,8}$/uD', Words::before( $text, $offset, 64 ), $found ) ) {
			return false;
		}
		$word = strtolower( $found[0] );
		return Words::is_listed( 'abbreviations', $word )
			|| ( $before_number && Words::is_listed( 'beforeNumbers', $word ) )
			|| Pcre::match( '/^(?:(?!I$)\p{Lu}\p{M}*|(?:\p{L}\.)+\p{L})$/u', $found[0] );
	}

	public static function count_words( string $text ): int {
		return Pcre::count( self::WORD, $text );
	}

	/**
	 * An accent or a joined emoji adds nothing.
	 */
	public static function count_characters( string $text ): int {
		return mb_strlen( Pcre::replace( '/\x{200D}.?|[\p{M}\x{AD}\x{1F3FB}-\x{1F3FF}]/u', '', Words::visible( $text ) ), 'UTF-8' );
	}

	/**
	 * @param string $next The next word if it is all lower case, or the next digit.
	 */
	private static function ends_here( string $text, int $offset, string $marks, string $next ): bool {
		// The number of an item in a list that was typed by hand.
		if ( $offset < 3 && Pcre::match( '/^[0-9]{1,2}\./', $text ) ) {
			return false;
		}
		$is_number = is_numeric( $next );
		return ( '' === $next || $is_number ) && ( '.' !== $marks || ! self::abbreviates( $text, $offset, $is_number ) );
	}

	/**
	 * @return list<array{0: int, 1: int}> The range without its spaces, or nothing if it has no word.
	 */
	private static function trimmed( string $text, int $start, int $end ): array {
		$sentence = substr( $text, $start, $end - $start );
		if ( ! Pcre::match( '/[\p{L}\p{N}]/u', $sentence ) ) {
			return array();
		}
		Pcre::match( '/^[' . Words::SPACE . ']*/u', $sentence, $lead );
		Pcre::match( '/(?<![' . Words::SPACE . '])[' . Words::SPACE . ']++$/uD', $sentence, $trail );
		return array( array( $start + strlen( $lead[0] ?? '' ), $end - strlen( $trail[0] ?? '' ) ) );
	}
}
