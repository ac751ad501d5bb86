<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text\Expressions;

use EditorGuidelines\Checks\Text\Pcre;

/**
 * The most steps that a backtracking engine could take, known before it starts. Mirrors cost.ts.
 *
 * A text's shape is no less than its length, its longest stretch without a space, and its longest of spaces.
 */
final class Cost {
	public static function round_up( int $size ): int {
		return 1 << strlen( decbin( $size ) );
	}

	/**
	 * @return int[]
	 */
	public static function shape( string $text ): array {
		$longest = static fn( string $pattern, int $least ): int => array_reduce( Pcre::all( $pattern, $text )[0], static fn( int $most, string $stretch ): int => max( $most, self::round_up( mb_strlen( $stretch, 'UTF-8' ) ) ), $least );
		return array( self::round_up( mb_strlen( $text, 'UTF-8' ) ), $longest( '/(?<![^ \x01])[^ \x01]{17,}/u', 16 ), $longest( '/' . Tree::SPACE . '{2,}/u', 1 ) );
	}

	/**
	 * @param int[] $shape
	 */
	public static function worst_case( array $tree, array $shape ): float {
		return $shape[0] * self::of( $tree, $shape )[1];
	}

	private static function takes( array $atom, string $character ): bool {
		return $atom['width'] > 0 && ( false !== stripos( $atom['text'], $character ) || preg_match( Tree::to_pcre( $atom['source'], $atom['ignores_case'] ), $character . strtoupper( $character ) ) );
	}

	/**
	 * The character that it is sure to start with, if that is ASCII.
	 */
	private static function first( array $node ): string {
		if ( 'sequence' === $node['kind'] || 'group' === $node['kind'] ) {
			return $node['parts'] ? self::first( $node['parts'][0] ) : '';
		}
		$first = $node['text'][0] ?? "\0";
		return ord( $first ) >= 0x20 && ord( $first ) < 0x7F ? strtolower( $first ) : '';
	}

	private static function most_rounds( array $node, array $shape ): int {
		if ( Tree::SPACE === ( $node['source'] ?? '' ) ) {
			return $shape[2];
		}
		return $shape[ array_any( Tree::all( $node ), static fn( array $part ): bool => 'reference' === $part['kind'] || ( 'atom' === $part['kind'] && self::takes( $part, ' ' ) ) ) ? 0 : 1 ];
	}

	/**
	 * @param string $next The character that has to follow, if that is known.
	 * @return array In how many ways it can match at one place, and the steps that it takes to try them all.
	 */
	private static function of( array $node, array $shape, string $next = '' ): array {
		$parts = $node['parts'] ?? array();
		switch ( $node['kind'] ) {
			case 'atom':
				return array( 1, 1 );
			case 'reference':
				return array( 1, $shape[0] );
			case 'group':
				return self::of( $parts[0], $shape, $next );
			case 'look':
				return array( 1, self::of( $parts[0], $shape )[1] );
			case 'sequence':
				$sum = array( 1, 1 );
				foreach ( $parts as $place => $part ) {
					$cost = self::of( $part, $shape, isset( $parts[ $place + 1 ] ) ? self::first( $parts[ $place + 1 ] ) : $next );
					$sum  = array( $sum[0] * $cost[0], $sum[1] + $sum[0] * $cost[1] );
				}
				return $sum;
			case 'either':
				// Of those that start with different characters, only one gets further.
				$by_first = array( '' => array( 0, 0 ) );
				foreach ( $parts as $part ) {
					$cost               = self::of( $part, $shape, $next );
					$first              = self::first( $part );
					$by_first[ $first ] = array( ( $by_first[ $first ][0] ?? 0 ) + $cost[0], ( $by_first[ $first ][1] ?? 0 ) + $cost[1] );
				}
				$open = array_shift( $by_first );
				return array( $open[0] + max( 0, 0, ...array_column( $by_first, 0 ) ), $open[1] + max( 0, 0, ...array_column( $by_first, 1 ) ) + count( $parts ) );
			default:
				return self::of_repeat( $node, $shape, $next );
		}
	}

	private static function of_repeat( array $node, array $shape, string $next ): array {
		$inner                = $node['parts'][0];
		list( $ways, $steps ) = self::of( $inner, $shape );
		if ( $node['max'] <= 1 ) {
			return array( $ways + 1, $steps + 1 );
		}
		$rounds = min( $node['max'], self::most_rounds( $inner, $shape ) );
		if ( $ways > 1 ) {
			return array( 2 * $ways ** $rounds, 2 * $ways ** $rounds * $steps );
		}
		// It can end in one place only, if it cannot take what has to follow.
		$is_sure = $node['min'] === $node['max'] || ( '' !== $next && 1 === ( $inner['width'] ?? 0 ) && ! self::takes( $inner, $next ) );
		return array( $is_sure ? 1 : max( 1, $rounds - $node['min'] + 1 ), ( $rounds + 1 ) * ( $steps + 1 ) );
	}
}
