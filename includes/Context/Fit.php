<?php

declare( strict_types=1 );

namespace EditorGuidelines\Context;

use EditorGuidelines\Guidelines\Line;
use EditorGuidelines\Guidelines\Outline;

/**
 * Chooses what to keep of sections that are too long together. Mirrors src/context/fit.ts.
 */
final class Fit {
	/** A longer part of a text gives way by paragraphs, and a longer list of checks apart from its text. */
	private const LONG = 2000;

	/**
	 * Each section is cut to its opening, and the least specific go until the rest fit.
	 * Those then get back a part each in turn, the most specific first, while there is room.
	 *
	 * @param array[]              $sections
	 * @param callable(array): int $size_of
	 * @return array{kept: array[], omitted: list<string>}
	 */
	public static function into( array $sections, int $room, callable $size_of ): array {
		$cuts    = array_map( static fn( array $whole ): array => self::cut( $whole, $size_of ), $sections );
		$omitted = array();
		$room   -= array_sum( array_map( $size_of, array_column( $cuts, 'kept' ) ) );
		while ( $cuts && $room < 0 ) {
			$kept      = array_shift( $cuts )['kept'];
			$room     += $size_of( $kept );
			$omitted[] = $kept['id'];
		}

		$open = array_reverse( array_keys( $cuts ) );
		while ( $open ) {
			foreach ( $open as $turn => $place ) {
				if ( ! self::give_back( $cuts[ $place ], $room, $size_of ) ) {
					unset( $open[ $turn ] );
				}
			}
		}

		foreach ( $cuts as $cut ) {
			$headings = array_column( array_reverse( $cut['rest'] ), 'heading' );
			foreach ( array_unique( array_merge( $headings, $cut['checks_size'] ? array( 'checks' ) : array() ) ) as $name ) {
				$omitted[] = "{$cut['kept']['id']}#$name";
			}
		}
		return array( 'kept' => array_column( $cuts, 'kept' ) ) + compact( 'omitted' );
	}

	private static function cut( array $whole, callable $size_of ): array {
		$rest        = array_reverse( self::pieces( $whole['text'] ) );
		$kept        = array( 'text' => array_pop( $rest )['text'] ?? '' ) + $whole;
		$bare        = array( 'checks' => array() ) + $kept;
		$checks_size = $size_of( $kept ) - $size_of( $bare );
		$checks_size = '' !== $kept['text'] && $checks_size > self::LONG ? $checks_size : 0;
		return compact( 'whole', 'rest', 'checks_size' ) + array( 'kept' => $checks_size ? $bare : $kept );
	}

	/**
	 * @return bool Whether it may take more.
	 */
	private static function give_back( array &$cut, int &$room, callable $size_of ): bool {
		if ( $cut['checks_size'] && $cut['checks_size'] <= $room ) {
			$room                 -= (int) $cut['checks_size'];
			$cut['kept']['checks'] = $cut['whole']['checks'];
			$cut['checks_size']    = 0;
		}
		$more      = "\n\n" . ( end( $cut['rest'] )['text'] ?? '' );
		$bare      = array_fill_keys( array( 'checks', 'variants' ), array() ) + $cut['whole'];
		$size_with = static fn( string $text ): int => $size_of( compact( 'text' ) + $bare );
		$size      = (int) $size_with( ".$more" ) - $size_with( '.' );
		if ( ! $cut['rest'] || $size > $room ) {
			return false;
		}
		$room                -= $size;
		$cut['kept']['text'] .= $more;
		array_pop( $cut['rest'] );
		return true;
	}

	/**
	 * @return list<array{heading: string, text: string}>
	 */
	private static function pieces( string $whole ): array {
		$pieces = array();
		foreach ( Outline::split( $whole ) as list( 'heading' => $heading, 'text' => $part ) ) {
			foreach ( mb_strlen( $part, 'UTF-8' ) > self::LONG ? (array) preg_split( '/\n{2,}/', $part ) : array( $part ) as $text ) {
				// A heading is no use without what it heads.
				if ( $pieces && preg_match( '/^(?:' . Line::HEADING . ' [^\n]*+(?:\n\n|$))++$/D', end( $pieces )['text'] ) ) {
					$text = array_pop( $pieces )['text'] . "\n\n$text";
				}
				$pieces[] = compact( 'heading' ) + array( 'text' => (string) $text );
			}
		}
		return $pieces;
	}
}
