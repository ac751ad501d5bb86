<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use Generator;

/**
 * Validates checks as an admin defines them.
 */
final class Definition {
	public const LEVELS = array( 'suggestion', 'warning', 'required' );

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
	 * @return Generator<string> The path of each field that its check or term has no use for.
	 */
	public static function unknown_fields( array $checks, string $field ): Generator {
		foreach ( $checks as $index => $check ) {
			$known = CheckTypes::class_of( $check['type'] )::FIELDS ?? array_keys( $check );
			foreach ( array_diff( array_keys( $check ), $known, array( 'type', 'level', 'message', 'post_types', 'quotations' ) ) as $name ) {
				yield "$field.$index.$name";
			}
			foreach ( 'terms' === $check['type'] ? $check['terms'] : array() as $number => $term ) {
				foreach ( array_diff( array_keys( (array) $term ), array( 'avoid', 'use', 'alternatives', 'note', 'match_case' ) ) as $name ) {
					yield "$field.$index.terms.$number.$name";
				}
			}
		}
	}

	private static function read( array $check, string $field ): array {
		$check = array_filter( $check, static fn( $value ): bool => null !== $value );
		Field::filled( $check['type'] ?? null, "$field.type", Limits::LABEL );
		Field::choice( $check['level'] ?? 'warning', "$field.level", self::LEVELS );
		Field::text( $check['message'] ?? '', "$field.message", Limits::NOTE );
		Field::texts( $check['post_types'] ?? array(), "$field.post_types" );
		Field::choice( $check['quotations'] ?? 'skip', "$field.quotations", array( 'skip', 'check' ) );
		CheckTypes::class_of( $check['type'] )::validate( $check, $field );
		return $check;
	}
}
