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
		// Clients written for Gutenberg's experiment look in `wp/v2`, so the routes go there too unless something else has them.
		$core_routes = array_keys( rest_get_server()->get_routes( 'wp/v2' ) );
		$is_taken    = array_any( $core_routes, static fn( string $route ): bool => str_starts_with( $route, '/wp/v2' . self::BASE ) );
		foreach ( $is_taken ? array( self::OURS ) : array( self::OURS, 'wp/v2' ) as $namespace ) {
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

	/**
	 * @param non-falsy-string $route
	 */
	public static function add( string $route, array ...$endpoints ): void {
		register_rest_route( self::OURS, $route, $endpoints );
	}

	public static function endpoint( string $methods, callable $callback, callable $permission, array $args = array() ): array {
		return array(
			'methods'             => $methods,
			'callback'            => Problem::guard( $callback ),
			'permission_callback' => $permission,
			'args'                => $args,
		);
	}

	/**
	 * A route's callback for a service that takes the arguments as an array.
	 */
	public static function with_params( callable $service ): callable {
		return static fn( WP_REST_Request $request ): array => $service( $request->get_params() );
	}

	public static function readers(): callable {
		$refuse = static fn() => self::forbidden( 'rest_forbidden', __( 'Sorry, you are not allowed to read the guidelines.', 'editor-guidelines' ) );
		return static fn() => Capabilities::can_read() ? true : $refuse();
	}

	public static function managers( string $code = 'rest_forbidden' ): callable {
		$refuse = static fn() => self::forbidden( $code, __( 'Sorry, you are not allowed to manage the guidelines.', 'editor-guidelines' ) );
		return static fn() => Capabilities::can_manage() ? true : $refuse();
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

	/**
	 * The answer to a DELETE, in the shape that core gives to it.
	 */
	public static function deleted( array $previous, WP_REST_Request $request ): array {
		return $request['force'] ? array( 'deleted' => true ) + compact( 'previous' ) : array_merge( $previous, array( 'status' => 'trash' ) );
	}

	public static function base( WP_REST_Request $request ): Base {
		return new Base( $request['base_version'], $request['base_draft_version'] );
	}

	public static function note( WP_REST_Request $request ): string {
		return Field::text( $request['change_note'] ?? '', 'change_note', Limits::NOTE );
	}
}
