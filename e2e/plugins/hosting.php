<?php
/**
 * Plugin Name: Hosting
 * Description: By cookies, serves the plugin's scripts from another origin with no CORS headers, or sends a security policy.
 */

// The same server by its other name.
add_filter( 'plugins_url', fn( $url ) => isset( $_COOKIE['cdn'] ) ? str_replace( '//127.0.0.1', '//localhost', $url ) : $url );

add_action(
	'admin_init',
	function () {
		if ( isset( $_COOKIE['workers'] ) ) {
			header( "Content-Security-Policy: worker-src '" . sanitize_key( $_COOKIE['workers'] ) . "'", false );
		}
	},
	20
);
