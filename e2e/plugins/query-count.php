<?php
/**
 * Plugin Name: Query count
 * Description: Ends each front-end page with the number of queries that it made.
 */

add_filter(
	'query',
	function ( $query ) {
		$GLOBALS['e2e_queries'][] = $query;
		return $query;
	}
);
add_action( 'wp_footer', fn() => printf( '<!--queries:%d-->', count( $GLOBALS['e2e_queries'] ) ), 9999 );
