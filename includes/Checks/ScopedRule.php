<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Text\Exceptions;
use EditorGuidelines\Checks\Text\Expression;
use EditorGuidelines\Checks\Text\TextParts;
use EditorGuidelines\Input\Problem;

/**
 * A rule that runs expressions over the text in its `scope`.
 */
abstract class ScopedRule extends Rule {

	public static function validate( array $check, string $field ): void {
		if ( ! array_all( $check['scope'] ?? array(), static fn( string $selector ): bool => TextParts::is_selector( $selector ) ) ) {
			throw Problem::invalid( "$field.scope", __( 'must name parts of the text, such as heading, sentence or list.', 'editor-guidelines' ) );
		}
		$sources = array_intersect_key( $check, array_flip( array( 'find', 'needs', 'prefix', 'edit' ) ) );
		foreach ( $sources + array( 'exceptions' => ( new Exceptions( $check ) )->expressions ) as $name => $some ) {
			foreach ( array_filter( (array) $some, 'is_string' ) as $source ) {
				Definition::validate_expression( $source, "$field.$name" );
			}
		}
	}

	protected function expression( string $source ): Expression {
		return Expression::compile( $source, ! empty( $this->check['match_case'] ) );
	}

	/**
	 * @return list<array{0: int, 1: int, 2: string}>
	 */
	protected function stretches( Subject $subject ): array {
		return TextParts::stretches( $subject, $this->check['scope'] ?? array() );
	}

	/**
	 * @return array<int, Subject> Those with a text in the scope that the expression may match.
	 */
	protected function sift_by( Batch $batch, Expression $expression ): array {
		return $batch->where( array( $expression, 'sift' ), $this->check['scope'] ?? array() );
	}
}
