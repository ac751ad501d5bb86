<?php

declare( strict_types=1 );

namespace EditorGuidelines\Manage;

use Text_Diff;
use Text_Diff_Op_copy;

/**
 * The part of Merge that combines two edits of a text, by sentence and line.
 */
final class TextMerge {
	/** Each piece starts with the space before it, so that adding one does not change the one before. */
	private const BOUNDARY = '/(?<=\S)(?=[ \t\r]*+\n)|(?<=[.!?])(?=\s)|(?<=[。！？])/u';

	/** The time that a comparison takes can grow with the square of this. */
	private const MAX_PIECES = 4000;

	/**
	 * @param callable(string, string): string $clash Chooses between my wording of a passage and theirs.
	 */
	public static function merge( string $base, string $mine, string $theirs, callable $clash ): string {
		$split  = static fn( string $text ): array => '' === $text ? array() : (array) preg_split( self::BOUNDARY, "\n$text", -1, PREG_SPLIT_NO_EMPTY );
		$pieces = array_map( $split, compact( 'base', 'mine', 'theirs' ) );
		if ( max( array_map( 'count', $pieces ) ) > self::MAX_PIECES ) {
			return $clash( $mine, $theirs );
		}

		$merged = '';
		$done   = 0;
		// How many pieces each side has gained up to here.
		$shift = array_fill_keys( array( 'mine', 'theirs' ), 0 );
		foreach ( self::passages( $pieces ) as list( $start, $end, $gains ) ) {
			$sides = array();
			foreach ( $gains as $side => $gain ) {
				$sides[ $side ]  = array_slice( $pieces[ $side ], $start + $shift[ $side ], $end - $start + $gain );
				$shift[ $side ] += $gain;
			}
			$merged .= implode( '', array_slice( $pieces['base'], $done, $start - $done ) ) . self::settle( $sides, $start === $end, $clash );
			$done    = $end;
		}
		return (string) preg_replace( '/^\s/', '', $merged . implode( '', array_slice( $pieces['base'], $done ) ) );
	}

	/**
	 * @param array<string, array> $sides The passage as it is on each side that changed it.
	 */
	private static function settle( array $sides, bool $is_new, callable $clash ): string {
		$texts = array_map( static fn( array $pieces ): string => implode( '', $pieces ), $sides );
		if ( 1 === count( array_unique( $texts ) ) ) {
			return (string) reset( $texts );
		}
		// What one side added may be part of what the other added, as after a save whose answer was lost.
		$all        = array_merge( $sides['mine'], $sides['theirs'] );
		$holds_both = $is_new ? array_find_key( $sides, static fn( array $pieces ): bool => ! array_diff( $all, $pieces ) ) : null;
		return $holds_both ? $texts[ $holds_both ] : $clash( $texts['mine'], $texts['theirs'] );
	}

	/**
	 * The stretches of the base that were changed. Changes that overlap, or add at the same place, make one.
	 *
	 * @param array<string, array> $pieces
	 * @return array<int, array> Each one's start and end, and how many pieces it gained on each side that changed it.
	 */
	private static function passages( array $pieces ): array {
		$changes = array_merge( self::changes( $pieces, 'mine' ), self::changes( $pieces, 'theirs' ) );
		sort( $changes );
		$passages = array();
		foreach ( $changes as list( $start, $end, $side, $gain ) ) {
			$last = end( $passages );
			if ( $last && ( $start < $last[1] || $end === $last[0] ) ) {
				array_pop( $passages );
			} else {
				$last = array( $start, $end, array() );
			}
			$passages[] = array( $last[0], max( $last[1], $end ), array( $side => ( $last[2][ $side ] ?? 0 ) + $gain ) + $last[2] );
		}
		return $passages;
	}

	/**
	 * @param array<string, array> $pieces
	 * @return list<array{int, int, string, int}>
	 */
	private static function changes( array $pieces, string $side ): array {
		// @phpstan-ignore requireOnce.fileNotFound (WordPress is not there when the code is analysed.)
		require_once ABSPATH . 'wp-includes/wp-diff.php';
		// Text_Diff would take the line breaks out of the pieces themselves.
		$diff    = new Text_Diff( 'native', array( array_map( 'sha1', $pieces['base'] ), array_map( 'sha1', $pieces[ $side ] ) ) );
		$changes = array();
		$place   = 0;
		foreach ( $diff->getDiff() as $step ) {
			if ( ! $step instanceof Text_Diff_Op_copy ) {
				$changes[] = array( $place, $place + $step->norig(), $side, $step->nfinal() - $step->norig() );
			}
			$place += $step->norig();
		}
		return $changes;
	}
}
