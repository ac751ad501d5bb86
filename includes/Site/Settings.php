<?php

declare( strict_types=1 );

namespace EditorGuidelines\Site;

use EditorGuidelines\Input\Field;

/**
 * The plugin's few switches, in one option that is not autoloaded.
 */
final class Settings {
	public const OPTION = 'editor_guidelines_settings';

	/** The slug of the page where they are set. */
	public const PAGE = 'editor-guidelines';

	private const DEFAULTS = array(
		'ai_plugin'           => true,
		'offer_gutenberg'     => true,
		'delete_on_uninstall' => false,
	);

	public static function url(): string {
		return admin_url( 'options-general.php?page=' . self::PAGE );
	}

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
		$changes = array_intersect_key( $changes, self::DEFAULTS );
		array_walk( $changes, array( Field::class, 'flag' ) );
		if ( $changes ) {
			update_option( self::OPTION, $changes + self::all(), false );
		}
		return self::all();
	}
}
