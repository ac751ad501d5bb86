<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Guidelines\Line;
use EditorGuidelines\Input\Limits;

/**
 * Cuts a text into parts that each fit in a guideline.
 */
final class Splitter {
	/** Where to cut, best first: before a heading, the highest first, and then between paragraphs, lines and words. */
	private const PLACES = array( "\n# ", "\n## ", "\n### ", "\n#### ", "\n##### ", "\n###### ", "\n\n", "\n", ' ' );

	public static function fits( string $text ): bool {
		return strlen( $text ) <= Limits::GUIDELINE || mb_strlen( $text ) <= Limits::GUIDELINE;
	}

	/**
	 * @return non-empty-list<string>
	 */
	public static function split( string $text ): array {
		$parts  = array();
		$header = '';
		for ( $offset = 0; true; $offset += $cut - strlen( $header ), $header = self::table_header( $part, substr( $text, $offset, 2 ) ) ) {
			$window = $header . substr( $text, $offset, 4 * Limits::GUIDELINE + 4 );
			if ( self::fits( $window ) ) {
				$parts[] = trim( $window );
				return $parts;
			}
			$window  = mb_substr( $window, 0, Limits::GUIDELINE );
			$cut     = self::place_in( $window );
			$part    = substr( $window, 0, $cut );
			$parts[] = trim( $part );
		}
	}

	/**
	 * Not so early that the part would be a scrap, nor inside a block of code if there is any other place.
	 */
	private static function place_in( string $window ): int {
		$prose = '';
		foreach ( Line::all_in( $window, MarkdownOutline::MAX_INDENT, Line::FENCE ) as $start => $line ) {
			$prose .= substr( $window, strlen( $prose ), $start - strlen( $prose ) );
			// What follows a fence that the window does not close is all code.
			$prose .= str_repeat( 'x', Line::CODE === $line->kind ? strlen( $line->raw ) : strlen( $window ) - strlen( $prose ) );
		}
		foreach ( array( $prose . substr( $window, strlen( $prose ) ), $window ) as $text ) {
			foreach ( self::PLACES as $mark ) {
				$place = (int) strrpos( $text, $mark );
				if ( $place > Limits::GUIDELINE / 10 ) {
					return $place;
				}
			}
		}
		return strlen( $window );
	}

	/**
	 * A table that is cut needs its header again.
	 */
	private static function table_header( string $part, string $next ): string {
		return "\n|" === $next && preg_match( '/^\|.{1,1000}\n\|[-:| ]{1,1000}$/m', substr( $part, (int) strrpos( $part, "\n\n" ) ), $found ) ? $found[0] : '';
	}
}
