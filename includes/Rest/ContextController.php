<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Context\Context;
use WP_REST_Request;

/**
 * `/context`.
 */
final class ContextController {
	public static function register(): void {
		register_rest_route( Routes::OURS, '/context', Routes::endpoint( 'GET', array( self::class, 'read' ), Routes::readers(), Context::args() ) );
	}

	public static function read( WP_REST_Request $request ): array {
		return Context::for_user( $request->get_params() );
	}
}
