<?php
/**
 * Plugin Name: Interrupt
 * Description: Before a chosen query of a request, kills that request or serves another, as a second process would.
 */

// phpcs:disable WordPress.WP.GlobalVariablesOverride

function interrupt_with( $other ) {
	list( $user, $cache ) = array( get_current_user_id(), $GLOBALS['wp_object_cache'] );
	wp_cache_init();
	wp_set_current_user( username_exists( $other['user'] ) );
	$request = new WP_REST_Request( 'POST', $other['route'] );
	$request->set_body_params( $other['body'] );
	$answer  = rest_do_request( $request );
	$outcome = wp_array_slice_assoc( (array) $answer->get_data(), array( 'run', 'mended' ) );
	header( 'X-Interrupted: ' . wp_json_encode( array( 'status' => $answer->get_status() ) + $outcome ) );
	$GLOBALS['wp_object_cache'] = $cache;
	wp_set_current_user( $user );
}

// The body's `interrupt` has `before`, an expression for the queries that count; `nth`; and a request to serve, if any.
add_filter(
	'rest_request_before_callbacks',
	function ( $response, $handler, $request ) {
		$plan = $request['interrupt'];
		if ( $plan ) {
			add_filter(
				'query',
				function ( $sql ) use ( &$plan ) {
					if ( ! doing_action( 'shutdown' ) && preg_match( "/$plan[before]/", substr( $sql, 0, 2000 ) ) && 0 === $plan['nth']-- ) {
						isset( $plan['route'] ) ? interrupt_with( $plan ) : exit;
					}
					return $sql;
				}
			);
		}
		return $response;
	},
	10,
	3
);
