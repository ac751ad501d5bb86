<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Audit\EditablePosts;
use EditorGuidelines\Audit\LiveReport;
use EditorGuidelines\Checks\CheckRequest;
use EditorGuidelines\Input\Paging;
use EditorGuidelines\Input\Schema;
use WP_REST_Request;

/**
 * `/check` for one post, and `/audit` for the site.
 */
final class CheckController {
	public static function register(): void {
		$check = Routes::with_params( array( CheckRequest::class, 'answer' ) );
		Routes::add( '/check', Routes::endpoint( 'POST', $check, Routes::readers(), CheckRequest::args() ) );
		$args = array(
			'post_type' => Schema::texts( __( 'Only these post types.', 'editor-guidelines' ) ) + array( 'default' => array() ),
			'after'     => Paging::after(),
		);
		Routes::add( '/audit', Routes::endpoint( 'GET', array( self::class, 'audit' ), Routes::managers(), $args ) );
	}

	public static function audit( WP_REST_Request $request ): array {
		return LiveReport::batch( $request['post_type'], $request['after'], EditablePosts::of_posts() );
	}
}
