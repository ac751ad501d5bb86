<?php

declare( strict_types=1 );

namespace EditorGuidelines\Library;

use EditorGuidelines\Input\Problem;

/**
 * The skills that plugins ship.
 */
final class Registry {
	public const NAME = '[a-z][a-z0-9_-]*(?:/[a-z0-9_-]+)?';

	/** @var array<string, Item> */
	private static array $items = array();

	public static function add( string $name, array $args ): void {
		if ( ! preg_match( '~^' . self::NAME . '$~D', $name ) || isset( self::$items[ $name ] ) ) {
			throw Problem::invalid( 'name', __( 'must be a name such as my-plugin/my-skill, and not yet registered.', 'editor-guidelines' ) );
		}
		$item                 = ( new Item() )->with( array( 'status' => 'publish' ) + $args + array( 'guideline_type' => 'skill' ) );
		$item->name           = $name;
		self::$items[ $name ] = $item;
	}

	/**
	 * @return array<string, Item>
	 */
	public static function all(): array {
		return self::$items;
	}
}
