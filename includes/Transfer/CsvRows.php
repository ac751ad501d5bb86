<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Input\Problem;
use Generator;

/**
 * Splits delimited text into rows. fgetcsv() knows no line numbers, and takes an unclosed quote for a long cell.
 */
final class CsvRows {
	private const MAX_COLUMNS = 20000;

	/**
	 * @return Generator<int, list<string>> The trimmed cells of each row that has any, by its first line.
	 */
	public static function split( string $text, string $delimiter ): Generator {
		$stop    = preg_quote( $delimiter, '/' ) . '\n';
		$pattern = "/\\G(?: *+\"((?:[^\"]++|\"\")*+)\" *+|((?! *\")[^$stop]*+))([$stop]|$)/D";
		$line    = 1;
		for ( $offset = 0, $length = strlen( $text ); $offset < $length; ) {
			$blank   = preg_match( "/\\G[ $stop]*\\n/", $text, $found, 0, $offset ) ? $found[0] : '';
			$offset += strlen( $blank );
			$line   += substr_count( $blank, "\n" );
			$first   = $line;
			$cells   = array();
			do {
				if ( ! preg_match( $pattern, $text, $found, 0, $offset ) ) {
					throw self::bad_quote( $text, $offset, $line );
				}
				$offset += strlen( $found[0] );
				$line   += substr_count( $found[0], "\n" );
				$cell    = '' === $found[1] ? $found[2] : str_replace( '""', '"', $found[1] );
				if ( array_push( $cells, self::trim( $cell ) ) > self::MAX_COLUMNS ) {
					throw Fault::of( __( 'This row has too many cells.', 'editor-guidelines' ), $first );
				}
			} while ( $delimiter === $found[3] );

			if ( '' !== implode( '', $cells ) ) {
				yield $first => $cells;
			}
		}
	}

	public static function trim( string $cell ): string {
		return (string) preg_replace( '/^[\s\p{Z}\x{200B}\x{FEFF}]++|(?<![\s\p{Z}\x{200B}\x{FEFF}])[\s\p{Z}\x{200B}\x{FEFF}]++$/uD', '', $cell );
	}

	private static function bad_quote( string $text, int $offset, int $line ): Problem {
		$message = preg_match( '/\G *"(?:[^"]++|"")*+"/', $text, $found, 0, $offset )
			? __(
				'A cell starts with a quotation mark but does not end with one. Put the whole cell in quotes, and double those inside it.',
				'editor-guidelines'
			)
			: __( 'A quotation mark is opened and never closed. The file may be cut short.', 'editor-guidelines' );
		return Fault::of( $message, $line );
	}
}
