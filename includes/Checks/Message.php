<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Text\Pcre;

/**
 * Fills in a check's own message. Mirrors src/checks/message.ts.
 */
final class Message {

	public static function fill_in( string $message, Hit $hit ): string {
		if ( false === strpos( $message, '{' ) ) {
			return $message;
		}
		$values = $hit->values + array(
			'found' => array( $hit->text ),
			'use'   => array_merge( (array) $hit->replacement, $hit->alternatives ),
		);
		// Each of several gets the quotation marks that are around the placeholder.
		return Pcre::map(
			'/([\'"“‘]?)\{(found|use|count)\}([\'"”’]?)/u',
			static function ( array $found ) use ( $values ): string {
				list( , $opens, $name, $closes ) = $found;
				/* translators: Between two choices. */
				return $opens . implode( "$closes " . __( 'or', 'editor-guidelines' ) . " $opens", empty( $values[ $name ] ) ? array( '…' ) : $values[ $name ] ) . $closes;
			},
			$message
		);
	}
}
