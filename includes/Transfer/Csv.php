<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

/**
 * Writes CSV whose cells a spreadsheet keeps as text. Mirrors src/guidelines/csv.ts.
 */
final class Csv {
	/** What a spreadsheet would take for a formula, after any apostrophes that the text itself starts with. */
	private const FORMULA = "'*(?:[=+@\\t\\r-]|\\s+[=+@-])";

	/**
	 * @param array<int|string> $cells
	 */
	public static function line( array $cells ): string {
		return implode( ',', array_map( array( self::class, 'cell' ), array_map( 'strval', $cells ) ) ) . "\r\n";
	}

	/**
	 * Takes off the apostrophe that line() put on.
	 */
	public static function unguard( string $cell ): string {
		return preg_match( "/^'" . self::FORMULA . '/', $cell ) ? substr( $cell, 1 ) : $cell;
	}

	private static function cell( string $text ): string {
		$text = preg_match( '/^' . self::FORMULA . '/', $text ) ? "'$text" : $text;
		return preg_match( '/[",;\t\r\n]|^\s|\s$/', $text ) ? '"' . str_replace( '"', '""', $text ) . '"' : $text;
	}
}
