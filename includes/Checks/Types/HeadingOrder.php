<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Facts;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\Words;

/**
 * A heading that skips a level on the way down. Every heading in the post counts, whatever block it is in.
 */
final class HeadingOrder extends Rule {
	protected const SPANS_POST = true;

	public function measure( Subject $subject ): ?array {
		$headings = array();
		foreach ( $subject->markup->runs as $number => $run ) {
			if ( Pcre::match( '/^h[1-6]$/', $run->tag ) && ! Words::is_blank( $run->text ) ) {
				$level = (int) $run->tag[1];
				// Only one that goes down two levels, or whose predecessor is not known yet, can be wrong.
				$may_skip = $level > 2 && ( ! $headings || $level > end( $headings )[0] + 1 );
				if ( ! $may_skip && $headings && ! end( $headings )[1] ) {
					array_pop( $headings );
				}
				$headings[] = array( $level, $may_skip && $this->applies_to( $subject ) ? Hit::on_run( $subject, $number, '' ) : null );
			}
		}
		return $headings ? $headings : null;
	}

	public function judge( array $measures, Facts $facts ): iterable {
		$previous = 1;
		foreach ( $measures as $place => $headings ) {
			foreach ( $headings as list( $level, $hit ) ) {
				if ( $hit && $level > $previous + 1 ) {
					/* translators: 1: A heading level. 2: A higher heading level. */
					$hit->message = sprintf( __( 'This H%1$d skips a level. Use H%2$d.', 'editor-guidelines' ), $level, $previous + 1 );
					yield array( $place, $hit );
				}
				$previous = $level;
			}
		}
	}
}
