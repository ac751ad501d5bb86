<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Checks\Audit;
use EditorGuidelines\Checks\Inquiry;
use EditorGuidelines\Desk\Scope;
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
			Routes::endpoint( 'POST', static fn( WP_REST_Request $request ): array => Inquiry::answer( $request->get_params() ), Routes::readers(), Inquiry::args() )
		);
		$args = array(
			'post_type' => Schema::texts( __( 'Only these post types.', 'editor-guidelines' ) ) + array( 'default' => array() ),
			'after'     => Schema::field( 'integer', __( 'The “next” of the batch before.', 'editor-guidelines' ), array( 'default' => 0 ) ),
		);
		register_rest_route( Routes::OURS, '/audit', Routes::endpoint( 'GET', array( self::class, 'audit' ), Routes::managers( 'rest_forbidden' ), $args ) );
	}

	public static function audit( WP_REST_Request $request ): array {
		return Audit::batch( $request['post_type'], $request['after'], Scope::of_posts() );
	}
}
