<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Reading;

use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Element;
use EditorGuidelines\Checks\Text\Markup;

/**
 * Puts what a post says in place of what its synced pattern does. Mirrors src/checks/overrides.ts.
 */
final class Overrides {
	/**
	 * @param array $host The attributes of the core/block around it.
	 * @return array<string, array{list<string>, string}> For each overridden attribute, the keys that lead to its value in the host, and the value.
	 */
	public static function of( array $attributes, array $host ): array {
		$name = $attributes['metadata']['name'] ?? null;
		// Core still shows the two shapes that came before this one.
		$keys   = array( isset( $host['content'] ) ? 'content' : 'overrides', is_string( $name ) ? $name : '' );
		$values = $host[ $keys[0] ][ $keys[1] ] ?? null;
		if ( is_array( $values['values'] ?? null ) ) {
			list( $values, $keys[] ) = array( $values['values'], 'values' );
		}
		$bindings  = Bindings::of( $attributes );
		$overrides = array();
		foreach ( is_array( $values ) ? array_filter( $values, 'is_string' ) : array() as $attribute => $value ) {
			if ( Bindings::OVERRIDES === ( $bindings[ $attribute ]['source'] ?? $bindings['__default']['source'] ?? '' ) ) {
				$overrides[ (string) $attribute ] = array( array_merge( $keys, array( (string) $attribute ) ), $value );
			}
		}
		return $overrides;
	}

	/**
	 * @param int|null $at Where the host's comment is in the post, unless that is in a pattern too.
	 */
	public static function apply( Subject $subject, array $overrides, ?int $at ): void {
		$elements = array();
		Markup::read(
			$subject->html,
			static function ( Markup $markup ) use ( &$elements ): void {
				$elements = $elements ? $elements : $markup->elements;
			}
		);
		$changes = array();
		foreach ( $overrides as $attribute => list( $keys, $value ) ) {
			$definition = $subject->definition( $attribute );
			$element    = array_find( $elements, static fn( Element $candidate ): bool => (bool) $candidate->matches( $definition['selector'] ?? '*' ) );
			if ( $element && 'attribute' === ( $definition['source'] ?? '' ) ) {
				// Of two attributes with one name, the first counts.
				$pair      = sprintf( ' %s="%s"', $definition['attribute'] ?? '', str_replace( '"', '&quot;', $value ) );
				$changes[] = array( $element->after_name, $element->after_name, $pair, array() );
			} elseif ( $element && $subject->is_text( $attribute ) ) {
				$changes[] = array( $element->inner_from, $element->inner_to ?? strlen( $subject->html ), $value, $keys );
			}
		}
		sort( $changes );
		$shift = 0;
		foreach ( $changes as list( $from, $to, $value, $keys ) ) {
			$subject->source->put( $from + $shift, $to + $shift, $value, $keys ? $at : null, $keys );
			$shift += strlen( $value ) - ( $to - $from );
		}
	}
}
