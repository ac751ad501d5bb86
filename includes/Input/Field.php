<?php

declare( strict_types=1 );

namespace EditorGuidelines\Input;

/**
 * Strict checks of decoded JSON. Core's schema validation would take "5" for a number and a string for a list.
 *
 * Each returns the value or throws a problem that names the field.
 */
final class Field {
	/** @param mixed $value */
	public static function text( $value, string $field, int $max ): string {
		if ( ! is_string( $value ) || ! preg_match( '//u', $value ) ) {
			throw Problem::invalid( $field, __( 'must be text in UTF-8.', 'editor-guidelines' ) );
		}
		if ( strlen( $value ) > $max && ( strlen( $value ) > 4 * $max || mb_strlen( $value, 'UTF-8' ) > $max ) ) {
			/* translators: %s: A number. */
			throw self::over( $field, __( 'must be at most %s characters long.', 'editor-guidelines' ), $max );
		}
		return $value;
	}

	/** @param mixed $value */
	public static function filled( $value, string $field, int $max ): string {
		if ( ! preg_match( '/[^\s\p{Z}]/u', self::text( $value, $field, $max ) ) ) {
			throw Problem::invalid( $field, __( 'must not be empty.', 'editor-guidelines' ) );
		}
		return $value;
	}

	/** @param mixed $value */
	public static function flag( $value, string $field ): bool {
		if ( ! is_bool( $value ) ) {
			throw Problem::invalid( $field, __( 'must be true or false.', 'editor-guidelines' ) );
		}
		return $value;
	}

	/** @param mixed $value */
	public static function whole_number( $value, string $field ): int {
		if ( ! is_int( $value ) || $value < 0 ) {
			throw Problem::invalid( $field, __( 'must be a whole number, 0 or more.', 'editor-guidelines' ) );
		}
		return $value;
	}

	/**
	 * @param mixed    $value
	 * @param string[] $choices
	 */
	public static function choice( $value, string $field, array $choices ): string {
		if ( ! in_array( $value, $choices, true ) ) {
			/* translators: %s: A list of values. */
			throw Problem::invalid( $field, sprintf( __( 'must be one of: %s.', 'editor-guidelines' ), implode( ', ', $choices ) ) );
		}
		return $value;
	}

	/**
	 * @param mixed $value
	 * @return list<mixed>
	 */
	public static function items( $value, string $field, int $max ): array {
		if ( ! is_array( $value ) || ! array_is_list( $value ) ) {
			throw Problem::invalid( $field, __( 'must be a list.', 'editor-guidelines' ) );
		}
		self::at_most( count( $value ), $field, $max );
		return $value;
	}

	/**
	 * @param mixed $value
	 * @return list<string>
	 */
	public static function texts( $value, string $field, int $max = 1000 ): array {
		foreach ( self::items( $value, $field, $max ) as $index => $item ) {
			self::filled( $item, "$field.$index", Limits::LABEL );
		}
		return $value;
	}

	/** @param mixed $value */
	public static function post_type( $value, string $field ): string {
		$name = self::text( $value, $field, Limits::LABEL );
		if ( ! post_type_exists( $name ) ) {
			/* translators: %s: What was given as a post type. */
			throw Problem::invalid( $field, sprintf( __( 'there is no post type “%s”.', 'editor-guidelines' ), $name ) );
		}
		return $name;
	}

	/** @param mixed $value */
	public static function map( $value, string $field ): array {
		$value = $value instanceof \stdClass ? (array) $value : $value;
		if ( ! is_array( $value ) || ( $value && array_is_list( $value ) ) ) {
			throw Problem::invalid( $field, __( 'must be an object.', 'editor-guidelines' ) );
		}
		return $value;
	}

	public static function at_most( int $count, string $field, int $max ): void {
		if ( $count > $max ) {
			/* translators: %s: A number. */
			throw self::over( $field, __( 'there can be at most %s.', 'editor-guidelines' ), $max );
		}
	}

	public static function size( int $bytes, string $field, int $max ): void {
		if ( $bytes > $max ) {
			/* translators: 1: The name of a field. 2: A size, such as 5 MB. */
			throw Problem::too_large( $field, $max, sprintf( __( '%1$s: must be at most %2$s.', 'editor-guidelines' ), $field, size_format( $max ) ) );
		}
	}

	private static function over( string $field, string $message, int $max ): Problem {
		return Problem::invalid( $field, sprintf( $message, number_format_i18n( $max ) ), array( 'limit' => $max ) );
	}
}
