<?php

declare( strict_types=1 );

namespace EditorGuidelines\Site;

/**
 * Who may read and who may manage the guidelines.
 */
final class Capabilities {
	public const READ   = 'read_editor_guidelines';
	public const MANAGE = 'manage_editor_guidelines';

	private const DEFAULTS = array(
		self::READ   => array( 'edit_posts', self::MANAGE ),
		self::MANAGE => array( 'manage_options' ),
	);

	public static function can_read(): bool {
		return current_user_can( self::READ );
	}

	public static function can_manage(): bool {
		return current_user_can( self::MANAGE );
	}

	/**
	 * Derives our capabilities, so that no role is changed. A role that grants or denies one outright has the last word.
	 *
	 * @param array<string, bool> $held
	 * @return array<string, bool>
	 */
	public static function grant( array $held ): array {
		foreach ( array( self::MANAGE, self::READ ) as $ours ) {
			foreach ( self::DEFAULTS[ $ours ] as $core ) {
				if ( ! empty( $held[ $core ] ) ) {
					$held[ $ours ] ??= true;
				}
			}
		}
		return $held;
	}
}
