<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Input\Problem;
use EditorGuidelines\Site\Capabilities;
use EditorGuidelines\Site\Settings;
use WP_REST_Request;

/**
 * `/settings`.
 */
final class SettingsController {
	private const FOR_ADMINS = array( 'delete_on_uninstall', ...Settings::ROLE_FIELDS );

	public static function register(): void {
		Routes::add(
			'/settings',
			Routes::endpoint( 'GET', array( self::class, 'read' ), Routes::managers() ),
			Routes::endpoint( 'POST', array( self::class, 'update' ), Routes::managers() )
		);
	}

	public static function read(): array {
		if ( ! Capabilities::is_admin() ) {
			return Settings::all();
		}
		$others = array_filter( wp_roles()->roles, static fn( array $role ): bool => empty( $role['capabilities']['manage_options'] ) );
		return Settings::all() + array( 'roles' => (object) array_map( static fn( array $role ): string => translate_user_role( $role['name'] ), $others ) );
	}

	public static function update( WP_REST_Request $request ): array {
		$changes = $request->get_params();
		if ( ! Capabilities::is_admin() && array_intersect( self::FOR_ADMINS, array_keys( $changes ) ) ) {
			$message = __( 'Sorry, only administrators can choose who manages the guidelines, or have their data deleted.', 'editor-guidelines' );
			throw new Problem( 'rest_forbidden', $message, 403 );
		}
		return Settings::update( $changes );
	}
}
