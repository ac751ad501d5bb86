<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

/**
 * What a reader left out or guessed, kept to as much as anyone would read.
 */
final class Warnings {
	private const SHOWN = 200;

	/**
	 * @param list<string> $warnings
	 * @return list<string>
	 */
	public static function shorten( array $warnings ): array {
		if ( count( $warnings ) > self::SHOWN ) {
			/* translators: %d: A number. */
			array_splice( $warnings, self::SHOWN, count( $warnings ), sprintf( __( 'Further warnings: %d.', 'editor-guidelines' ), count( $warnings ) - self::SHOWN ) );
		}
		return $warnings;
	}
}
