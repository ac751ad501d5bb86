<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Batch;
use EditorGuidelines\Checks\Facts;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\ScopedRule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Expression;
use EditorGuidelines\Checks\Text\Pcre;

/**
 * Something that needs another first, as an acronym needs its definition. The groups of `needs` say what it defines.
 */
final class Conditional extends ScopedRule {
	protected const SPANS_POST = true;

	public function sift( Batch $batch ): array {
		$defining = $this->sift_by( $batch, Expression::compile( $this->check['needs'], true ) );
		return $defining + $this->sift_by( $batch, Expression::compile( $this->check['find'], true ) );
	}

	public function measure( Subject $subject ) {
		$defined = array();
		$uses    = array();
		foreach ( $this->stretches( $subject ) as list( $run, $at, $text ) ) {
			$definitions = Expression::compile( $this->check['needs'], true )->matches( $text );
			foreach ( $definitions as $definition ) {
				$defined += array_fill_keys( array_map( 'strval', array_slice( $definition['groups'], 1 ) ), true );
			}
			// With no group, it only has to be in the same text.
			if ( ! $this->applies_to( $subject ) || ( $definitions && ! Pcre::match( '/(?<!\\\\)\((?!\?)/', $this->check['needs'] ) ) ) {
				continue;
			}
			foreach ( Expression::compile( $this->check['find'], true )->matches( $text ) as list( 'start' => $start, 'end' => $end ) ) {
				if ( ! $this->exceptions()->cover( $text, $start, $end ) ) {
					$uses[] = Hit::at( $subject, $run, $at + $start, $at + $end, __( 'Define a term where it is first used.', 'editor-guidelines' ) );
				}
			}
		}
		return $defined || $uses ? array( $defined, $uses ) : null;
	}

	public function judge( array $measures, Facts $facts ): iterable {
		$known = array();
		foreach ( $measures as $place => list( $defined, $uses ) ) {
			$known += $defined;
			foreach ( $uses as $hit ) {
				if ( ! isset( $known[ $hit->text ] ) ) {
					yield array( $place, $hit );
				}
			}
		}
	}
}
