<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Context\Context;
use EditorGuidelines\Context\Search;
use WP_REST_Request;

/**
 * `/context` and `/search`.
 */
final class ContextController {
	public static function register(): void {
		register_rest_route( Routes::OURS, '/context', Routes::endpoint( 'GET', array( self::class, 'read' ), Routes::readers(), Context::args() ) );
		register_rest_route( Routes::OURS, '/search', Routes::endpoint( 'GET', static fn( WP_REST_Request $request ): array => Search::answer( $request->get_params() ), Routes::readers(), Search::args() ) );
	}

	public static function read( WP_REST_Request $request ): array {
		return Context::for_user( $request->get_params() );
	}
}
