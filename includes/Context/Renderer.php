<?php

declare( strict_types=1 );

namespace EditorGuidelines\Context;

/**
 * Writes sections as Markdown or XML. Mirrors src/context/render.ts.
 */
final class Renderer {
	/**
	 * @param array[] $sections Least specific first, which is the order in which they are left out.
	 * @return array{text: string, omitted: list<string>}
	 */
	public static function render( array $sections, string $format, ?int $max_chars ): array {
		list( $open, $gap, $close ) = 'xml' === $format ? array( "<guidelines>\n", "\n", "\n</guidelines>" ) : array( '', "\n\n", '' );

		$write   = static fn( array $section ): string => 'xml' === $format ? self::xml( $section ) : self::markdown( $section );
		$size_of = static fn( array $section ): int => mb_strlen( $write( $section ) . $gap, 'UTF-8' );
		$room    = $max_chars - strlen( $open . $close ) + strlen( $gap );
		$omitted = array();
		if ( null !== $max_chars && array_sum( array_map( $size_of, $sections ) ) > $room ) {
			list( 'kept' => $sections, 'omitted' => $omitted ) = Fit::into( $sections, $room, $size_of );
		}
		return array( 'text' => $sections ? $open . implode( $gap, array_map( $write, $sections ) ) . $close : '' ) + compact( 'omitted' );
	}

	private static function markdown( array $section ): string {
		$parts = array(
			'## ' . ( 'block' === $section['kind'] ? 'Block: ' : '' ) . $section['label'],
			$section['text'],
			implode( "\n", array_map( static fn( array $check ): string => "- [$check[0]] $check[1]", $section['checks'] ) ),
		);
		foreach ( $section['variants'] as $key => $text ) {
			array_push( $parts, "### $key", $text );
		}
		return implode( "\n\n", array_diff( $parts, array( '' ) ) );
	}

	private static function xml( array $section ): string {
		$lines = array(
			sprintf( '<%s name="%s">', $section['kind'], self::escape( $section['label'], ENT_COMPAT ) ),
			self::escape( $section['text'] ),
		);
		foreach ( $section['checks'] as list( $level, $text ) ) {
			$lines[] = "<check level=\"$level\">" . self::escape( $text ) . '</check>';
		}
		foreach ( $section['variants'] as $key => $text ) {
			$lines[] = sprintf( '<variant name="%s">%s</variant>', self::escape( $key, ENT_COMPAT ), self::escape( $text ) );
		}
		$lines[] = "</{$section['kind']}>";
		return implode( "\n", array_diff( $lines, array( '' ) ) );
	}

	/**
	 * XML has no way to write most control characters.
	 */
	private static function escape( string $text, int $quotes = ENT_NOQUOTES ): string {
		return (string) preg_replace( '/[^\t\n\r -\x{FFFD}\x{10000}-\x{10FFFF}]/u', "\u{FFFD}", htmlspecialchars( $text, $quotes, 'UTF-8' ) );
	}
}
