<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Checks\CheckTypes;
use EditorGuidelines\Checks\Declarations;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Types\Terms;

/**
 * A rule or a term as a row of the audit names it.
 */
final class Label {
	/**
	 * @return array{label: string, description: string}
	 */
	public static function of( Rule $rule ): array {
		$check = $rule->check;
		$type  = Declarations::translate( Declarations::of( $check['type'] )['label'] ?? $check['type'] );
		$name  = 'attribute' === $check['type'] ? '' : trim( $check['name'] ?? '' );
		if ( $rule instanceof Terms ) {
			$first = array_column( array_slice( $check['terms'], 0, 4 ), 'avoid' );
			$words = "$type: " . implode( ', ', $first ) . ( count( $check['terms'] ) > count( $first ) ? '…' : '' );
		} else {
			$words = explode( "\n", (string) CheckTypes::contain( $rule, array( $rule, 'describe' ) ) )[0];
			$words = str_starts_with( $words, "$name: " ) ? substr( $words, strlen( "$name: " ) ) : $words;
		}
		$words = '' === $words ? trim( $check['message'] ?? $type ) : $words;
		return array(
			'label'       => '' === $name ? $words : $name,
			'description' => '' === $name ? '' : $words,
		);
	}

	/**
	 * @return array{term: string, label: string, description: string}
	 */
	public static function of_term( array $term ): array {
		return array(
			'term'        => $term['avoid'],
			'label'       => trim( $term['avoid'] ),
			'description' => Terms::describe_term( $term ),
		);
	}
}
