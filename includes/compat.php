<?php
/**
 * Names that WordPress or another plugin may come to define. Loaded once all plugins have had the chance.
 */

declare( strict_types=1 );

defined( 'ABSPATH' ) || exit;

if ( ! function_exists( 'wp_register_guideline' ) ) {
	/**
	 * The same as EditorGuidelines\register_guideline().
	 *
	 * @return true|WP_Error
	 */
	function wp_register_guideline( string $name, array $args ) {
		return EditorGuidelines\register_guideline( $name, $args );
	}
}
