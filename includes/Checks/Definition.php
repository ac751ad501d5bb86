<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Field;
use EditorGuidelines\Limits;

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

	private static function read( array $check, string $field ): array {
		$check = array_filter( $check, static fn( $value ): bool => null !== $value );
		Field::filled( $check['type'] ?? null, "$field.type", Limits::LABEL );
		Field::choice( $check['level'] ?? 'warning', "$field.level", self::LEVELS );
		Field::text( $check['message'] ?? '', "$field.message", Limits::NOTE );
		Field::texts( $check['post_types'] ?? array(), "$field.post_types" );
		CheckTypes::class_of( $check['type'] )::validate( $check, $field );
		return $check;
	}
}
