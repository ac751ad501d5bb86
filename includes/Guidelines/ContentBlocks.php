<?php

declare( strict_types=1 );

namespace EditorGuidelines\Guidelines;

use WP_Block_Type;
use WP_Block_Type_Registry;

/**
 * Which block types hold content, and so can have a rule. Mirrors src/guidelines/content-role.ts.
 */
final class ContentBlocks {
	public static function is_content( WP_Block_Type $type ): bool {
		/**
		 * Filters whether a block type holds content. The editor follows the answer.
		 *
		 * @param bool   $is_content Whether its supports or one of its attributes say so.
		 * @param string $name       The block's name.
		 */
		return (bool) apply_filters( 'editor_guidelines_is_content_block', self::declares_content( $type ), $type->name );
	}

	/**
	 * @return array<string, bool> The blocks for which the filter says otherwise than the block does.
	 */
	public static function overrides(): array {
		$overrides = array();
		foreach ( WP_Block_Type_Registry::get_instance()->get_all_registered() as $name => $type ) {
			if ( self::is_content( $type ) !== self::declares_content( $type ) ) {
				$overrides[ (string) $name ] = ! self::declares_content( $type );
			}
		}
		return $overrides;
	}

	private static function declares_content( WP_Block_Type $type ): bool {
		$roles      = static fn( array $attribute ): array => array( $attribute['role'] ?? null, $attribute['__experimentalRole'] ?? null );
		$is_content = static fn( $attribute ): bool => is_array( $attribute ) && in_array( 'content', $roles( $attribute ), true );
		return ! empty( $type->supports['contentRole'] ) || array_any( $type->attributes ?? array(), $is_content );
	}
}
