<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\FullStops;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\Words;

/**
 * Closing punctuation.
 */
final class Ending extends Rule {
	public function describe(): string {
		return self::advice( implode( '”, “', (array) preg_split( '/ *(?=.)/u', Words::visible( $this->check['avoid'] ), -1, PREG_SPLIT_NO_EMPTY ) ) );
	}

	public function find( Subject $subject ): iterable {
		$marks = '[' . preg_quote( str_replace( ' ', '', Words::visible( $this->check['avoid'] ) ), '/' ) . ']';
		foreach ( $subject->markup->runs as $number => $run ) {
			if ( ! Pcre::match( "/(?<!$marks)$marks++(?=[" . Words::SPACE . ']*+$)/uD', $run->prose, $found, PREG_OFFSET_CAPTURE ) ) {
				continue;
			}
			list( $ending, $start ) = $found[0];
			// An ellipsis is no full stop, and nor is the dot of "etc.".
			if ( '...' !== $ending && ! ( '.' === $ending && FullStops::abbreviates( $run->prose, $start ) ) ) {
				$hit              = Hit::at( $subject, $number, $start, $start + strlen( $ending ), self::advice( $ending ) );
				$hit->replacement = '';
				yield $hit;
			}
		}
	}

	private static function advice( string $marks ): string {
		/* translators: %s: Punctuation marks. */
		return sprintf( __( 'Do not end with “%s”.', 'editor-guidelines' ), $marks );
	}
}
