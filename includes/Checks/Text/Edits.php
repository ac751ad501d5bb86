<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * Replaces text inside markup, and touches no tag. Mirrors src/checks/text/edits.ts.
 */
final class Edits {
	/**
	 * @return list<array{0: int, 1: int, 2: string}> Ranges of the markup, and what goes in their place.
	 */
	public static function replace( Run $run, int $start, int $end, string $replacement ): array {
		$pieces = array_values( array_filter( $run->pieces, static fn( array $piece ): bool => $piece[0] < $end && $piece[1] > $start ) );
		if ( ! $pieces ) {
			return array();
		}

		// Leaving what the two have in common keeps the formatting inside a word where it was.
		list( $from, $to, $inserted ) = self::narrow( $run->text, $start, $end, $replacement );
		$receiver                     = array_find_key( $pieces, static fn( array $piece ): bool => $piece[1] > $from || ( $piece[1] === $from && $from === $to ) ) ?? count( $pieces ) - 1;

		// Unless that would empty a link or a format: then it gets the whole replacement.
		if ( array_any( $pieces, static fn( array $piece ): bool => $piece[4] > 0 && $piece[0] >= $from && $piece[1] <= $to ) ) {
			list( $from, $to, $inserted ) = array( $start, $end, $replacement );
			$formats                      = array_column( $pieces, 4 );
			$receiver                     = array_search( max( $formats ), $formats, true );
		}

		$edits = array();
		foreach ( $pieces as $index => $piece ) {
			$edits[] = array(
				self::to_source( $piece, $from ),
				self::to_source( $piece, $to ),
				$index === $receiver ? htmlspecialchars( $inserted, ENT_NOQUOTES, 'UTF-8' ) : '',
			);
		}
		return $edits;
	}

	/**
	 * @param list<array{0: int, 1: int, 2: string}> $edits In order, and not overlapping.
	 */
	public static function apply( string $source, array $edits ): string {
		$result = '';
		$cursor = 0;
		foreach ( $edits as list( $from, $to, $text ) ) {
			$result .= substr( $source, $cursor, max( 0, $from - $cursor ) ) . $text;
			$cursor  = max( $cursor, $to );
		}
		return $result . substr( $source, $cursor );
	}

	/**
	 * @return array{0: int, 1: int, 2: string}
	 */
	private static function narrow( string $text, int $start, int $end, string $replacement ): array {
		$old = (array) preg_split( '//u', substr( $text, $start, $end - $start ), -1, PREG_SPLIT_NO_EMPTY );
		$new = (array) preg_split( '//u', $replacement, -1, PREG_SPLIT_NO_EMPTY );
		while ( $old && $new && $old[0] === $new[0] ) {
			$start += strlen( (string) array_shift( $old ) );
			array_shift( $new );
		}
		while ( $old && $new && end( $old ) === end( $new ) ) {
			$end -= strlen( (string) array_pop( $old ) );
			array_pop( $new );
		}
		return array( $start, $end, implode( '', $new ) );
	}

	/**
	 * An entity is a piece of its own, so inside any other piece text and markup run in step.
	 */
	private static function to_source( array $piece, int $offset ): int {
		return $offset >= $piece[1] ? $piece[3] : $piece[2] + max( 0, $offset - $piece[0] );
	}
}
