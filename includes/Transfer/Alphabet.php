<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Checks\Text\Words;

/**
 * Finds the A to Z among chapters, and gathers its entries into ranges of letters.
 */
final class Alphabet {
	private const RANGES = 9;

	/** Fewer chapters than this may be in order by chance. */
	private const SHORTEST = 20;

	/**
	 * @param list<Chapter> $chapters
	 */
	public static function is_in_order( array $chapters ): bool {
		$initials = array_map( array( self::class, 'initial' ), $chapters );
		return count( array_unique( $initials ) ) > 1 && self::end_of_run( $initials, 0 ) === count( $initials );
	}

	/**
	 * @param list<Chapter> $chapters
	 * @return list<Chapter> The same, with a range in the place of the entries that it holds.
	 */
	public static function gather( array $chapters ): array {
		// Beside chapters called A, B and C, one called "Term collections" does not belong under T.
		$letters = array_filter( $chapters, static fn( Chapter $chapter ): bool => 1 === mb_strlen( $chapter->title ) );
		if ( count( $letters ) >= self::SHORTEST && count( $letters ) < count( $chapters ) ) {
			$first  = (int) array_key_first( $letters );
			$others = array_values( array_diff_key( $chapters, $letters ) );
			array_splice( $others, $first, 0, self::gather( array_values( $letters ) ) );
			return $others;
		}

		$initials = array_map( array( self::class, 'initial' ), $chapters );
		$gathered = array();
		for ( $start = 0, $count = count( $chapters ); $start < $count; $start = $end ) {
			$end          = self::end_of_run( $initials, $start );
			$run          = array_slice( $chapters, $start, $end - $start );
			$its_initials = array_slice( $initials, $start, $end - $start );
			$is_alphabet  = count( $run ) >= self::SHORTEST && count( array_unique( $its_initials ) ) > 2;
			array_push( $gathered, ...( $is_alphabet ? self::ranges( $run, $its_initials ) : $run ) );
		}
		return $gathered;
	}

	/**
	 * One entry out of place, as "the Web" under W, does not end a run.
	 *
	 * @param list<string> $initials
	 */
	private static function end_of_run( array $initials, int $start ): int {
		for ( $end = $start + 1; isset( $initials[ $end ] ); $end++ ) {
			$is_lone_stray = $end - $start > 2 && max( $initials[ $end ], $initials[ $end + 1 ] ?? '' ) >= $initials[ $end - 2 ];
			if ( $initials[ $end ] < $initials[ $end - 1 ] && ! $is_lone_stray ) {
				break;
			}
		}
		return $end;
	}

	/**
	 * @param list<Chapter> $run
	 * @param list<string>  $initials
	 * @return list<Chapter>
	 */
	private static function ranges( array $run, array $initials ): array {
		$size   = max( 3, (int) ceil( count( array_unique( $initials ) ) / self::RANGES ) );
		$groups = array();
		$seen   = array();
		foreach ( $run as $place => $chapter ) {
			$initial = $initials[ $place ];
			if ( $initial > (string) end( $seen ) && $initial <= ( $initials[ $place + 1 ] ?? $initial ) ) {
				$seen[] = $initial;
			}
			$groups[ intdiv( max( 0, count( $seen ) - 1 ), $size ) ][] = $chapter;
		}
		$ranges = array();
		foreach ( array_chunk( $seen, $size ) as $number => $letters ) {
			$ranges[] = new Chapter( mb_strtoupper( implode( '–', array_unique( array( $letters[0], end( $letters ) ) ) ) ), 2, "\n\n", $groups[ $number ] );
		}
		return $ranges ? $ranges : $run;
	}

	/**
	 * Empty for a number or a sign, which come first.
	 */
	private static function initial( Chapter $chapter ): string {
		return preg_match( '/^[^\pL\pN]*+(\pL)/u', Words::key( mb_substr( $chapter->label(), 0, 20 ) ), $found ) ? $found[1] : '';
	}
}
