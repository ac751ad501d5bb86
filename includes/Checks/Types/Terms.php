<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Action;
use EditorGuidelines\Checks\Batch;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Corpus;
use EditorGuidelines\Checks\Text\Identifiers;
use EditorGuidelines\Checks\Text\Names;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\Replacement;
use EditorGuidelines\Checks\Text\TermIndex;
use EditorGuidelines\Checks\Text\WordClass;
use EditorGuidelines\Checks\Text\Words;

/**
 * Words and phrases to avoid.
 */
final class Terms extends Rule {
	public const ALTERNATIVES = 10;

	private ?TermIndex $index_of_terms = null;

	/** @var array<string, string> The message for each term that has no replacement. */
	private array $warnings = array();

	/**
	 * The same for two terms that match the same words.
	 */
	public static function key( array $term ): string {
		return empty( $term['match_case'] ) ? '~' . Words::key( $term['avoid'] ) : '=' . Words::key( $term['avoid'], true );
	}

	/**
	 * @return array<string, array>
	 */
	public static function by_key( array $terms ): array {
		$keyed = array();
		foreach ( $terms as $term ) {
			$keyed[ self::key( $term ) ] ??= $term;
		}
		return $keyed;
	}

	public function describe(): string {
		return implode( "\n", array_map( array( self::class, 'describe_term' ), $this->check['terms'] ) );
	}

	public static function describe_term( array $term ): string {
		$use = trim( $term['use'] ?? '' );
		/* translators: 1: The word to use. 2: The word to avoid. */
		$line   = '' === $use ? self::avoid( $term['avoid'] ) : sprintf( __( 'Use “%1$s”, not “%2$s”.', 'editor-guidelines' ), $use, trim( $term['avoid'] ) );
		$others = array_map( static fn( string $other ): string => self::alternative( trim( $other ) ), $term['alternatives'] ?? array() );
		return Words::visible( $line . ' ' . implode( ' ', $others ) . ' ' . ( $term['note'] ?? '' ) );
	}

	public function sift( Batch $batch ): array {
		return $batch->where( fn( Corpus $corpus ): array => $this->index()->sift( $corpus ) );
	}

	private function index(): TermIndex {
		return $this->index_of_terms ??= new TermIndex( $this->check['terms'], ! empty( $this->check['forms'] ), ! empty( $this->check['literal'] ) );
	}

	public function find( Subject $subject ): iterable {
		$is_literal = ! empty( $this->check['literal'] );
		foreach ( $subject->markup->runs as $number => $run ) {
			$matches = $this->index()->search( $run->prose );
			if ( ! $matches->valid() ) {
				continue;
			}
			$has_identifiers = Identifiers::may_be_in( $run->prose );
			$is_heading      = 'title' === $subject->field || 'core/button' === $subject->name || Pcre::match( '/^(?:h[1-6]|th)$/D', $run->tag );
			foreach ( $is_literal || ! $has_identifiers ? $matches : Identifiers::outside( $run->prose, $matches ) as list( $start, $end, $term ) ) {
				$hit = Hit::at( $subject, $number, $start, $end, '' );
				if ( ! $term ) {
					$hit->is_correct = true;
					yield $hit;
					continue;
				}
				if ( ! empty( $this->check['forms'] ) && WordClass::is_adjective( $run->prose, $start, $term['avoid'], $term['use'] ?? '' ) ) {
					continue;
				}
				// A term that is about capitals holds in a name too.
				$is_name  = empty( $term['match_case'] ) && Names::covers( $run->prose, $start, $end, $is_heading );
				$holds    = ! $is_name || Words::key( $term['avoid'] ) === Words::key( $term['use'] ?? '' );
				$is_prose = $holds && ( ! $is_literal || ! $has_identifiers || ! Identifiers::is_cut( $run->prose, $start, $end ) );
				if ( ( $is_prose || $is_literal ) && ! $this->exceptions()->cover( $run->prose, $start, $end ) ) {
					// A name is not to be changed, even where it is found.
					$this->advise( $hit, $is_prose ? $term : array( 'is_unsure' => true ) + $term, $run->prose );
					$may_go = ! empty( $this->check['remove'] ) && $is_prose && '' === ( $term['use'] ?? '' );
					yield $may_go ? Action::take( $this->check, $run->prose, $hit ) : $hit;
				}
			}
		}
	}

	private function advise( Hit $hit, array $term, string $prose ): void {
		$hit->term = $term['listed'] ?? $term['avoid'];
		$hit->note = trim( $term['note'] ?? '' );
		$offered   = array( $term['use'] ?? '', ...$term['alternatives'] ?? array() );
		$choices   = array( '' ) === $offered ? array() : array_values( array_diff( array_map( 'trim', $offered ), array( '' ) ) );
		if ( ! $choices ) {
			$hit->message = $this->warnings[ $term['avoid'] ] ??= self::avoid( $term['avoid'] );
			return;
		}
		$cased   = array();
		$fitting = array();
		foreach ( $choices as $choice ) {
			$words   = Replacement::with_capitals( $prose, $hit->start, $hit->end, $term['avoid'], $choice );
			$cased[] = $words;
			$fits    = empty( $term['is_unsure'] ) && Replacement::fit_in( $prose, $hit->start, $hit->end, $words );
			if ( $fits && ( empty( $this->check['forms'] ) || WordClass::suits( $prose, $hit->start, $hit->end, $term['avoid'], $choice ) ) ) {
				$fitting[] = $words;
			}
		}
		$found = Words::key( $hit->text, true );

		/* translators: %s: The word to use. */
		$hit->message = sprintf( __( 'Use “%s”.', 'editor-guidelines' ), implode( __( '” or “', 'editor-guidelines' ), $choices ) );
		// Only the term's own choice is made without asking.
		$hit->replacement  = '' !== trim( $term['use'] ?? '' ) && ( $fitting[0] ?? null ) === $cased[0] ? array_shift( $fitting ) : null;
		$hit->alternatives = $fitting;
		$hit->is_words     = true;
		$hit->values       = array( 'use' => $cased );
		$hit->is_correct   = array_any( array_merge( $choices, $cased ), static fn( string $choice ): bool => Words::key( $choice, true ) === $found );
	}

	public static function alternative( string $word ): string {
		/* translators: %s: Another word to use. */
		return sprintf( __( 'Or “%s”.', 'editor-guidelines' ), $word );
	}

	private static function avoid( string $word ): string {
		/* translators: %s: The word to avoid. */
		return sprintf( __( 'Avoid “%s”.', 'editor-guidelines' ), trim( $word ) );
	}
}
