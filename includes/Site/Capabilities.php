<?php

declare( strict_types=1 );

namespace EditorGuidelines\Site;

use EditorGuidelines\Database\PostType;
use WP_User;

/**
 * Who may read and who may manage the guidelines.
 */
final class Capabilities {
	public const READ   = 'read_editor_guidelines';
	public const MANAGE = PostType::CAPABILITY;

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
	 * Whether the user may also choose who manages, and have the data removed.
	 */
	public static function is_admin(): bool {
		return current_user_can( 'manage_options' );
	}

	/**
	 * Derives our capabilities, so that no role is changed. A role that grants or denies one outright has the last word.
	 *
	 * @param array<string, bool> $held
	 * @param mixed[]             $required What is being asked for.
	 * @return array<string, bool>
	 */
	public static function grant( array $held, array $required = array(), array $args = array(), ?WP_User $user = null ): array {
		$held = self::derive( $held );
		// The chosen roles cost a query, so they are read only when the answer depends on them.
		$is_undecided = static fn( string $ours ): bool => in_array( $ours, $required, true ) && ! isset( $held[ $ours ] );
		$needs_roles  = $is_undecided( self::MANAGE ) || $is_undecided( self::READ );
		if ( $needs_roles && $user && $user->roles && array_intersect( $user->roles, Settings::all()['manager_roles'] ) ) {
			return self::derive( $held + array( self::MANAGE => true ) );
		}
		return $held;
	}

	/**
	 * @param array<string, bool> $held
	 * @return array<string, bool>
	 */
	private static function derive( array $held ): array {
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
