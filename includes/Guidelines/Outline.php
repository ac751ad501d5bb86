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
		$parts                           = array();
		list( $heading, $level, $lines ) = array( '', 0, '' );
		$in_code                         = false;
		foreach ( Line::all_in( str_replace( array( "\r\n", "\r" ), "\n", $text ) ) as $line ) {
			$in_code = $in_code || Line::FENCE === $line->kind;
			if ( ! $in_code && Line::HEADING === $line->kind && min( 3, $line->spaces() ) === $line->indent ) {
				$parts[]                         = compact( 'heading', 'level' ) + array( 'text' => trim( $lines ) );
				list( $heading, $level, $lines ) = array( $line->content(), strlen( $line->mark ), '' );
			}
			$lines .= "$line->raw\n";
		}
		$parts[] = compact( 'heading', 'level' ) + array( 'text' => trim( $lines ) );
		return array_values( array_filter( $parts, static fn( array $part ): bool => '' !== $part['text'] ) );
	}
}
