<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Input\Memory;
use EditorGuidelines\Input\Problem;

/**
 * Turns a file's bytes into UTF-8 with "\n" between lines, however it was saved.
 */
final class Decoder {
	/** What no text has. */
	public const CONTROL = '[\x00-\x08\x0E-\x1F]';

	/** What the import screen and `convert` read, and the server does not. */
	private const CONVERTIBLE = array( 'Word, Excel or ZIP', 'HTML', '.docx', '.zip', '.html', '.htm' );

	/**
	 * @param string|null  $named    The encoding, which only a byte-order mark outranks. Null to tell it from the bytes.
	 * @param list<string> $warnings
	 * @return array{text: string, encoding: string}
	 */
	public static function read( string $bytes, ?string $named, array &$warnings ): array {
		$kind = Encodings::tell( 'not_text', substr( $bytes, 0, 512 ) );
		if ( $kind ) {
			throw self::other_kind( $kind );
		}

		$named    = null === $named ? null : Encodings::name( $named );
		$stated   = Encodings::tell( 'marked', $bytes ) ?? ( ConvertedFile::is_in( $bytes ) ? 'UTF-8' : $named );
		$encoding = $stated ?? Encodings::tell( 'unmarked', $bytes ) ?? 'UTF-8';
		$text     = 'UTF-8' === $encoding ? $bytes : self::convert( $bytes, $encoding );
		if ( 'UTF' !== substr( $encoding, 0, 3 ) && preg_match( '/[^\x00-\x7F]/u', $bytes ) ) {
			/* translators: %s: An encoding, such as Shift_JIS. */
			$warnings[] = sprintf( __( 'The file was read as %s, but looks like UTF-8. Check its letters.', 'editor-guidelines' ), $encoding );
		}
		if ( str_contains( $text, "\r" ) || preg_match( '/^\xEF\xBB\xBF/', $text ) || str_ends_with( $text, "\x1A" ) ) {
			// PHP sets aside twice the room that the changed text needs.
			Memory::assert_room_for_file( 2 * strlen( $text ) );
		}
		// Two marks are what a tool leaves that adds one without looking. Ctrl-Z ends a DOS file.
		$text = (string) preg_replace( array( '/^(?:\xEF\xBB\xBF)+|\x1A$/D', '/\r+\n|\r/' ), array( '', "\n" ), $text );
		if ( preg_match( '/' . self::CONTROL . '/', $text, $found, PREG_OFFSET_CAPTURE ) ) {
			throw Fault::of( __( 'This is not a text file: it has binary data in it.', 'editor-guidelines' ), Fault::line_of( $text, $found[0][1] ) );
		}
		if ( ! preg_match( '//u', $text ) ) {
			self::assert_western( $text, null !== $stated );
			$encoding   = 'windows-1252';
			$text       = self::convert( $text, $encoding );
			$warnings[] = __(
				'The file is not in UTF-8, and was read as Windows-1252. Check its accented letters, and name its encoding if they are wrong.',
				'editor-guidelines'
			);
		}

		if ( ! preg_match( '/\S/', $text ) ) {
			throw Fault::of( __( 'The file is empty.', 'editor-guidelines' ) );
		}
		if ( preg_match( '/^\s*<(\?xml|!doctype|html|head|body|meta)\b/i', $text, $found ) ) {
			throw self::other_kind( 0 === strcasecmp( $found[1], '?xml' ) ? 'XML' : 'HTML' );
		}
		return compact( 'text', 'encoding' );
	}

	public static function other_kind( string $kind ): Problem {
		/* translators: %s: A kind of file, such as HTML. */
		$convert = __(
			'This kind of file (%s) has to be converted first. Use the import screen, or import what the “convert” command prints. Save a spreadsheet as CSV.',
			'editor-guidelines'
		);
		/* translators: %s: A kind of file, such as PDF. */
		$save_as = __(
			'This kind of file (%s) cannot be imported. Save it as Markdown, CSV or JSON, or as .docx or HTML for the import screen or the “convert” command.',
			'editor-guidelines'
		);
		return Fault::of( sprintf( in_array( $kind, self::CONVERTIBLE, true ) ? $convert : $save_as, $kind ) );
	}

	private static function assert_western( string $text, bool $claims_utf8 ): void {
		$is_foreign = ! $claims_utf8 && ! Encodings::is_western( $text );
		if ( $is_foreign || $claims_utf8 || Encodings::tell( 'damaged', $text ) ) {
			$message = $is_foreign
				? __(
					'The file’s encoding cannot be told. Name the encoding, such as Shift_JIS or windows-1251, or save the file as UTF-8.',
					'editor-guidelines'
				)
				: __( 'The file is cut short, or is not all in UTF-8. Name its encoding, or save it again as UTF-8.', 'editor-guidelines' );
			throw Encodings::fault( $message, self::first_line( $text, 'UTF-8' ) );
		}
	}

	private static function convert( string $bytes, string $encoding ): string {
		// One byte may become three.
		Memory::assert_room_for_file( ( str_starts_with( $encoding, 'UTF' ) ? 2 : 3 ) * strlen( $bytes ) );
		$text = Encodings::to_utf8( $bytes, $encoding );
		if ( null === $text ) {
			$line = 'UTF' === substr( $encoding, 0, 3 ) ? Fault::line_of( $bytes, strlen( $bytes ) ) : self::first_line( $bytes, $encoding );
			/* translators: %s: An encoding, such as UTF-16LE. */
			throw Encodings::fault( sprintf( __( 'The file is cut short, or is not valid %s.', 'editor-guidelines' ), $encoding ), $line );
		}
		return $text;
	}

	/**
	 * @return int|null The first line that is not valid in this encoding.
	 */
	private static function first_line( string $bytes, string $encoding ): ?int {
		$offset = 0;
		while ( preg_match( '/[\x80-\xFF].*+/', $bytes, $found, PREG_OFFSET_CAPTURE, $offset ) ) {
			$offset = $found[0][1] + strlen( $found[0][0] );
			if ( null === Encodings::to_utf8( $found[0][0], $encoding ) ) {
				return Fault::line_of( $bytes, $found[0][1] );
			}
		}
		return null;
	}
}
