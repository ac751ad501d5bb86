<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

/**
 * Settles which findings of one block are kept, and their order. Mirrors src/checks/order.ts.
 */
final class Order {
	/**
	 * @param list<Finding> $findings
	 * @return list<Finding> Those that are kept, by position.
	 */
	public static function settle( array $findings ): array {
		$sorted = self::by_position( $findings );
		$last   = null;
		foreach ( $sorted as $finding ) {
			$hit = $finding->hit;
			if ( $hit->is_correct || ( $last && $last->run === $hit->run && $last->end > $hit->start ) ) {
				return self::by_position( self::keep_longest_terms( $findings ) );
			}
			$last = $hit;
		}
		return $sorted;
	}

	/**
	 * Where terms overlap, the longest wins, even across checks that are not `literal`; then the more serious, then the first.
	 *
	 * @param list<Finding> $findings
	 * @return list<Finding>
	 */
	public static function keep_longest_terms( array $findings ): array {
		$ranks = array();
		foreach ( $findings as $number => $finding ) {
			if ( $finding->rule instanceof Types\Terms ) {
				$seriousness      = $finding->hit->is_correct ? -1 : array_search( $finding->rule->level(), Definition::LEVELS, true );
				$ranks[ $number ] = array( -mb_strlen( $finding->hit->text, 'UTF-8' ), - (int) $seriousness, $number );
			}
		}
		asort( $ranks );

		$taken = array();
		foreach ( array_keys( $ranks ) as $number ) {
			$hit   = $findings[ $number ]->hit;
			$rule  = $findings[ $number ]->rule;
			$among = empty( $rule->check['literal'] ) ? $hit->run : "$hit->run $rule->entry $rule->index";
			// A longer term cannot lie inside a shorter one, so any overlap covers one of this one's ends.
			$is_free = ! isset( $taken[ $among ][ $hit->start ] ) && ! isset( $taken[ $among ][ $hit->end - 1 ] );
			for ( $offset = $hit->start; $is_free && $offset < $hit->end; $offset++ ) {
				$taken[ $among ][ $offset ] = true;
			}
			if ( ! $is_free || $hit->is_correct ) {
				unset( $findings[ $number ] );
			}
		}
		return array_values( $findings );
	}

	/**
	 * @param list<Finding> $findings
	 * @return list<Finding>
	 */
	public static function by_position( array $findings ): array {
		$hits   = array_column( $findings, 'hit' );
		$runs   = array_column( $hits, 'run' );
		$starts = array_column( $hits, 'start' );
		// The number keeps the sort stable.
		$numbers = array_keys( $findings );
		array_multisort( $runs, $starts, $numbers, $findings );
		return $findings;
	}
}
