<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Problem;

/**
 * Turns a file's bytes into UTF-8 with "\n" between lines, however it was saved.
 */
final class Decoder {
	private const MARKS = array(
		"\xFF\xFE\0\0" => 'UTF-32LE',
		"\0\0\xFE\xFF" => 'UTF-32BE',
		"\xFF\xFE"     => 'UTF-16LE',
		"\xFE\xFF"     => 'UTF-16BE',
	);

	private const OTHER_KINDS = array(
		"PK\x03\x04"       => 'Word, Excel or ZIP',
		"\xD0\xCF\x11\xE0" => 'Word or Excel',
		'%PDF-'            => 'PDF',
		'{\rtf'            => 'RTF',
		"\x89PNG"          => 'PNG',
		"\xFF\xD8\xFF"     => 'JPEG',
		"\x1F\x8B"         => 'gzip',
	);

	/**
	 * @param list<string> $warnings Gets one if the encoding had to be guessed.
	 */
	public static function decode( string $bytes, array &$warnings ): string {
		foreach ( self::OTHER_KINDS as $signature => $kind ) {
			if ( 0 === strpos( $bytes, $signature ) ) {
				throw self::other_kind( $kind );
			}
		}

		$text = self::from_wide( $bytes ) ?? $bytes;
		// Two marks are what a tool leaves that adds one without looking. Ctrl-Z ends a DOS file.
		$text = (string) preg_replace( array( '/^(?:\xEF\xBB\xBF)+|\x1A$/D', '/\r*\n|\r/' ), array( '', "\n" ), $text );
		if ( preg_match( '/[\x00-\x08\x0E-\x1F]/', $text, $found, PREG_OFFSET_CAPTURE ) ) {
			throw Fault::of( __( 'This is not a text file: it has binary data in it.', 'editor-guidelines' ), Fault::line_of( $text, $found[0][1] ) );
		}
		if ( ! preg_match( '//u', $text ) ) {
			$text       = self::from_legacy( $text, (bool) preg_match( '/^\xEF\xBB\xBF/', $bytes ) );
			$warnings[] = __( 'The file is not in UTF-8, and was read as Windows-1252. Check its accented letters.', 'editor-guidelines' );
		}

		if ( '' === trim( $text ) ) {
			throw Fault::of( __( 'The file is empty.', 'editor-guidelines' ) );
		}
		if ( preg_match( '/^\s*<(\?xml|!doctype|html)\b/i', $text, $found ) ) {
			throw self::other_kind( 0 === strcasecmp( $found[1], '?xml' ) ? 'XML' : 'HTML' );
		}
		return $text;
	}

	public static function other_kind( string $kind ): Problem {
		/* translators: %s: A kind of file, such as PDF. */
		return Fault::of( sprintf( __( 'This kind of file (%s) cannot be imported. Save it as Markdown, CSV or JSON.', 'editor-guidelines' ), $kind ) );
	}

	private static function from_wide( string $bytes ): ?string {
		$encoding = array_find( self::MARKS, static fn( string $name, string $mark ): bool => 0 === strpos( $bytes, $mark ) );
		// With no mark, the ASCII that each of our formats has near its start gives it away.
		if ( ! $encoding && preg_match( '/^(?:..){0,200}?(?:((?:[ -~]\0){4})|(?:\0[ -~]){4})/s', $bytes, $found ) ) {
			$encoding = isset( $found[1] ) ? 'UTF-16LE' : 'UTF-16BE';
		}
		if ( ! $encoding ) {
			return null;
		}
		$text = self::convert( $bytes, $encoding, 'UTF-8' );
		if ( 0 !== strcmp( self::convert( $text, 'UTF-8', $encoding ), $bytes ) ) {
			/* translators: %s: An encoding, such as UTF-16LE. */
			throw Fault::of( sprintf( __( 'The file is cut short, or is not valid %s.', 'editor-guidelines' ), $encoding ), Fault::line_of( $text, strlen( $text ) ) );
		}
		return $text;
	}

	private static function from_legacy( string $text, bool $claims_utf8 ): string {
		$invalid_line = static fn(): int => Fault::line_of( $text, strspn( $text ^ wp_scrub_utf8( $text ), "\0" ) );

		// Western text has a letter or two with an accent at a time. Cyrillic, Greek or Japanese has them in runs.
		if ( ! $claims_utf8 && preg_match( '/[\x81\x8D\x8F\x90\x9D]|[\xC0-\xFF]{4}|[\x80-\xFF]{6}/', $text ) ) {
			throw Fault::of( __( 'The file’s encoding cannot be told. Save it as UTF-8.', 'editor-guidelines' ), $invalid_line() );
		}
		if ( $claims_utf8 || preg_match( '/[\xC2\xC3][\xA0-\xBF]|\xE2\x80[\x80-\xBF]|(?:\xC3|\xE2\x80?)$/D', $text ) ) {
			throw Fault::of( __( 'The file is cut short, or mixes UTF-8 with another encoding. Save it again as UTF-8.', 'editor-guidelines' ), $invalid_line() );
		}
		// The Mac's old code page has its common accented letters where Windows has these signs.
		if ( preg_match( '/[a-z][\x80\x83\x86-\x8A\x8C\x8E\x9F]|[a-z]\xD5[a-z]/', $text ) ) {
			throw Fault::of( __( 'The file’s encoding cannot be told. Save it as UTF-8.', 'editor-guidelines' ), $invalid_line() );
		}
		return self::convert( $text, 'Windows-1252', 'UTF-8' );
	}

	private static function convert( string $text, string $from, string $to ): string {
		if ( ! function_exists( 'mb_convert_encoding' ) ) {
			throw Fault::of( __( 'This server can read only UTF-8. Save the file as UTF-8.', 'editor-guidelines' ) );
		}
		return (string) mb_convert_encoding( $text, $to, $from );
	}
}
