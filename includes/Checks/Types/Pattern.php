<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Action;
use EditorGuidelines\Checks\Batch;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\ScopedRule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Expression;
use EditorGuidelines\Checks\Text\Expressions\Example;
use EditorGuidelines\Checks\Text\Identifiers;
use EditorGuidelines\Checks\Text\Language;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\Replacement;
use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Input\Problem;

/**
 * Text that a regular expression finds.
 */
final class Pattern extends ScopedRule {
	public static function validate( array $check, string $field ): void {
		parent::validate( $check, $field );
		foreach ( $check['patterns'] as $number => $row ) {
			$row = (array) $row;
			foreach ( array( 'use', 'alternatives' ) as $name ) {
				foreach ( Pcre::all( Example::PLACEHOLDER, implode( ' ', (array) ( $row[ $name ] ?? '' ) ), PREG_SET_ORDER ) as $found ) {
					if ( (int) ( $found[1] ?? 0 ) > Expression::compile( $row['find'] )->groups ) {
						/* translators: %s: A reference to a group, such as "$2". */
						$reason = sprintf( __( 'The pattern has no group for “%s”. For a dollar sign, write two.', 'editor-guidelines' ), $found[0] );
						throw Problem::invalid( "$field.patterns.$number.$name", $reason );
					}
				}
			}
		}
	}

	public function describe(): string {
		$lines = array();
		foreach ( $this->check['patterns'] as $row ) {
			$groups = Example::of( $row['find'] );
			$fill   = static fn( string $template ): string => Example::fill( $template, $groups );
			$use    = $fill( $row['use'] ?? '' );
			$line   = '' === $use
				/* translators: %s: An example of text to avoid. */
				? sprintf( __( 'Avoid text like “%s”.', 'editor-guidelines' ), $groups[0] )
				/* translators: 1: The text to use. 2: An example of text to avoid. */
				: sprintf( __( 'Use “%1$s”, not text like “%2$s”.', 'editor-guidelines' ), $use, $groups[0] );
			$others  = array_map( static fn( string $other ): string => Terms::alternative( $fill( $other ) ), $row['alternatives'] ?? array() );
			$lines[] = implode( ' ', array_filter( array_merge( array( $line ), $others, array( Words::visible( $row['note'] ?? '' ) ) ) ) );
		}
		$name = Words::visible( $this->check['name'] ?? '' );
		return ( '' === $name ? '' : "$name: " ) . ( empty( $this->check['summary'] ) ? implode( "\n", $lines ) : $this->check['summary'] );
	}

	/**
	 * Notes in each subject which rows may match it.
	 */
	public function sift( Batch $batch ): array {
		$chosen = array();
		foreach ( $this->check['patterns'] as $number => $row ) {
			foreach ( $this->sift_by( $batch, $this->expression( $row['find'] ) ) as $place => $subject ) {
				$subject->notes[ spl_object_id( $this ) ][ self::SIFTED ][ $number ] = $row;
				$chosen[ $place ] = $subject;
			}
		}
		return $chosen;
	}

	public function find( Subject $subject ): iterable {
		$rows = $subject->notes[ spl_object_id( $this ) ][ self::SIFTED ] ?? $this->check['patterns'];
		unset( $subject->notes[ spl_object_id( $this ) ] );
		foreach ( $this->stretches( $subject ) as list( $run, $at, $text ) ) {
			$prose = $subject->markup->runs[ $run ]->prose;
			foreach ( $this->matches( $text, $rows ) as list( $row, $match ) ) {
				$start = $at + $match['start'];
				$end   = $at + $match['end'];

				$is_excepted = $this->exceptions()->cover( $prose, $start, $end );
				if ( $is_excepted || ( '' !== ( $row['unless'] ?? '' ) && $this->expression( $row['unless'] )->matches( (string) $match['groups'][0] ) ) ) {
					continue;
				}
				$hit = Hit::at( $subject, $run, $start, $end, '' );
				if ( $this->advise( $hit, $prose, $match['groups'], $row ) ) {
					yield Action::take( $this->check, $prose, $hit );
				}
			}
		}
	}

