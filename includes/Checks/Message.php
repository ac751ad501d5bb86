<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

/**
 * Fills in a check's own message. Mirrors src/checks/message.ts.
 */
final class Message {

	/** @var array<string, list<string>> By message: its text, and after each piece a placeholder's opening mark, name and closing mark. */
	private static array $parsed = array();

	public static function fill_in( string $message, Hit $hit ): string {
		$parts  = self::$parsed[ $message ] ??= array_map( 'strval', (array) preg_split( '/([\'"“‘]?)\{(found|use|count)\}([\'"”’]?)/u', wp_scrub_utf8( $message ), -1, PREG_SPLIT_DELIM_CAPTURE ) );
		$filled = $parts[0];
		for ( $at = 1; isset( $parts[ $at ] ); $at += 4 ) {
			$name   = $parts[ $at + 1 ];
			$values = $hit->values[ $name ] ?? ( 'found' === $name ? array( $hit->text ) : ( 'use' === $name ? array_merge( (array) $hit->replacement, $hit->alternatives ) : array() ) );
			// Each of several gets the quotation marks that are around the placeholder.
			/* translators: Between two choices. */
			$words   = isset( $values[1] ) ? implode( $parts[ $at + 2 ] . ' ' . __( 'or', 'editor-guidelines' ) . ' ' . $parts[ $at ], $values ) : $values[0] ?? '…';
			$filled .= $parts[ $at ] . $words . $parts[ $at + 2 ] . $parts[ $at + 3 ];
		}
		return $filled;
	}
}
