<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * What a word is, and when two are the same. Mirrors src/checks/text/words.ts.
 */
final class Words {
	/** Stands in for each byte of text that does not count, such as code. */
	public const MASK = "\x01";

	/** Stands for a line break that a reader sees. */
	public const LINE_BREAK = "\v";

	/** The insides of character classes. */
	public const SPACE = '\t-\r\p{Z}\x{200B}';
	public const CJK   = '\x{3005}-\x{3007}\x{3041}-\x{3096}\x{30A1}-\x{30FA}\x{30FC}\x{3400}-\x{9FFF}\x{F900}-\x{FAFF}\x{FF66}-\x{FF9F}\x{20000}-\x{3FFFF}';

	/** Also Thai, Lao, Tibetan, Burmese and Khmer. */
	private const UNSPACED = self::CJK . '\x{0E00}-\x{109F}\x{1780}-\x{17FF}';

	private const LETTERS = '[a-zA-Z0-9_]++|(?![' . self::UNSPACED . '])[\p{L}\p{N}\p{M}\x{AD}\x{200C}\x{2060}\x{FEFF}]';

	/** A word, a character of a script without spaces, or a sign; with the space before it. */
	private const TOKEN = '/[' . self::SPACE . ']*+\K(?:(?:' . self::LETTERS . ')++|[^' . self::SPACE . ']\p{M}*+)/u';

	private const ASCII = "\0..\x7F";

	private const ALIKE = array(
		'’'        => "'",
		'‘'        => "'",
		'ʼ'        => "'",
		'“'        => '"',
		'”'        => '"',
		"\u{2010}" => '-',
		"\u{2011}" => '-',
		"\u{AD}"   => '',
		"\u{200C}" => '',
		"\u{2060}" => '',
		"\u{FE0F}" => '',
		"\u{FEFF}" => '',
	);

	/** @var array<string, string>|null */
	private static ?array $decompositions = null;

	/** @var array<string, array<string, int>>|null */
	private static ?array $lists = null;

	/**
	 * @return list<array{0: string, 1: int}> Each token with its offset.
	 */
	public static function tokens( string $text ): array {
		return Pcre::all( self::TOKEN, $text, PREG_OFFSET_CAPTURE )[0];
	}

	/**
	 * @return list<string>
	 */
	public static function bare_tokens( string $text ): array {
		return Pcre::all( self::TOKEN, $text )[0];
	}

	/**
	 * The same for texts that differ only in spacing, apostrophes, composition and, unless it is kept, case.
	 */
	public static function key( string $text, bool $keep_case = false ): string {
		return self::fold( self::visible( $text ), $keep_case );
	}

	/**
	 * As key(), for text that has no spaces.
	 */
	public static function fold( string $text, bool $keep_case = false ): string {
		$text = '' === trim( $text, self::ASCII ) ? $text : strtr( $text, self::ALIKE );
		if ( '' === trim( $text, self::ASCII ) ) {
			return $keep_case ? $text : strtolower( $text );
		}
		$text = self::decompose( $text );
		return $keep_case ? $text : str_replace( array( 'ς', "i\u{307}" ), array( 'σ', 'i' ), self::lower( $text ) );
	}

	/**
	 * On one line, as a finding quotes it.
	 */
	public static function visible( string $text ): string {
		if ( '' === trim( $text, '!..~' ) ) {
			return $text;
		}
		return trim( Pcre::replace( '/[' . self::SPACE . ']+/u', ' ', str_replace( self::MASK, '', $text ) ), ' ' );
	}

	public static function is_blank( string $text ): bool {
		$first = ord( $text[0] ?? ' ' );
		return ( $first <= 0x20 || $first > 0x7F ) && ! Pcre::match( '/[^' . self::SPACE . '\x01]/u', $text );
	}

	public static function lower( string $text ): string {
		return function_exists( 'mb_strtolower' ) ? mb_strtolower( $text, 'UTF-8' ) : strtolower( $text );
	}

	public static function upper( string $text ): string {
		return function_exists( 'mb_strtoupper' ) ? mb_strtoupper( $text, 'UTF-8' ) : strtoupper( $text );
	}

	public static function capitalize( string $text ): string {
		$first = mb_substr( $text, 0, 1, 'UTF-8' );
		return self::upper( $first ) . substr( $text, strlen( $first ) );
	}

	/**
	 * About so many bytes from an offset on, ending at a whole character.
	 */
	public static function after( string $text, int $offset, int $bytes ): string {
		while ( 0x80 === ( ord( $text[ $offset + $bytes ] ?? ' ' ) & 0xC0 ) ) {
			++$bytes;
		}
		return (string) substr( $text, $offset, $bytes );
	}

	/**
	 * Up to so many bytes before an offset, starting at a whole character.
	 */
	public static function before( string $text, int $offset, int $bytes ): string {
		$start = max( 0, $offset - $bytes );
		return ltrim( substr( $text, $start, $offset - $start ), "\x80..\xBF" );
	}

	/**
	 * Whether a lower-case word is on one of the lists in words.json, which both engines read.
	 */
	public static function is_listed( string $list, string $word ): bool {
		return isset( ( self::$lists ?? self::lists() )[ $list ][ $word ] );
	}

	/**
	 * @return list<string>
	 */
	public static function on( string $list ): array {
		return array_keys( self::lists()[ $list ] );
	}

	/**
	 * @return array<string, array<string, int>>
	 */
	private static function lists(): array {
		$to_set               = static fn( string $words ): array => array_flip( explode( ' ', $words ) );
		return self::$lists ??= array_map( $to_set, wp_json_file_decode( dirname( __DIR__ ) . '/words.json', array( 'associative' => true ) ) );
	}

	/**
	 * From a table, so that the result does not depend on the host having `intl`.
	 */
	private static function decompose( string $text ): string {
		self::$decompositions ??= wp_json_file_decode( __DIR__ . '/decompositions.json', array( 'associative' => true ) );

		$decompose = static fn( array $found ): string => self::$decompositions[ $found[0] ] ?? self::decompose_hangul( $found[0] );
		$text      = Pcre::map( '/[^\x00-\x7F]/u', $decompose, $text );

		// Any fixed order of the marks on a letter will do, as long as it is the one that the other engine uses.
		return Pcre::map(
			'/\p{M}{2,}/u',
			static function ( array $found ): string {
				$marks = (array) preg_split( '//u', $found[0] );
				sort( $marks, SORT_STRING );
				return implode( '', $marks );
			},
			$text
		);
	}

	private static function decompose_hangul( string $character ): string {
		$index = (int) mb_ord( $character, 'UTF-8' ) - 0xAC00;
		if ( $index < 0 || $index >= 11172 ) {
			return $character;
		}
		$final = $index % 28 ? mb_chr( 0x11A7 + $index % 28, 'UTF-8' ) : '';
		return mb_chr( 0x1100 + intdiv( $index, 588 ), 'UTF-8' ) . mb_chr( 0x1161 + intdiv( $index % 588, 28 ), 'UTF-8' ) . $final;
	}
}
