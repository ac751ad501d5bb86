<?php

declare( strict_types=1 );

namespace EditorGuidelines\Guidelines;

/**
 * Splits a guideline at its headings. Mirrors src/guidelines/outline.ts.
 */
final class Outline {
	/**
	 * @return list<array{heading: string, level: int, text: string}> A text has its heading's line. What stands above the first heading has level 0.
	 */
	public static function split( string $text ): array {
		$parts                   = array();
		list( $heading, $level ) = array( '', 0 );
		$lines                   = '';
		$fence                   = '';
		foreach ( explode( "\n", str_replace( array( "\r\n", "\r" ), "\n", $text ) ) as $line ) {
			$marks = preg_match( '/^[ \t]*+(`{3,}+(?!.*`)|~{3,})/', $line, $found ) ? $found[1] : '';
			if ( $fence ) {
				$fence = str_starts_with( $marks, $fence ) ? '' : $fence;
			} elseif ( $marks ) {
				$fence = $marks;
			} elseif ( preg_match( '/^ {0,3}(#{1,6})[ \t]++(.+)/', $line, $found ) ) {
				$parts[] = compact( 'heading', 'level' ) + array( 'text' => trim( $lines ) );
				$heading = trim( (string) preg_replace( '/[ \t]#++$/', '', trim( $found[2] ) ) );
				$level   = strlen( $found[1] );
				$lines   = '';
			}
			$lines .= "$line\n";
		}
		$parts[] = compact( 'heading', 'level' ) + array( 'text' => trim( $lines ) );
		return array_values( array_filter( $parts, static fn( array $part ): bool => '' !== $part['text'] ) );
	}
}
