<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Fix\Preview;
use EditorGuidelines\Fix\Run;
use EditorGuidelines\Fix\Undo;
use EditorGuidelines\Input\Paging;
use EditorGuidelines\Input\Schema;
use WP_REST_Request;

/**
 * `/mend`: preview, apply and undo the fixes of one rule across the site.
 */
final class FixController {
	public static function register(): void {
		$managers = Routes::managers();
		$rule     = Schema::field( 'string', __( 'The ID of a rule or a term, from the audit’s summary.', 'editor-guidelines' ), array( 'required' => true ) );
		$count    = array(
			'default' => 0,
			'minimum' => 0,
		);
		$after    = Paging::after() + $count;
		$batch    = array(
			'rule'            => $rule,
			'run'             => Schema::field(
				'string',
				__( 'The “run” of the batch before, so that both are undone together.', 'editor-guidelines' ),
				array( 'pattern' => '^[0-9a-f]{16}$' )
			),
			// Run validates this, more strictly than core.
			'posts'           => Schema::field(
				'array',
				__( 'Each post’s “id” and “hash” from the preview, and the keys of the “changes” to make.', 'editor-guidelines' ),
				array(
					'required'          => true,
					'sanitize_callback' => null,
				)
			),
			'remaining'       => Schema::field( 'integer', __( 'How many posts are still to come in later batches.', 'editor-guidelines' ), $count ),
			'update_modified' => Schema::flag( __( 'Update each post’s modified date, so that feeds and sitemaps show the change.', 'editor-guidelines' ) ),
		);

		$preview = static fn( WP_REST_Request $request ): array => Preview::batch( $request['rule'], $request['after'] );
		$fix     = Routes::with_params( array( Run::class, 'batch' ) );
		$undo    = static fn( WP_REST_Request $request ): array => Undo::batch( strtolower( $request->get_url_params()['run'] ), $request['after'] );
		Routes::add( '/mend', Routes::endpoint( 'GET', $preview, $managers, compact( 'rule', 'after' ) ), Routes::endpoint( 'POST', $fix, $managers, $batch ) );
		Routes::add( '/mend/runs', Routes::endpoint( 'GET', array( Undo::class, 'runs' ), $managers ) );
		Routes::add( '/mend/runs/(?P<run>[0-9a-f]{16})/undo', Routes::endpoint( 'POST', $undo, $managers, compact( 'after' ) ) );
	}
}
