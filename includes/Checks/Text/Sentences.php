<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

use Generator;

/**
 * Splits text into sentences, and counts it. Mirrors src/checks/text/sentences.ts.
 */
final class Sentences {
	private const MARKS    = '.!?…؟۔\x{037E}';
	private const GREEK    = '[\x{0386}-\x{03CE}\x{1F00}-\x{1FFC}]';
	private const FOOTNOTE = '\x01++|[*†‡¹²³⁰⁴-⁹]|\[[^\[\]]{1,20}\]';

	/** What opens a quotation in one language closes it in another. French puts a space before it. */
	private const CLOSERS = '(?:["\'\p{Pi}\p{Pf}\p{Pe}]|' . self::FOOTNOTE . '|\p{Zs}[»›](?![\p{L}\p{N}])){0,12}';

	/** Keyboards give a semicolon for the Greek question mark, and a colon for the Armenian full stop. */
	private const GREEK_MARK    = ';(?<=' . self::GREEK . '{2};|' . self::GREEK . '{2}[»”)];)|;(?= [\x{0386}-\x{03AB}]' . self::GREEK . ')';
	private const ARMENIAN_STOP = ':(?<=[\x{0561}-\x{0587}]:|[\x{0561}-\x{0587}][»”)]:)';
	private const STOP          = '(?<![' . self::MARKS . '])[' . self::MARKS . ']++|' . self::GREEK_MARK . '|' . self::ARMENIAN_STOP;

	/** These need no space after them. */
	private const TIGHT = '(?:[。！？।॥։።፧]|፡፡|::(?<=[\x{1200}-\x{135A}]::)){1,12}';

	/** Georgian has only lower case, so there it says nothing. */
	private const SMALL_WORD = '(?![\x{10D0}-\x{10FF}])\p{Ll}++(?!\p{L})';

	private const END = '/(' . self::STOP . ')' . self::CLOSERS . '(?=[' . Words::SPACE . ']++(' . self::SMALL_WORD . ')?|$)'
		. '|' . self::TIGHT . '(?:["\'\p{Pf}\p{Pe}]|' . self::FOOTNOTE . '){0,12}|(\x0B)/uD';

	private const WORD = '/[' . Words::CJK . ']|[\p{L}\p{N}][^' . Words::SPACE . Words::CJK . '—–\x01।॥։።፧፡]*+/u';

	private const SHORT = 4096;

	/**
	 * As split(), and once for a paragraph of ordinary length.
	 *
	 * @return iterable<array{0: int, 1: int}>
	 */
	public static function of( Run $run, bool $by_line = false ): iterable {
		if ( strlen( $run->prose ) > self::SHORT || false !== strpos( $run->prose, "\x0B" ) ) {
			return self::split( $run->prose, $by_line );
		}
		return $run->sentences ??= iterator_to_array( self::split( $run->prose ), false );
	}

	/**
	 * @param bool $by_line Whether a line break ends one too, as in an address or a verse.
	 * @return Generator<array{0: int, 1: int}> Where each starts and ends.
	 */
	public static function split( string $text, bool $by_line = false ): Generator {
		$stops  = new FullStops( $text );
		$start  = 0;
		$offset = 0;
		while ( Pcre::match( self::END, $text, $found, PREG_OFFSET_CAPTURE, $offset ) ) {
			$at       = $found[0][1];
			$offset   = $at + strlen( $found[0][0] );
			$is_break = isset( $found[3] );
			$may_end  = $is_break ? $by_line : ! isset( $found[2] ) && ! self::numbers_item( $text, $at );
			if ( $may_end && ( '.' !== ( $found[1][0] ?? '' ) || ! $stops->continues( $at, $offset ) ) ) {
				yield from self::trimmed( $text, $start, $offset );
				$start = $offset;
			}
		}
		if ( $start < strlen( $text ) ) {
			yield from self::trimmed( $text, $start, strlen( $text ) );
		}
	}

	/**
	 * False, and quickly, for most texts that have no more words than this.
	 */
	public static function may_exceed( string $text, int $words ): bool {
		return substr_count( $text, ' ' ) >= $words || '' !== trim( str_replace( '’', '', $text ), ' ..~' );
	}

	public static function count_words( string $text ): int {
		return Pcre::count( self::WORD, $text );
	}

	/**
	 * Above zero for a text with too much Thai, Lao, Tibetan, Burmese or Khmer, whose words only a
	 * dictionary can count. The figures of several texts can be added up.
	 */
	public static function uncountability( string $text, int $words ): int {
		return 2 * Pcre::count( '/[\x{0E00}-\x{109F}\x{1780}-\x{17FF}]/u', $text ) - 3 * $words;
	}

	/**
	 * An accent or a joined emoji adds nothing.
	 */
	public static function count_characters( string $text ): int {
		return mb_strlen( Pcre::replace( '/\x{200D}.?|[\p{M}\x{AD}\x{1F3FB}-\x{1F3FF}]/u', '', Words::visible( $text ) ), 'UTF-8' );
	}

	/**
	 * Whether a mark follows the number of an item in a list that was typed by hand.
	 */
	private static function numbers_item( string $text, int $offset ): bool {
		return $offset < 3 && Pcre::match( '/^[0-9]{1,2}\./', $text );
	}

	/**
	 * @return list<array{0: int, 1: int}> The range without its spaces, or nothing if it has no word.
	 */
	private static function trimmed( string $text, int $start, int $end ): array {
		$first = $start + strspn( $text, ' ', $start, $end - $start );
		if ( $first < $end && '' === trim( $text[ $first ], 'a..zA..Z' ) && '' === trim( $text[ $end - 1 ], '!..~' ) ) {
			return array( array( $first, $end ) );
		}
		$sentence = substr( $text, $start, $end - $start );
		if ( ! Pcre::match( '/[\p{L}\p{N}]/u', $sentence ) ) {
			return array();
		}
		Pcre::match( '/^[' . Words::SPACE . ']*/u', $sentence, $lead );
		Pcre::match( '/(?<![' . Words::SPACE . '])[' . Words::SPACE . ']++$/uD', $sentence, $trail );
		return array( array( $start + strlen( $lead[0] ?? '' ), $end - strlen( $trail[0] ?? '' ) ) );
	}
}
