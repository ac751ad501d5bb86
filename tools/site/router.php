<?php
/**
 * Router for PHP's built-in server, which by itself lets no file be cached and would hand out the database.
 */

// phpcs:disable WordPress.Security, WordPress.WP.AlternativeFunctions -- WordPress is not loaded here.

$requested = rawurldecode( (string) parse_url( $_SERVER['REQUEST_URI'], PHP_URL_PATH ) );

if ( false !== strpos( $requested, '/.' ) ) {
	http_response_code( 403 );
	return true;
}
if ( preg_match( '~^/wp-(?:includes|admin)/[\w/.-]+\.(js|css)$~', $requested, $extension ) && is_file( $_SERVER['DOCUMENT_ROOT'] . $requested ) ) {
	header( 'Content-Type: text/' . ( 'js' === $extension[1] ? 'javascript' : 'css' ) );
	header( 'Cache-Control: max-age=86400' );
	readfile( $_SERVER['DOCUMENT_ROOT'] . $requested );
	return true;
}
return false;
