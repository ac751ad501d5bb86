<?php

declare( strict_types=1 );

namespace EditorGuidelines\Input;

/**
 * Describes an argument or a field, for REST and abilities alike.
 */
final class Schema {
	/**
	 * The slugs of terms, by taxonomy.
	 */
	public static function slugs( string $description ): array {
		return self::field( 'object', $description, array( 'additionalProperties' => self::texts( __( 'The slugs of terms.', 'editor-guidelines' ) ) ) );
	}

	/**
	 * @param string|string[] $type
	 */
	public static function field( $type, string $description, array $more = array() ): array {
		return compact( 'type', 'description' ) + $more;
	}

	public static function text( string $description, int $max_length ): array {
		return self::field( 'string', $description, array( 'maxLength' => $max_length ) );
	}

	public static function choice( string $description, array $values ): array {
		return self::field( 'string', $description, array( 'enum' => $values ) );
	}

	public static function whole_number( string $description ): array {
		return self::field( 'integer', $description, array( 'minimum' => 0 ) );
	}

	public static function flag( string $description ): array {
		return self::field( 'boolean', $description, array( 'default' => false ) );
	}

	public static function texts( string $description ): array {
		return self::field( 'array', $description, array( 'items' => array( 'type' => 'string' ) ) );
	}
}
