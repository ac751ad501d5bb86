<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\TermIndex;
use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;

/**
 * Words and phrases to avoid.
 */
final class Terms extends Rule {
	public const FIELDS = array( 'terms', 'forms', 'except' );

	private const ALTERNATIVES = 10;

	private ?TermIndex $index_of_terms = null;

	public static function validate( array $check, string $field ): void {
		Field::flag( $check['forms'] ?? false, "$field.forms" );
		Field::texts( $check['except'] ?? array(), "$field.except" );
		foreach ( Field::items( $check['terms'] ?? null, "$field.terms", Limits::TERMS ) as $number => $term ) {
			$at   = "$field.terms.$number";
			$term = Field::map( $term, $at );
			Field::filled( $term['avoid'] ?? null, "$at.avoid", Limits::LABEL );
			Field::text( $term['use'] ?? '', "$at.use", Limits::LABEL );
			Field::texts( $term['alternatives'] ?? array(), "$at.alternatives", self::ALTERNATIVES );
			Field::text( $term['note'] ?? '', "$at.note", Limits::NOTE );
			Field::flag( $term['match_case'] ?? false, "$at.match_case" );
		}
	}

	public function describe(): string {
		return implode( "\n", array_map( array( self::class, 'describe_term' ), $this->check['terms'] ) );
	}

	public static function describe_term( array $term ): string {
		$use = trim( $term['use'] ?? '' );
		/* translators: 1: The word to use. 2: The word to avoid. */
		$line = '' === $use ? self::avoid( $term['avoid'] ) : sprintf( __( 'Use “%1$s”, not “%2$s”.', 'editor-guidelines' ), $use, trim( $term['avoid'] ) );
		return Words::visible( $line . ' ' . ( $term['note'] ?? '' ) );
	}

	public function find( Subject $subject ): iterable {
		$this->index_of_terms ??= new TermIndex( $this->check['terms'] );
		foreach ( $subject->markup->runs as $number => $run ) {
			foreach ( $this->index_of_terms->search( $run->prose ) as list( $start, $end, $term ) ) {
				$hit = Hit::at( $subject, $number, $start, $end, '' );
				if ( $term ) {
					self::advise( $hit, $term, $run->prose );
				} else {
					$hit->is_correct = true;
				}
				yield $hit;
			}
		}
	}

	private static function advise( Hit $hit, array $term, string $prose ): void {
		$hit->note = trim( $term['note'] ?? '' );
		$use       = trim( $term['use'] ?? '' );
		if ( '' === $use ) {
			$hit->message = self::avoid( $term['avoid'] );
			return;
		}
		/* translators: %s: The word to use. */
		$hit->message     = sprintf( __( 'Use “%s”.', 'editor-guidelines' ), $use );
		$hit->replacement = self::keeps_capital( $hit, $term['avoid'], $use, $prose ) ? Words::capitalize( $use ) : $use;
		$hit->is_correct  = in_array( Words::key( $hit->text, true ), array( Words::key( $use, true ), Words::key( $hit->replacement, true ) ), true );
	}

	private static function keeps_capital( Hit $hit, string $avoid, string $use, string $prose ): bool {
		// A word such as "iPhone" has its own idea of capitals.
		if ( ! Pcre::match( '/^\p{Lu}/u', $hit->text ) || Pcre::match( '/^[^ ]*\p{Lu}/u', $use ) ) {
			return false;
		}
		// Where the capital is the fault, as in "Internet", only the start of a sentence excuses it.
		return Words::key( $avoid ) !== Words::key( $use ) || Pcre::match( '/(?:^|[.!?:\x0B])[^\p{L}\p{N}]*$/uD', Words::before( $prose, $hit->start, 64 ) );
	}

	private static function avoid( string $word ): string {
		/* translators: %s: The word to avoid. */
		return sprintf( __( 'Avoid “%s”.', 'editor-guidelines' ), trim( $word ) );
	}
}
