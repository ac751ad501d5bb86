<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\ScopedRule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\Words;

/**
 * A word that comes again at once.
 */
final class Repetition extends ScopedRule {

	public function find( Subject $subject ): iterable {
		$is_exact = ! empty( $this->check['match_case'] );
		foreach ( $this->stretches( $subject ) as list( $run, $at, $text ) ) {
			list( $last, $from, $to, $repeats ) = array( '', 0, 0, 0 );
			foreach ( $this->expression( $this->check['find'] )->matches( $text ) as list( 'start' => $start, 'end' => $end ) ) {
				$found   = substr( $text, $start, $end - $start );
				$word    = Words::key( $found, $is_exact );
				$gap     = substr( $text, $to, $start - $to );
				$repeats = '' !== $word && $word === $last && false === strpbrk( $gap, ".!?\x01\x0B" ) ? $repeats + 1 : 0;
				$is_over = $repeats > ( $this->check['max'] ?? 0 ) && ( empty( $this->check['letters_only'] ) || Pcre::match( '/^[\p{L}\p{M}]+$/uD', $word ) );
				if ( $is_over && ! $this->exceptions()->cover( $text, $from, $end ) ) {
					$hit              = Hit::at( $subject, $run, $at + $from, $at + $end, __( 'Do not repeat a word.', 'editor-guidelines' ) );
					$hit->replacement = ' ' === $gap ? (string) substr( $text, $from, $to - $from ) : null;
					$hit->values      = array( 'use' => array( $found ) );
					yield $hit;
				}
				list( $last, $from, $to ) = array( $word, $start, $end );
			}
		}
	}
}
