<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Facts;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\ScopedRule;
use EditorGuidelines\Checks\Subject;

/**
 * Two spellings in one post. Once both have come, each paragraph with either is told.
 */
final class Consistency extends ScopedRule {
	protected const SPANS_POST = true;

	/** A bit for each side of a pair. */
	private const BOTH = 3;

	public function measure( Subject $subject ) {
		$seen = array();
		foreach ( $this->applies_to( $subject ) ? $this->stretches( $subject ) : array() as list( $run, $at, $text ) ) {
			foreach ( $this->check['pairs'] as $number => $pair ) {
				$one   = array_slice( $this->expression( $pair['one'] )->matches( $text ), -1 )[0] ?? null;
				$other = array_slice( $this->expression( $pair['other'] )->matches( $text ), -1 )[0] ?? null;
				$last  = $one && ( ! $other || $one['start'] > $other['start'] ) ? $one : $other;
				if ( $last ) {
					$message = __( 'Spell a word the same way throughout a post.', 'editor-guidelines' );
					$hit     = Hit::at( $subject, $run, $at + $last['start'], $at + $last['end'], $message );
					$seen[]  = array( $number, ( $one ? 1 : 0 ) + ( $other ? 2 : 0 ), $hit );
				}
			}
		}
		return $seen ? $seen : null;
	}

	public function judge( array $measures, Facts $facts ): iterable {
		$so_far = array();
		foreach ( $measures as $place => $seen ) {
			foreach ( $seen as list( $pair, $sides, $hit ) ) {
				$so_far[ $pair ] = ( $so_far[ $pair ] ?? 0 ) | $sides;
				if ( self::BOTH === $so_far[ $pair ] ) {
					yield array( $place, $hit );
				}
			}
		}
	}
}
