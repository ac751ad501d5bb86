<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Input\Problem;

/**
 * What is wrong with a file, and where in it.
 */
final class Fault {
	private const WARNINGS_SHOWN = 200;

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
	 * @param list<string> $warnings
	 * @return list<string> As many as anyone would read.
	 */
	public static function shorten( array $warnings ): array {
		/* translators: %d: A number. */
		$rest = sprintf( __( 'Further warnings: %d.', 'editor-guidelines' ), count( $warnings ) - self::WARNINGS_SHOWN );
		return count( $warnings ) > self::WARNINGS_SHOWN ? array_merge( array_slice( $warnings, 0, self::WARNINGS_SHOWN ), array( $rest ) ) : $warnings;
	}
}
