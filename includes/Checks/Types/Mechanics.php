<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Batch;
use EditorGuidelines\Checks\Facts;
use EditorGuidelines\Checks\Mechanics\Acronyms;
use EditorGuidelines\Checks\Mechanics\ReadingGrade;
use EditorGuidelines\Checks\Mechanics\Usage;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Subject;

/**
 * A rule of house style.
 */
final class Mechanics extends Rule {

	private ?Usage $usage = null;

	public function sift( Batch $batch ): array {
		if ( $this->spans_post() ) {
			return 'acronyms' === $this->check['rule'] ? Acronyms::sift( $batch ) : $batch->subjects;
		}
		return $batch->where( array( $this->usage ??= new Usage( $this ), 'choose' ) );
	}

	public function find( Subject $subject ): iterable {
		return ( $this->usage ??= new Usage( $this ) )->find( $subject );
	}

	public function spans_post(): bool {
		return in_array( $this->check['rule'], array( 'acronyms', 'reading_grade' ), true );
	}

	public function measure( Subject $subject ) {
		return 'acronyms' === $this->check['rule'] ? Acronyms::measure( $this, $subject ) : ReadingGrade::measure( $this, $subject );
	}

	public function judge( array $measures, Facts $facts ): iterable {
		return 'acronyms' === $this->check['rule'] ? Acronyms::judge( $measures ) : ReadingGrade::judge( $this, $measures );
	}
}
