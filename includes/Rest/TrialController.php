<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Audit\Trial;
use EditorGuidelines\Audit\TrialChecks;
use EditorGuidelines\Input\Paging;
use EditorGuidelines\Input\Schema;
use WP_REST_Request;

/**
 * `/audit/try`: what checks that are not saved would find in the published posts.
 */
final class TrialController {
	public static function register(): void {
		// TrialChecks validates these, more strictly than core and without changing them.
		$as_sent = array( 'sanitize_callback' => null );
		$limits  = __( 'The entry’s “post_types”, “only_in” and “not_in”, in place of the published ones.', 'editor-guidelines' );
		$args    = array(
			'check'        => Schema::field( 'object', __( 'The check to try.', 'editor-guidelines' ), $as_sent ),
			'only'         => Schema::field( 'array', __( 'For a list of terms, the “avoid” of those to count.', 'editor-guidelines' ), $as_sent ),
			'entry'        => Schema::field( 'string', __( 'A category’s slug or a block’s name.', 'editor-guidelines' ), $as_sent ),
			'entry_limits' => Schema::field( 'object', $limits, $as_sent ),
			'checks'       => Schema::field( 'array', __( 'Several to try at once, each with those four fields.', 'editor-guidelines' ), $as_sent ),
			'after'        => Paging::after(),
		);
		Routes::add( '/audit/try', Routes::endpoint( 'POST', array( self::class, 'batch' ), Routes::managers(), $args ) );
	}

	public static function batch( WP_REST_Request $request ): array {
		return Trial::batch( new TrialChecks( $request->get_params() ), (int) $request['after'] );
	}
}
