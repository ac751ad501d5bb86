<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Bounds;
use EditorGuidelines\Checks\Declarations;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Sentences;

/**
 * Sentences that have too many words.
 */
final class SentenceLength extends Rule {
	public function describe(): string {
		return Declarations::plural( $this->check, $this->check['max'] );
	}

	public function find( Subject $subject ): iterable {
		foreach ( $subject->markup->runs as $number => $run ) {
			foreach ( Sentences::of( $run, true ) as list( $start, $end ) ) {
				$sentence = substr( $run->prose, $start, $end - $start );
				$count    = Sentences::may_exceed( $sentence, $this->check['max'] ) ? Sentences::count_words( $sentence ) : 0;
				if ( $count > $this->check['max'] && Sentences::uncountability( $sentence, $count ) <= 0 ) {
					yield Hit::at( $subject, $number, $start, $end, Bounds::complain( $this->describe(), $count ) );
				}
			}
		}
	}
}
