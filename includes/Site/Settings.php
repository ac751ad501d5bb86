<?php

declare( strict_types=1 );

namespace EditorGuidelines\Site;

use EditorGuidelines\Database\Lock;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Problem;

/**
 * The plugin's few switches, in one option that is not autoloaded.
 */
final class Settings {
	public const OPTION = 'editor_guidelines_settings';

	/** The slug of the page where they are set. */
	public const PAGE = 'editor-guidelines';

	/** The whole list, and changes to it. A change cannot undo what someone else did since the list was read. */
	public const ROLE_FIELDS = array( 'manager_roles', 'add_manager_roles', 'remove_manager_roles' );

	private const SWITCHES = array(
		'ai_plugin'           => true,
		'offer_gutenberg'     => true,
		'delete_on_uninstall' => false,
	);

	public static function url(): string {
		return admin_url( self::screen() . '?page=' . self::PAGE );
	}

	/**
	 * The file of wp-admin that shows this user the page. A manager who is no admin has no Settings menu.
	 */
	public static function screen(): string {
		return Capabilities::is_admin() || ! Capabilities::can_manage() ? 'options-general.php' : 'admin.php';
	}

	/**
	 * @return array{ai_plugin: bool, offer_gutenberg: bool, delete_on_uninstall: bool, manager_roles: list<string>}
	 */
	public static function all(): array {
		$stored  = (array) get_option( self::OPTION, array() ) + self::SWITCHES;
		$is_role = static fn( $role ): bool => is_string( $role ) && wp_roles()->is_role( $role );
		return array(
			'ai_plugin'           => (bool) $stored['ai_plugin'],
			'offer_gutenberg'     => (bool) $stored['offer_gutenberg'],
			'delete_on_uninstall' => (bool) $stored['delete_on_uninstall'],
			'manager_roles'       => array_values( array_filter( (array) ( $stored['manager_roles'] ?? array() ), $is_role ) ),
		);
	}

	/**
	 * Callers check permissions.
	 *
	 * @return array All of them, afterwards.
	 */
	public static function update( array $changes ): array {
		$valid = array_intersect_key( $changes, self::SWITCHES );
		array_walk( $valid, array( Field::class, 'flag' ) );
		foreach ( array_intersect_key( $changes, array_flip( self::ROLE_FIELDS ) ) as $field => $roles ) {
			$valid[ $field ] = self::roles( $roles, $field );
		}
		if ( $valid ) {
			Lock::hold( self::OPTION, static fn() => self::write( $valid ) );
		}
		return self::all();
	}

	private static function write( array $changes ): void {
		// Someone else may have saved since this request cached them.
		wp_cache_delete( self::OPTION, 'options' );
		wp_cache_delete( 'notoptions', 'options' );
		$before = self::all();
		$after  = array_replace( $before, array_intersect_key( $changes, $before ) );
		$roles  = array_merge( $after['manager_roles'], $changes['add_manager_roles'] ?? array() );

		$after['manager_roles'] = array_values( array_unique( array_diff( $roles, $changes['remove_manager_roles'] ?? array() ) ) );
		// update_option() is false for an unchanged value too.
		if ( ! update_option( self::OPTION, $after, false ) && $after !== $before ) {
			throw Problem::not_saved();
		}
	}

	/**
	 * @param mixed $value
	 * @return list<string>
	 */
	private static function roles( $value, string $field ): array {
		$roles = Field::texts( $value, $field );
		foreach ( $roles as $index => $role ) {
			if ( ! wp_roles()->is_role( $role ) ) {
				$names = implode( ', ', array_keys( wp_roles()->get_names() ) );
				/* translators: 1: What was given as a role. 2: A list of roles. */
				throw Problem::invalid( "$field.$index", sprintf( __( 'there is no role “%1$s”. This site has: %2$s.', 'editor-guidelines' ), $role, $names ) );
			}
		}
		return array_values( array_unique( $roles ) );
	}
}
