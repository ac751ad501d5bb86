<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Audit\EditablePosts;
use EditorGuidelines\Audit\LiveReport;
use EditorGuidelines\Checks\CheckRequest;
use EditorGuidelines\Input\Schema;
use WP_REST_Request;

/**
 * `/check` for one post, and `/audit` for the site.
 */
final class CheckController {
	public static function register(): void {
		register_rest_route(
			Routes::OURS,
			'/check',
			Routes::endpoint( 'POST', static fn( WP_REST_Request $request ): array => CheckRequest::answer( $request->get_params() ), Routes::readers(), CheckRequest::args() )
		);
		$args = array(
			'post_type' => Schema::texts( __( 'Only these post types.', 'editor-guidelines' ) ) + array( 'default' => array() ),
			'after'     => Schema::field( 'integer', __( 'The “next” of the batch before.', 'editor-guidelines' ), array( 'default' => 0 ) ),
		);
		register_rest_route( Routes::OURS, '/audit', Routes::endpoint( 'GET', array( self::class, 'audit' ), Routes::managers( 'rest_forbidden' ), $args ) );
	}

	public static function audit( WP_REST_Request $request ): array {
		return LiveReport::batch( $request['post_type'], $request['after'], EditablePosts::of_posts() );
	}
}
