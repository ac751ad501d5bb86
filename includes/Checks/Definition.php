<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Guidelines\SectionLimits;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use Generator;
use InvalidArgumentException;

/**
 * Validates checks as an admin defines them, by the declarations of their types.
 */
final class Definition {
	public const LEVELS = array( 'suggestion', 'warning', 'required' );

	/** How many items a list may have, unless its field says otherwise. */
	public const ITEMS = 1000;

	/**
	 * @param mixed $checks
	 * @return list<array>
	 */
	public static function read_all( $checks, string $field ): array {
		$read = array();
		foreach ( Field::items( $checks, $field, Limits::CHECKS ) as $index => $check ) {
			$read[] = self::read( Field::map( $check, "$field.$index" ), "$field.$index" );
		}
		return $read;
	}

	/**
	 * Such a field is kept, since a later release may know it. But it is more often a slip, such as "levle".
	 *
	 * @param list<array> $checks Valid ones.
	 * @return Generator<string> The path of each field that its check or row has no use for.
	 */
	public static function unknown_fields( array $checks, string $field ): Generator {
		foreach ( $checks as $index => $check ) {
			$own = Declarations::of( $check['type'] )['fields'] ?? null;
			// A type that declares nothing may have any.
			if ( null !== $own ) {
				yield from self::unknown_in( $check, array( ...Declarations::common(), ...array_values( $own ) ), "$field.$index" );
			}
		}
	}

	private static function unknown_in( array $values, array $fields, string $path ): Generator {
		$known = Declarations::active( $fields, $values );
		foreach ( $values as $name => $value ) {
			if ( ! isset( $known[ $name ] ) ) {
				yield "$path.$name";
			}
			foreach ( isset( $known[ $name ]['fields'] ) ? $value : array() as $number => $row ) {
				yield from self::unknown_in( (array) $row, $known[ $name ]['fields'], "$path.$name.$number" );
			}
		}
	}

	public static function read( array $check, string $path ): array {
		$check = array_filter( $check, static fn( $value ): bool => null !== $value );
		$type  = Declarations::of( Field::filled( $check['type'] ?? null, "$path.type", Limits::LABEL ) );
		self::validate( $check, array( ...Declarations::common(), ...array_values( $type['fields'] ?? array() ) ), $path );

		foreach ( array_intersect( SectionLimits::FIELDS, array_keys( $check ) ) as $name ) {
			$check[ $name ] = SectionLimits::read( $check[ $name ], "$path.$name" );
			if ( ! $check[ $name ] ) {
				unset( $check[ $name ] );
			}
		}

		$needed = $type['needsOneOf'] ?? array();
		if ( $needed && array_all( $needed, static fn( string $name ): bool => in_array( $check[ $name ] ?? false, array( false, array() ), true ) ) ) {
			/* translators: %s: The names of fields. */
			throw Problem::invalid( "$path." . end( $needed ), sprintf( __( 'give at least one of: %s.', 'editor-guidelines' ), implode( ', ', $needed ) ) );
		}
		if ( isset( $type['fields'] ) && is_int( $check['min'] ?? null ) && is_int( $check['max'] ?? null ) && $check['min'] > $check['max'] ) {
			throw Problem::invalid( "$path.min", __( 'must not be more than the maximum.', 'editor-guidelines' ) );
		}
		CheckTypes::class_of( $check['type'] )::validate( $check, $path );
		return $check;
	}

	private static function validate( array $values, array $fields, string $path ): void {
		foreach ( Declarations::active( $fields, $values ) as $name => $field ) {
			if ( isset( $values[ $name ] ) || ! empty( $field['required'] ) ) {
				self::validate_value( $values[ $name ] ?? null, $field, "$path.$name" );
			}
		}
	}

	/** @param mixed $value */
	private static function validate_value( $value, array $field, string $path ): void {
		switch ( $field['type'] ?? 'text' ) {
			case 'number':
				Field::whole_number( $value, $path );
				return;
			case 'flag':
				Field::flag( $value, $path );
				return;
			case 'choice':
				Field::choice( $value, $path, array_map( 'strval', array_keys( $field['choices'] ) ) );
				return;
			case 'texts':
				Field::texts( $value, $path, $field['limit'] ?? self::ITEMS );
				return;
			case 'values':
				if ( ! array_all( Field::items( $value, $path, $field['limit'] ?? self::ITEMS ), static fn( $item ): bool => is_scalar( $item ) ) ) {
					throw Problem::invalid( $path, __( 'must hold only text, numbers, true and false.', 'editor-guidelines' ) );
				}
				return;
			case 'rows':
				foreach ( Field::items( $value, $path, $field['limit'] ?? self::ITEMS ) as $number => $row ) {
					self::validate( Field::map( $row, "$path.$number" ), $field['fields'], "$path.$number" );
				}
				return;
			case 'sections':
				SectionLimits::read( $value, $path );
				return;
			case 'url':
				if ( ! preg_match( '~^(?:https?://\S+)?$~iD', Field::text( $value, $path, $field['limit'] ?? Limits::NOTE ) ) ) {
					throw Problem::invalid( $path, __( 'must be an address that starts with http:// or https://.', 'editor-guidelines' ) );
				}
				return;
			default:
				$limit = $field['limit'] ?? Limits::LABEL;
				empty( $field['required'] ) ? Field::text( $value, $path, $limit ) : Field::filled( $value, $path, $limit );
				if ( 'expression' === ( $field['control'] ?? '' ) ) {
					self::validate_expression( $value, $path );
				}
		}
	}

	public static function validate_expression( string $source, string $path ): void {
		try {
			Text\Expression::compile( $source );
		} catch ( InvalidArgumentException $fault ) {
			throw Problem::invalid( $path, $fault->getMessage() );
		}
	}
}
