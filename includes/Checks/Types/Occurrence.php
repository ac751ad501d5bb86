<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Bounds;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\ScopedRule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Expression;
use EditorGuidelines\Checks\Text\Words;

/**
 * Something that comes too often, or too seldom, in a paragraph, a sentence or a heading.
 */
final class Occurrence extends ScopedRule {

	public function find( Subject $subject ): iterable {
		$expression = Expression::compile( $this->check['find'], ! empty( $this->check['match_case'] ) );
		foreach ( $this->stretches( $subject ) as list( $run, $at, $text ) ) {
			$count = $expression->count( $text );
			if ( $count < ( $this->check['min'] ?? 0 ) || $count > ( $this->check['max'] ?? $count ) ) {
				$matches       = $expression->matches( $text );
				$hit           = Hit::at( $subject, $run, $at + ( $matches[0]['start'] ?? 0 ), $at + ( $matches[0]['end'] ?? strlen( $text ) ), Bounds::complain( Bounds::describe( $this->check, 'strval' ), $count ) );
				$hit->identity = Words::visible( $text );
				$hit->values   = array( 'count' => array( "$count" ) );
				yield $hit;
			}
		}
	}
}
