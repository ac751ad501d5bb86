<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

/**
 * Fills in a check's own message. Mirrors src/checks/message.ts.
 */
final class Message {

	private const PLACEHOLDER = '/([\'"“‘]?)\{(found|use|count)\}([\'"”’]?)/u';

	/** @var array<string, list<string>> By message: its text, and after each piece a placeholder's opening mark, name and closing mark. */
	private static array $parsed = array();

	public static function fill_in( string $message, Hit $hit ): string {
		self::$parsed[ $message ] ??= array_map( 'strval', (array) preg_split( self::PLACEHOLDER, wp_scrub_utf8( $message ), -1, PREG_SPLIT_DELIM_CAPTURE ) );

		$parts  = self::$parsed[ $message ];
		$filled = $parts[0];
		for ( $at = 1; isset( $parts[ $at ] ); $at += 4 ) {
			list( $opens, $name, $closes, $rest ) = array_slice( $parts, $at, 4 );

			$own    = 'use' === $name ? array_merge( (array) $hit->replacement, $hit->alternatives ) : array();
			$values = $hit->values[ $name ] ?? ( 'found' === $name ? array( $hit->text ) : $own );
			// Each of several gets the quotation marks that are around the placeholder.
			/* translators: Between two choices. */
			$words   = isset( $values[1] ) ? implode( "$closes " . __( 'or', 'editor-guidelines' ) . " $opens", $values ) : $values[0] ?? '…';
			$filled .= $opens . $words . $closes . $rest;
		}
		return $filled;
	}
}
