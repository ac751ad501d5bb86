<?php
/**
 * Saves a post through each way of saving's own code, many times in one process.
 */

// phpcs:disable WordPress.DB, WordPress.Security.NonceVerification, WordPress.WP.GlobalVariablesOverride

require_once ABSPATH . 'wp-admin/includes/admin.php';
require_once ABSPATH . 'wp-admin/includes/ajax-actions.php';
require_once ABSPATH . WPINC . '/class-IXR.php';
require_once ABSPATH . WPINC . '/class-wp-xmlrpc-server.php';

function e2e_date( $status ) {
	return 'future' === $status ? '2099-01-01 00:00:00' : '2020-01-01 00:00:00';
}

/** What the classic editor and Quick Edit both send. */
function e2e_form( $id, $status, $title ) {
	return array(
		'post_ID'    => $id,
		'post_type'  => 'post',
		'post_title' => $title,
		'edit_date'  => 'true',
	) + array_combine( array( 'aa', 'mm', 'jj', 'hh', 'mn', 'ss' ), preg_split( '/\D/', e2e_date( $status ) ) );
}

/** Each way of saving answers true if it reported an error. */
function e2e_ways_to_save() {
	$columns = fn( $status, $title ) => array(
		'post_status'   => $status,
		'post_title'    => $title,
		'post_date'     => e2e_date( $status ),
		'post_date_gmt' => e2e_date( $status ),
	);
	return array(
		'REST'           => function ( $id, $status, $title ) {
			$request = new WP_REST_Request( 'POST', "/wp/v2/posts/$id" );
			$request->set_body_params( compact( 'status', 'title' ) + array( 'date' => e2e_date( $status ) ) );
			return rest_do_request( $request )->is_error();
		},
		'wp_update_post' => fn( $id, $status, $title ) => ! wp_update_post( array( 'ID' => $id ) + $columns( $status, $title ) ),
		'classic editor' => function ( $id, $status, $title ) {
			$_POST = e2e_form( $id, $status, $title ) + array( 'post_status' => $status );
			edit_post();
		},
		'Quick Edit'     => function ( $id, $status, $title ) {
			$_POST    = e2e_form( $id, $status, $title ) + array(
				'_status'      => $status,
				'_inline_edit' => wp_create_nonce( 'inlineeditnonce' ),
				'screen'       => 'edit-post',
				'post_view'    => 'list',
			);
			$_REQUEST = $_POST;
			$stop     = fn() => function () {
				throw new OverflowException();
			};
			add_filter( 'wp_die_handler', $stop, 99 );
			try {
				wp_ajax_inline_save();
			} catch ( OverflowException $end ) {
				remove_filter( 'wp_die_handler', $stop, 99 );
			}
		},
		'bulk edit'      => function ( $id, $status ) {
			bulk_edit_posts(
				array(
					'post'    => array( $id ),
					'_status' => $status,
				)
			);
		},
		'XML-RPC'        => function ( $id, $status, $title ) use ( $columns ) {
			// Hashing a password for each call would take most of the test's time.
			$server                      = new class() extends wp_xmlrpc_server {
				public function login( $username, $password ) {
					return wp_get_current_user();
				}
			};
			$server->callbacks           = $server->methods;
			$GLOBALS['wp_xmlrpc_server'] = $server;
			$date                        = new IXR_Date( strtotime( e2e_date( $status ) ) );
			$fields = array_fill_keys( array( 'post_date_gmt', 'post_date' ), $date ) + $columns( $status, $title );
			return $server->call( 'wp.editPost', array( 1, '', '', $id, $fields ) ) instanceof IXR_Error;
		},
	);
}

/**
 * Each row has a status and title before, and a status and title to ask for.
 * For each it gives the status, the title, the autosave's title, and whether the way of saving gave an error.
 */
function e2e_save_by( $way, $rows ) {
	global $wpdb;
	$save    = e2e_ways_to_save()[ $way ];
	$results = array();
	WP_CLI::set_logger( new WP_CLI\Loggers\Execution() );
	add_filter( 'pre_schedule_event', '__return_true' );
	$wpdb->query( 'START TRANSACTION' );
	foreach ( $rows as list( $from, $old, $to, $new ) ) {
		$wpdb->insert(
			$wpdb->posts,
			array(
				'post_author'   => get_current_user_id(),
				'post_status'   => $from,
				'post_title'    => $old,
				'post_date'     => e2e_date( $from ),
				'post_date_gmt' => e2e_date( $from ),
				'post_name'     => uniqid(),
			) + array_fill_keys( array( 'post_content', 'post_excerpt', 'to_ping', 'pinged', 'post_content_filtered' ), '' )
		);
		$id = $wpdb->insert_id;
		ob_start();
		$failed = $save( $id, $to, $new );
		ob_end_clean();
		$results[] = array( get_post_status( $id ), get_post( $id )->post_title, wp_get_post_autosave( $id )->post_title ?? null, (bool) $failed );
	}
	$wpdb->query( 'ROLLBACK' );
	return $results;
}
