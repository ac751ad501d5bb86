<?php
/**
 * Plugin Name: Test site
 * Description: Gives the tests their users, and empties the site between them.
 */

// phpcs:disable WordPress.DB

// With no network, the update checks would log a warning.
array_map( fn( $check ) => remove_action( 'admin_init', $check ), array( '_maybe_update_core', '_maybe_update_plugins', '_maybe_update_themes' ) );
add_filter(
	'pre_site_transient_update_core',
	fn() => (object) array(
		'last_checked'    => time(),
		'version_checked' => wp_get_wp_version(),
		'updates'         => array(),
	)
);
remove_action( 'load-plugins.php', 'wp_update_plugins' );

/** Creates a user for each role, and returns their application passwords. */
function e2e_prepare() {
	require_once ABSPATH . 'wp-admin/includes/plugin.php';
	activate_plugin( 'editor-guidelines/editor-guidelines.php' );
	update_option( 'e2e_preferences', get_user_meta( 1, 'wp_persisted_preferences', true ) );

	$passwords = array();
	foreach ( array( 'admin', 'author', 'admin2', 'author2', 'editor', 'contributor', 'subscriber' ) as $login ) {
		$id = username_exists( $login ) ? username_exists( $login ) : wp_insert_user(
			array(
				'user_login' => $login,
				'user_pass'  => 'password',
				'role'       => str_replace( 'admin', 'administrator', rtrim( $login, '2' ) ),
			)
		);

		$passwords[ $login ] = WP_Application_Passwords::create_new_application_password( $id, array( 'name' => 'tests' ) )[0];
	}
	return $passwords;
}

function e2e_reset( $request ) {
	global $wpdb;
	foreach ( array( $wpdb->posts, $wpdb->postmeta, $wpdb->term_relationships ) as $table ) {
		$wpdb->query( "DELETE FROM $table" );
	}
	$wpdb->query( "DELETE FROM $wpdb->options WHERE option_name LIKE '%editor_guidelines%'" );
	wp_clear_scheduled_hook( 'editor_guidelines_audit' );
	$wpdb->query( "DELETE FROM $wpdb->usermeta WHERE meta_key LIKE '%editor_guidelines%' OR meta_key = 'locale'" );
	$preferences = maybe_serialize( get_option( 'e2e_preferences' ) );
	$wpdb->update( $wpdb->usermeta, array( 'meta_value' => $preferences ), array( 'meta_key' => 'wp_persisted_preferences' ) );
	wp_cache_flush();
	foreach ( get_users( array( 'fields' => 'ID' ) ) as $id ) {
		add_user_meta( $id, 'wp_persisted_preferences', get_option( 'e2e_preferences' ), true );
	}
	$others = array_map( fn( $name ) => "$name.php", $request['plugins'] );
	update_option( 'active_plugins', array_merge( array( 'editor-guidelines/editor-guidelines.php' ), $others ) );
	return true;
}

add_action(
	'rest_api_init',
	fn() => register_rest_route(
		'e2e/v1',
		'/reset',
		array(
			'methods'             => 'POST',
			'callback'            => 'e2e_reset',
			'permission_callback' => fn() => current_user_can( 'manage_options' ),
		)
	)
);

// The theme's hundred patterns are slow to send and to parse, and no test uses them.
remove_action( 'init', '_register_theme_block_patterns' );
remove_action( 'init', '_register_core_block_patterns_and_categories' );
add_filter( 'should_load_remote_block_patterns', '__return_false' );

// With this cookie a request is served by WordPress without the plugin, for comparing the two side by side.
if ( ! empty( $_COOKIE['bare'] ) ) {
	add_filter( 'option_active_plugins', fn( $plugins ) => array_diff( $plugins, array( 'editor-guidelines/editor-guidelines.php' ) ) );
}
