<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Input\Limits;

/**
 * The JSON schema of a check, from the declarations. It describes; Definition, which is stricter, validates.
 */
final class CheckSchema {
	public static function build(): array {
		$variants = array();
		foreach ( Declarations::built_in() + Declarations::of_plugins() as $name => $type ) {
			$variant                       = array( 'title' => $type['label'] ?? $name ) + self::of_fields( $type['fields'] ?? array() );
			$variant['properties']['type'] = array(
				'type' => 'string',
				'enum' => array( $name ),
			);
			$variants[]                    = $variant;
		}
		$variants[] = array(
			'title' => 'A type that no active plugin declares',
			'type'  => 'object',
		);
		return self::of_fields( Declarations::common() ) + array( 'anyOf' => $variants );
	}

	private static function of_fields( array $fields ): array {
		$properties = array();
		foreach ( $fields as $field ) {
			$schema = self::of_field( $field ) + array( 'description' => $field['label'] ?? $field['name'] );
			// One name may stand for a choice that differs with another field.
			if ( isset( $schema['enum'], $properties[ $field['name'] ]['enum'] ) ) {
				$schema['enum'] = array_values( array_unique( array_merge( $properties[ $field['name'] ]['enum'], $schema['enum'] ) ) );
			}
			$properties[ $field['name'] ] = $schema;
		}
		return array( 'type' => 'object' ) + compact( 'properties' );
	}

	private static function of_field( array $field ): array {
		$text = array( 'type' => 'string' );
		$most = array( 'maxItems' => $field['limit'] ?? Definition::ITEMS );
		$list = static fn( array $items ): array => array( 'type' => 'array' ) + compact( 'items' ) + $most;
		switch ( $field['type'] ?? 'text' ) {
			case 'number':
				return array( 'type' => 'integer' ) + array( 'minimum' => 0 );
			case 'flag':
				return array( 'type' => 'boolean' );
			case 'choice':
				return $text + array( 'enum' => array_map( 'strval', array_keys( $field['choices'] ) ) );
			case 'texts':
				return $list( $text );
			case 'values':
				return $list( array( 'type' => array( 'string', 'integer', 'number', 'boolean' ) ) );
			case 'rows':
				return $list( self::of_fields( $field['fields'] ) );
			case 'sections':
				return array( 'type' => 'object' ) + array( 'additionalProperties' => $list( $text ) );
			default:
				return $text + array( 'maxLength' => $field['limit'] ?? Limits::LABEL );
		}
	}
}
