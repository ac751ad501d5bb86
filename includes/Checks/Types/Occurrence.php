<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Batch;
use EditorGuidelines\Checks\Bounds;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\ScopedRule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Corpus;
use EditorGuidelines\Checks\Text\Words;

/**
 * Something that comes too often, or too seldom, in a paragraph, a sentence or a heading.
 */
final class Occurrence extends ScopedRule {

	public function sift( Batch $batch ): array {
		$is_fault = fn( $count ): bool => false === $count || ! Bounds::admit( $this->check, $count );
		$faults   = fn( Corpus $corpus ): array => array_filter( $this->expression( $this->check['find'] )->count_in( $corpus ), $is_fault );
		return $batch->where( $faults, $this->check['scope'] ?? array() );
	}

	public function find( Subject $subject ): iterable {
		foreach ( $this->stretches( $subject ) as list( $run, $at, $text ) ) {
			$matches = $this->expression( $this->check['find'] )->matches( $text );
			$count   = count( $matches );
			if ( ! Bounds::admit( $this->check, $count ) ) {
				$message       = Bounds::complain( Bounds::describe( $this->check ), $count );
				$hit           = Hit::at( $subject, $run, $at + ( $matches[0]['start'] ?? 0 ), $at + ( $matches[0]['end'] ?? strlen( $text ) ), $message );
				$hit->identity = Words::visible( $text );
				$hit->values   = array( 'count' => array( "$count" ) );
				yield $hit;
			}
		}
	}
}
