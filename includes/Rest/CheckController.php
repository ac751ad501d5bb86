<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Checks\Audit;
use EditorGuidelines\Checks\Inquiry;
use EditorGuidelines\Schema;
use WP_REST_Request;

/**
 * `/check` for one post, and `/audit` for the site.
 */
final class CheckController {
	public static function register(): void {
		register_rest_route(
			Routes::OURS,
			'/check',
			Routes::endpoint( 'POST', static fn( WP_REST_Request $request ): array => Inquiry::answer( $request->get_params() ), Routes::readers(), self::args() )
		);
		$args = array(
			'post_type' => Schema::texts( __( 'Only these post types.', 'editor-guidelines' ) ) + array( 'default' => array() ),
			'after'     => Schema::field( 'integer', __( 'The “next” of the batch before.', 'editor-guidelines' ), array( 'default' => 0 ) ),
		);
		register_rest_route( Routes::OURS, '/audit', Routes::endpoint( 'GET', array( self::class, 'audit' ), Routes::managers( 'rest_forbidden' ), $args ) );
	}

	public static function args(): array {
		return array(
			'content'   => Schema::field( 'string', __( 'Block markup, HTML or plain text. With “post”, it is checked in place of the saved content.', 'editor-guidelines' ) ),
			'post'      => Schema::field( 'integer', __( 'The ID of a post that you may edit.', 'editor-guidelines' ) ),
			'title'     => Schema::field( 'string', __( 'A title to check.', 'editor-guidelines' ) ),
			'excerpt'   => Schema::field( 'string', __( 'An excerpt to check.', 'editor-guidelines' ) ),
			'post_type' => Schema::field( 'string', __( 'Decides which checks apply. By default the post’s type, or “post”.', 'editor-guidelines' ) ),
			'fix'       => Schema::field( 'boolean', __( 'Also return the text with every replacement made, and the findings that remain. Nothing is saved.', 'editor-guidelines' ) ),
		);
	}

	public static function audit( WP_REST_Request $request ): array {
		return Audit::batch( $request['post_type'], $request['after'] );
	}
}
