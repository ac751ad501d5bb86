<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Input\Problem;

/**
 * Names, tells and converts encodings. What it goes by is in encodings.json, which src/convert/decode.ts reads too.
 *
 * There, each of the `names` has what mbstring or iconv calls the superset that files really use, and a pattern for its aliases.
 */
final class Encodings {
	/** A term list's cells are too short to show the signs in encodings.json, so the server knows more. */
	private const FOREIGN_CELL = '/[\x83\x88\x98]|[\xA1-\xFF]{4}|[a-z][\xA3\xA5\xB1\xB3\xB9\xBF][a-z]'
		. '|(?:^|[,;\t"])(?:[\xA1-\xFF]{2,3}|(?:[\xA4-\xBF][@-~\xA1-\xFE]){2,})(?:$|[,;\t"])/m';

	/** Half of Shift_JIS's bytes are plain letters, so it has no runs of others. But "don’t" and "él" are valid in it too. */
	private const JAPANESE_WORD = '/(?<![a-zA-Z\d])[\x{3041}-\x{30FF}\x{4E00}-\x{9FFF}]{2,}+(?![a-z])/u';
	private const JAPANESE_CELL = '/(?:^|[,;\t"])[\x82-\x9F][@-\xFC](?:$|[,;\t"])/m';

	private static array $known;

	/**
	 * @return string Its usual name.
	 */
	public static function name( string $given ): string {
		$key  = strtolower( (string) preg_replace( '/[-_ ]/', '', $given ) );
		$name = array_find_key( self::known( 'names' ), static fn( array $known ): bool => 1 === preg_match( "/^(?:$known[1])$/D", $key ) );
		if ( null !== $name ) {
			return (string) $name;
		}
		if ( preg_match( '/^(?:(?:windows|x?cp)(125[0-8])|iso8859([2-9]|1[013-6])i?)$/D', $key, $found ) ) {
			return isset( $found[2] ) ? "ISO-8859-$found[2]" : "windows-$found[1]";
		}
		/* translators: %s: What was given as an encoding. */
		$message = __( '“%s” is not a known encoding. Name one such as UTF-8, Shift_JIS, GBK or windows-1251.', 'editor-guidelines' );
		throw self::fault( sprintf( $message, mb_substr( wp_scrub_utf8( $given ), 0, 40 ) ) );
	}

	/**
	 * @param string $signs One of the lists in encodings.json, such as `marked`.
	 * @return string|null The name of the first of those signs that the bytes show.
	 */
	public static function tell( string $signs, string $bytes ): ?string {
		$name = array_find_key( self::known( $signs ), static fn( string $sign ): bool => 1 === preg_match( "/$sign/sD", $bytes ) );
		return null === $name ? null : (string) $name;
	}

	/**
	 * @param string $name A usual name.
	 * @return string|null Null if the bytes are not valid in it.
	 */
	public static function to_utf8( string $bytes, string $name ): ?string {
		$from = self::known( 'names' )[ $name ][0] ?? $name;
		if ( 'UTF-8' === $from ) {
			return preg_match( '//u', $bytes ) ? $bytes : null;
		}
		if ( function_exists( 'mb_list_encodings' ) && in_array( strtoupper( $from ), array_map( 'strtoupper', mb_list_encodings() ), true ) ) {
			return mb_check_encoding( $bytes, $from ) ? (string) mb_convert_encoding( $bytes, 'UTF-8', $from ) : null;
		}
		// phpcs:disable WordPress.PHP.NoSilencedErrors -- iconv() has no quiet way to say no.
		if ( ! function_exists( 'iconv' ) || false === @iconv( $from, 'UTF-8', '' ) ) {
			/* translators: %s: An encoding, such as Shift_JIS. */
			throw self::fault( sprintf( __( 'This server cannot read %s. Save the file as UTF-8.', 'editor-guidelines' ), $name ) );
		}
		$text = @iconv( $from, 'UTF-8', $bytes );
		// phpcs:enable
		return false === $text ? null : $text;
	}

	/**
	 * Whether bytes that are not UTF-8 would make likely text in Windows-1252.
	 */
	public static function is_western( string $bytes ): bool {
		if ( self::tell( 'not_western', $bytes ) || preg_match( self::FOREIGN_CELL, $bytes ) ) {
			return false;
		}
		$japanese = function_exists( 'mb_list_encodings' ) ? self::to_utf8( $bytes, 'Shift_JIS' ) : null;
		return null === $japanese || ! ( preg_match( self::JAPANESE_WORD, $japanese ) || preg_match( self::JAPANESE_CELL, $bytes ) );
	}

	/**
	 * One that naming the right encoding would fix, which `data.encoding` tells the import screen.
	 */
	public static function fault( string $cause, ?int $line = null ): Problem {
		return Fault::of( $cause, $line, array( 'encoding' => true ) );
	}

	private static function known( string $part ): array {
		self::$known ??= wp_json_file_decode( __DIR__ . '/encodings.json', array( 'associative' => true ) );
		return self::$known[ $part ];
	}
}