	/**
	 * With `no_overlap`, the rows are as the alternatives of one expression.
	 *
	 * @return list<array{0: array, 1: array, 2: int}> The row, the match and the row's number.
	 */
	private function matches( string $text, array $rows ): array {
		$all = array();
		foreach ( $rows as $place => $row ) {
			foreach ( $this->expression( $row['find'] )->matches( $text ) as $match ) {
				$all[] = array( $row, $match, $place );
			}
		}
		if ( count( $all ) < 2 || empty( $this->check['no_overlap'] ) ) {
			return $all;
		}
		usort( $all, static fn( array $a, array $b ): int => array( $a[1]['start'], $a[2] ) <=> array( $b[1]['start'], $b[2] ) );
		$kept    = array();
		$reached = 0;
		foreach ( $all as $item ) {
			if ( $item[1]['start'] >= $reached ) {
				$kept[]  = $item;
				$reached = $item[1]['end'];
			}
		}
		return $kept;
	}

	/**
	 * @return bool False if the text is right as it is.
	 */
	private function advise( Hit $hit, string $prose, array $groups, array $row ): bool {
		$found     = $groups[0];
		$templates = array_values( array_diff( array_merge( array( $row['use'] ?? '' ), $row['alternatives'] ?? array() ), array( '' ) ) );
		$choices   = array_map( static fn( string $template ): string => Example::fill( $template, $groups ), $templates );
		$in_case   = static fn( string $template ): string => self::in_its_case( $hit, $prose, $groups, $template );
		$cased     = empty( $this->check['match_case'] ) ? array_map( $in_case, $templates ) : $choices;
		if ( in_array( $found, array_merge( $choices, $cased ), true ) ) {
			return false;
		}
		$hit->is_words = array_all( array_merge( array( $found ), $cased ), static fn( string $text ): bool => Pcre::match( '/^\p{L}/u', $text ) );
		// A fix to a part of a file's name would break it.
		$may_fix = $cased && ! Identifiers::is_cut( $prose, $hit->start, $hit->end );
		$fits    = static fn( string $choice ): bool => ! $hit->is_words || Replacement::fit_in( $prose, $hit->start, $hit->end, $choice );
		$fitting = $may_fix ? array_values( array_filter( $cased, $fits ) ) : array();
		$shown   = array_values( array_diff( array_map( array( Words::class, 'visible' ), $choices ), array( '' ) ) );

		$hit->note         = trim( $row['note'] ?? '' );
		$hit->replacement  = '' !== ( $row['use'] ?? '' ) && ( $fitting[0] ?? null ) === $cased[0] ? array_shift( $fitting ) : null;
		$hit->alternatives = $fitting;
		$hit->values       = array(
			'use'   => $cased,
			'found' => array( str_replace( "\x01", '', $found ) ),
		);
		if ( ( $shown[0] ?? '' ) === $hit->text ) {
			$hit->message = __( 'Change the spacing here.', 'editor-guidelines' );
		} elseif ( $shown ) {
			/* translators: %s: The word to use. */
			$hit->message = sprintf( __( 'Use “%s”.', 'editor-guidelines' ), implode( __( '” or “', 'editor-guidelines' ), $shown ) );
		} else {
			/* translators: %s: The word to avoid. */
			$hit->message = sprintf( __( 'Avoid “%s”.', 'editor-guidelines' ), $hit->text );
		}
		return true;
	}

	/**
	 * What a group brings has its own capitals, and "AM" for "a.m." says nothing of those that are wanted.
	 */
	private static function in_its_case( Hit $hit, string $prose, array $groups, string $template ): string {
		$use = Example::fill( $template, $groups );
		if ( $use === $template && Pcre::match( '/^\p{Lu}\p{Ll}/u', $groups[0] ) ) {
			return Replacement::with_capitals( $prose, $hit->start, $hit->end, mb_strtolower( $groups[0], 'UTF-8' ), $use );
		}
		$loses_capital = Pcre::match( '/^\p{Lu}/u', $groups[0] ) && Pcre::match( '/^\p{Ll}+(?!\p{L})/u', $use );
		return $loses_capital && Language::ends_sentence( Words::before( $prose, $hit->start, 200 ) ) ? Words::capitalize( $use ) : $use;
	}
}
