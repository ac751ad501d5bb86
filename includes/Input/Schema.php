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

	public static function texts( string $description ): array {
		return self::field( 'array', $description, array( 'items' => array( 'type' => 'string' ) ) );
	}
}
