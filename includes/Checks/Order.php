<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

/**
 * Settles which findings of one block are kept, and their order. Mirrors src/checks/order.ts.
 */
final class Order {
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
		// The number keeps the sort stable on PHP 7.
		$ranks = array_map( static fn( Finding $finding, int $number ): array => array( $finding->hit->run, $finding->hit->start, $number ), $findings, array_keys( $findings ) );
		sort( $ranks );
		return array_map( static fn( array $rank ): Finding => $findings[ $rank[2] ], $ranks );
	}
}
