<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Element;
use EditorGuidelines\Checks\Text\Words;

/**
 * A block's setting that is missing or out of bounds. Where its value cannot be known from the markup, nothing is reported.
 */
final class Attribute extends Rule {
	public function describe(): string {
		return $this->allowed()
			/* translators: 1: The name of a block's setting. 2: A list of values. */
			? sprintf( __( 'Set “%1$s” to one of: %2$s.', 'editor-guidelines' ), $this->check['name'], implode( ', ', $this->allowed() ) )
			/* translators: %s: The name of a block's setting, such as "caption". */
			: sprintf( __( 'Fill in “%s”.', 'editor-guidelines' ), $this->check['name'] );
	}

	public function find( Subject $subject ): iterable {
		$value = $subject->is_bound( $this->check['name'] ) ? null : $this->read( $subject );
		// The first part that has it settles it.
		$value = '' === ( $subject->notes[ spl_object_id( $this ) ] ?? '' ) ? $value : $subject->notes[ spl_object_id( $this ) ];

		$subject->notes[ spl_object_id( $this ) ] = $value;
		if ( $subject->markup->is_last && null !== $value && $this->is_wrong( $value ) ) {
			$hit           = new Hit( $this->describe(), $value );
			$hit->identity = $this->check['name'] . "=$value";
			yield $hit;
		}
	}

	private function is_wrong( string $value ): bool {
		return '' === $value ? ! empty( $this->check['required'] ) : $this->allowed() && ! in_array( $value, $this->allowed(), true );
	}

	private function allowed(): array {
		return array_values( array_map( array( self::class, 'to_text' ), $this->check['allowed'] ?? array() ) );
	}

	/**
	 * @return string|null Empty if it is not set, and null if that cannot be known.
	 */
	private function read( Subject $subject ): ?string {
		$definition = $subject->definition( $this->check['name'] );
		$source     = $definition['source'] ?? null;
		if ( null === $source ) {
			$value = $subject->attributes[ $this->check['name'] ] ?? $definition['default'] ?? null;
			return null === $value && ! $definition ? null : self::to_text( $value );
		}

		$selector = $definition['selector'] ?? '*';
		$is_read  = 'attribute' === $source || $subject->is_text( $this->check['name'] );
		if ( ! $is_read || null === ( new Element( '', '', 0, 0 ) )->matches( $selector ) ) {
			return null;
		}
		$element = array_find( $subject->markup->elements, static fn( Element $candidate ): bool => (bool) $candidate->matches( $selector ) );
		if ( 'attribute' === $source ) {
			$value = $element ? $element->attribute( $definition['attribute'] ?? '' ) : null;
			return self::to_text( 'boolean' === ( $definition['type'] ?? '' ) ? null !== $value : $value );
		}
		if ( ! $element || ! $element->has_text ) {
			return '';
		}
		$length = null === $element->end ? null : $element->end - $element->start;
		return null === $length ? null : Words::visible( substr( $subject->markup->runs[ $element->run ]->text, $element->start, $length ) );
	}

	/** @param mixed $value */
	private static function to_text( $value ): string {
		if ( is_string( $value ) ) {
			return Words::visible( $value );
		}
		return null === $value || array() === $value ? '' : (string) wp_json_encode( $value, JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE );
	}
}
