<?php
/**
 * Removes the plugin's data, from each site whose admin has asked for that.
 */

declare( strict_types=1 );

namespace EditorGuidelines;

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

// The plugin is not loaded, so its post type is unknown to WP_Query.
// phpcs:disable WordPress.DB.DirectDatabaseQuery

function uninstall_site(): void {
	global $wpdb;
	// The audit's results can be made again, and would be wrong by the time that the plugin came back.
	foreach ( array( 'posts', 'findings', 'uses' ) as $table ) {
		$wpdb->query( "DROP TABLE IF EXISTS {$wpdb->prefix}editor_guidelines_$table" ); // phpcs:ignore WordPress.DB.PreparedSQL -- The names are ours.
	}
	delete_option( 'editor_guidelines_audit' );
	delete_option( 'editor_guidelines_audit_cursor' );
	wp_clear_scheduled_hook( 'editor_guidelines_audit' );

	if ( empty( get_option( 'editor_guidelines_settings' )['delete_on_uninstall'] ) ) {
		return;
	}

	// Registered, so that deleting a post lets go of its terms.
	register_taxonomy( 'editor_guideline_type', 'editor_guideline' );
	foreach ( $wpdb->get_col( "SELECT ID FROM $wpdb->posts WHERE post_type = 'editor_guideline'" ) as $id ) {
		wp_delete_post( (int) $id, true );
	}
	foreach ( $wpdb->get_col( "SELECT term_id FROM $wpdb->term_taxonomy WHERE taxonomy = 'editor_guideline_type'" ) as $id ) {
		wp_delete_term( (int) $id, 'editor_guideline_type' );
	}
	foreach ( array( 'brief', 'confirmed', 'ignored', 'override', 'was_live' ) as $key ) {
		delete_post_meta_by_key( "_editor_guidelines_$key" );
	}
	$wpdb->query( $wpdb->prepare( "DELETE FROM $wpdb->options WHERE option_name LIKE %s", $wpdb->esc_like( 'editor_guidelines_mend_' ) . '%' ) );
	delete_metadata( 'user', 0, $wpdb->get_blog_prefix() . 'editor_guidelines_held', '', true );
	delete_option( 'editor_guidelines_audit_trend' );
	delete_option( 'editor_guidelines_document' );
	delete_option( 'editor_guidelines_migrated' );
	delete_option( 'editor_guidelines_rescheduled' );
	delete_option( 'editor_guidelines_settings' );
}

if ( is_multisite() ) {
	foreach ( (array) get_sites( array( 'number' => 0 ) ) as $site ) {
		switch_to_blog( (int) $site->blog_id );
		uninstall_site();
		restore_current_blog();
	}
} else {
	uninstall_site();
}
