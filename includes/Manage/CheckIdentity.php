<?php

declare( strict_types=1 );

namespace EditorGuidelines\Manage;

use EditorGuidelines\Guidelines\SectionLimits;

/**
 * Tells which check in one list is which in another, however they were edited or ordered.
 *
 * It goes by the checks themselves. A stored ID would be missing from files, from old versions, and from what programs write.
 */
final class CheckIdentity {
	/** What a check is about. Its other fields say how it is to be judged. */
	private const SUBJECT = array( 'rule', 'unit', 'field', 'find', 'patterns', 'pairs' );

	/**
	 * Finds what became of each check.
	 *
	 * @param list<array> $before
	 * @param list<array> $after
	 * @return array<int, int> Places before, by place after.
	 */
	public static function follow( array $before, array $after ): array {
		return self::pair( $before, $after, static fn( array $a, array $b ): bool => ( $a['rule'] ?? null ) === ( $b['rule'] ?? null ) );
	}

	/**
	 * Finds the checks that say the same thing in two lists with no common past.
	 *
	 * @param array<int, array> $ours
	 * @param array<int, array> $others
	 * @return array<int, int> Places in ours, by place in the others.
	 */
	public static function match( array $ours, array $others ): array {
		// A rule of house style is one switch, at any level. Other checks are often given once for each level.
		$role = static fn( array $check ): array => array(
			self::subject( $check ),
			'mechanics' === $check['type'] ? null : $check['level'] ?? 'warning',
			$check['post_types'] ?? array(),
			SectionLimits::limits( $check ),
		);
		return self::pair( $ours, $others, static fn( array $a, array $b ): bool => Merge::same( $role( $a ), $role( $b ) ) );
	}

	/**
	 * Pairs the most alike first.
	 *
	 * @param array<int, array>            $ours
	 * @param array<int, array>            $others
	 * @param callable(array, array): bool $may_pair
	 * @return array<int, int>
	 */
	private static function pair( array $ours, array $others, callable $may_pair ): array {
		$candidates = array();
		foreach ( $others as $place => $other ) {
			foreach ( $ours as $our_place => $our ) {
				if ( $our['type'] === $other['type'] && $may_pair( $our, $other ) ) {
					$candidates[] = array( self::likeness( $our, $other ), -$place, -$our_place );
				}
			}
		}
		rsort( $candidates );

		$pairs = array();
		foreach ( $candidates as list( , $place, $our_place ) ) {
			if ( ! isset( $pairs[ -$place ] ) && ! in_array( -$our_place, $pairs, true ) ) {
				$pairs[ -$place ] = -$our_place;
			}
		}
		return $pairs;
	}

	/**
	 * @return list<bool|int|float> The signs that two checks are one, the surest first.
	 */
	private static function likeness( array $a, array $b ): array {
		list( $ours, $others ) = array( self::words( $a ), self::words( $b ) );
		return array(
			Merge::same( $a, $b ),
			isset( $a['id'], $b['id'] ) && $a['id'] === $b['id'],
			count( array_intersect_key( $ours, $others ) ) / max( 1, count( $ours + $others ) ),
			Merge::same( self::subject( $a ), self::subject( $b ) ),
			count( array_filter( array_keys( $a ), static fn( $name ): bool => Merge::same( $a[ $name ], $b[ $name ] ?? null ) ) ) / count( $a + $b ),
		);
	}

	private static function words( array $check ): array {
		return 'terms' === $check['type'] ? array_column( $check['terms'], 'avoid', 'avoid' ) : array();
	}

	private static function subject( array $check ): array {
		if ( isset( $check['name'] ) && 'mechanics' !== $check['type'] ) {
			return wp_array_slice_assoc( $check, array( 'name', 'unit' ) );
		}
		return wp_array_slice_assoc( $check, 'confirm' === $check['type'] ? array( 'message' ) : self::SUBJECT );
	}
}
