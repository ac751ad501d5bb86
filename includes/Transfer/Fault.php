<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Input\Problem;

/**
 * Why a file cannot be imported, and where in it.
 */
final class Fault {
	public static function of( string $cause, ?int $line = null, array $data = array() ): Problem {
		return new Problem( 'editor_guidelines_import', self::at( $line, $cause ), 400, $data + ( $line ? compact( 'line' ) : array() ) );
	}

	public static function at( ?int $line, string $message ): string {
		/* translators: 1: A line number. 2: What is the matter there. */
		return $line ? sprintf( __( 'Line %1$d: %2$s', 'editor-guidelines' ), $line, $message ) : $message;
	}

	public static function line_of( string $text, int $offset ): int {
		return 1 + substr_count( $text, "\n", 0, $offset );
	}

	/**
	 * Adds the line to a problem that a value on it has.
	 */
	public static function on_line( int $line, callable $step ): void {
		try {
			$step();
		} catch ( Problem $problem ) {
			throw self::of( $problem->getMessage(), $line );
		}
	}
}
