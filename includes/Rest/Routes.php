<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Manage\Base;
use EditorGuidelines\Site\Capabilities;
use WP_Error;
use WP_REST_Request;
use WP_REST_Response;

/**
 * Registers every route, and holds what their definitions share.
 */
final class Routes {
	public const OURS = 'editor-guidelines/v1';
	public const BASE = '/content-guidelines';

	public static function register(): void {
		$namespaces = array( self::OURS );
		// Clients written for Gutenberg's experiment look here.
		if ( ! array_any( array_keys( rest_get_server()->get_routes( 'wp/v2' ) ), static fn( string $route ): bool => 0 === strpos( $route, '/wp/v2' . self::BASE ) ) ) {
			$namespaces[] = 'wp/v2';
		}
		foreach ( $namespaces as $namespace ) {
			( new GuidelinesController( $namespace ) )->register();
			( new RevisionsController( $namespace ) )->register();
		}
		AuditController::register();
		DraftController::register();
		EditsController::register();
		CheckController::register();
		ContextController::register();
		LibraryController::register();
		FixController::register();
		OffersController::register();
		SettingsController::register();
		TransferController::register();
		TrialController::register();
	}

	public static function endpoint( string $methods, callable $callback, callable $permission, array $args = array() ): array {
		return array(
			'methods'             => $methods,
			'callback'            => Problem::guard( $callback ),
			'permission_callback' => $permission,
			'args'                => $args,
		);
	}

	public static function readers(): callable {
		return static fn() => Capabilities::can_read() ? true : self::forbidden( 'rest_forbidden', __( 'Sorry, you are not allowed to read the guidelines.', 'editor-guidelines' ) );
	}

	public static function managers( string $code ): callable {
		return static fn() => Capabilities::can_manage() ? true : self::forbidden( $code, __( 'Sorry, you are not allowed to manage the guidelines.', 'editor-guidelines' ) );
	}

	public static function forbidden( string $code, string $message ): WP_Error {
		return new WP_Error( $code, $message, array( 'status' => rest_authorization_required_code() ) );
	}

	/**
	 * From the path alone: a body that echoes a document has an `id` too.
	 */
	public static function path_id( WP_REST_Request $request, string $name = 'id' ): int {
		return (int) $request->get_url_params()[ $name ];
	}

	public static function page( array $items, int $total, WP_REST_Request $request ): WP_REST_Response {
		return new WP_REST_Response(
			$items,
			200,
			array(
				'X-WP-Total'      => (string) $total,
				'X-WP-TotalPages' => (string) ceil( $total / $request['per_page'] ),
			)
		);
	}

	public static function base( WP_REST_Request $request ): Base {
		return new Base( $request['base_version'], $request['base_draft_version'] );
	}

	public static function note( WP_REST_Request $request ): string {
		return Field::text( $request['change_note'] ?? '', 'change_note', Limits::NOTE );
	}
}
