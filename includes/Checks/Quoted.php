<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Text\Quotations;
use EditorGuidelines\Checks\Text\Ranges;

/**
 * Keeps checks of wording out of what someone else said. Mirrors src/checks/quoted.ts.
 */
final class Quoted {
	public const BLOCKS = array( 'core/quote', 'core/pullquote' );

	public static function are_checked_by( Rule $rule ): bool {
		$choice = $rule->check['quotations'] ?? null;
		return null === $choice ? 'required' === $rule->level() || in_array( $rule->entry, self::BLOCKS, true ) : 'check' === $choice;
	}

	/**
	 * Marks the findings that are in a quotation, and drops those whose check skips them.
	 *
	 * @param list<Finding> $findings
	 * @return list<Finding>
	 */
	public static function sort_out( Subject $subject, array $findings ): array {
		$known = array();
		foreach ( $findings as $number => $finding ) {
			$hit = $finding->hit;
			if ( $hit->run < 0 ) {
				continue;
			}
			$known[ $hit->run ] ??= new Ranges( self::ranges( $subject, $hit->run ) );
			if ( $known[ $hit->run ]->is_empty() || false === ( Declarations::of( $finding->rule->check['type'] )['wording'] ?? true ) ) {
				continue;
			}
			self::mark( $hit, $subject->markup->runs[ $hit->run ]->text, $known[ $hit->run ]->overlapping( $hit->start, $hit->end ) );
			if ( $hit->is_quoted && ! self::are_checked_by( $finding->rule ) ) {
				unset( $findings[ $number ] );
			}
		}
		return array_values( $findings );
	}

	/**
	 * @param array<array{0: int, 1: int}> $ranges Those that the hit overlaps.
	 */
	private static function mark( Hit $hit, string $text, array $ranges ): void {
		$parts = array();
		foreach ( $ranges as list( $from, $to ) ) {
			$hit->is_quoted = $hit->is_quoted || $from <= $hit->start;
			$parts[]        = substr( $text, max( $from, $hit->start ), min( $to, $hit->end ) - max( $from, $hit->start ) );
		}
		// It is quoted if it starts in a quotation or is mostly in one, as a sentence with "she said" is.
		if ( $parts && ! $hit->is_quoted ) {
			$hit->is_quoted = 2 * mb_strlen( implode( '', $parts ) ) > mb_strlen( substr( $text, $hit->start, $hit->end - $hit->start ) );
		}
		$is_lost = static fn( string $part ): bool => ! str_contains( $hit->replacement ?? '', $part );
		if ( ! $hit->is_quoted && ! $hit->changes && array_any( $parts, $is_lost ) ) {
			$hit->replacement = null;
		}
	}

	/**
	 * @return array<array{0: int, 1: int}>
	 */
	public static function ranges( Subject $subject, int $number ): array {
		$run = $subject->markup->runs[ $number ];
		if ( $run->is_quoted || $subject->is_quoted ) {
			return array( array( 0, strlen( $run->prose ) ) );
		}
		$ranges = Quotations::in( $run->prose );
		foreach ( $subject->markup->elements_in( $number ) as $element ) {
			if ( 'q' === $element->tag ) {
				$ranges[] = array( $element->start, $element->end ?? strlen( $run->prose ) );
			}
		}
		return $ranges;
	}
}
