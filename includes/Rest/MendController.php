<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Desk\Mending\Mender;
use EditorGuidelines\Desk\Mending\Preview;
use EditorGuidelines\Desk\Mending\Undo;
use EditorGuidelines\Input\Schema;
use WP_REST_Request;

/**
 * `/mend`: preview, apply and undo the fixes of one rule across the site.
 */
final class MendController {
	public static function register(): void {
		$managers = Routes::managers( 'rest_forbidden' );
		$rule     = Schema::field( 'string', __( 'The ID of a rule or a term, from the audit’s summary.', 'editor-guidelines' ), array( 'required' => true ) );
		$after    = Schema::field(
			'integer',
			__( 'The “next” of the batch before.', 'editor-guidelines' ),
			array(
				'default' => 0,
				'minimum' => 0,
			)
		);
		$run      = Schema::field( 'string', __( 'The “run” of the batch before, so that both are undone together.', 'editor-guidelines' ), array( 'pattern' => '^[0-9a-f]{16}$' ) );
		// Mender validates this, more strictly than core.
		$posts = Schema::field(
			'array',
			__( 'Each post’s “id” and “hash” from the preview, and the keys of the “changes” to make.', 'editor-guidelines' ),
			array(
				'required'          => true,
				'sanitize_callback' => null,
			)
		);

		register_rest_route(
			Routes::OURS,
			'/mend',
			array(
				Routes::endpoint( 'GET', static fn( WP_REST_Request $request ): array => Preview::batch( $request['rule'], $request['after'] ), $managers, compact( 'rule', 'after' ) ),
				Routes::endpoint( 'POST', static fn( WP_REST_Request $request ): array => ( new Mender( $request['rule'], $request['run'] ) )->batch( $request['posts'] ), $managers, compact( 'rule', 'run', 'posts' ) ),
			)
		);
		register_rest_route( Routes::OURS, '/mend/runs', Routes::endpoint( 'GET', static fn(): array => Undo::runs(), $managers ) );
		register_rest_route(
			Routes::OURS,
			'/mend/runs/(?P<run>[0-9a-f]{16})/undo',
			Routes::endpoint( 'POST', static fn( WP_REST_Request $request ): array => Undo::batch( strtolower( $request->get_url_params()['run'] ), $request['after'] ), $managers, compact( 'after' ) )
		);
	}
}
