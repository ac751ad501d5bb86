<?php

declare( strict_types=1 );

namespace EditorGuidelines;

/**
 * The plugin's few switches, in one option that is not autoloaded.
 */
final class Settings {
	public const OPTION = 'editor_guidelines_settings';

	private const DEFAULTS = array(
		'ai_plugin'           => true,
		'offer_gutenberg'     => true,
		'delete_on_uninstall' => false,
	);

	/**
	 * @return array<string, bool>
	 */
	public static function all(): array {
		return array_map( 'boolval', array_intersect_key( (array) get_option( self::OPTION, array() ) + self::DEFAULTS, self::DEFAULTS ) );
	}

	/**
	 * @return array<string, bool> All of them, afterwards.
	 */
	public static function update( array $changes ): array {
		foreach ( array_intersect_key( $changes, self::DEFAULTS ) as $name => $value ) {
			update_option( self::OPTION, array( $name => Field::flag( $value, $name ) ) + self::all(), false );
		}
		return self::all();
	}
}
