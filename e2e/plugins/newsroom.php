<?php
/**
 * Plugin Name: Newsroom
 * Description: A public status, a taxonomy, a form for readers, a filter that changes what is saved, and a route that saves in its own way.
 */

add_action(
	'init',
	function () {
		register_post_status( 'featured', array( 'public' => true ) );
		register_post_type( 'listing', array( 'public' => true ) );
		register_taxonomy( 'region', 'post', array( 'label' => 'Regions' ) );
	}
);

$expand_contact = fn( $content ) => str_replace( '[contact]', 'Send an e-mail', $content );
add_filter( 'wp_insert_post_data', fn( $data ) => array_merge( $data, array( 'post_content' => $expand_contact( $data['post_content'] ) ) ), 9999 );

add_action(
	'rest_api_init',
	fn() => register_rest_route(
		'newsroom/v1',
		'/listings',
		array(
			'methods'             => 'POST',
			'permission_callback' => 'is_user_logged_in',
			'callback'            => fn( $request ) => get_post(
				wp_insert_post(
					array(
						'post_type'    => 'listing',
						'post_status'  => 'publish',
						'post_content' => $request['text'],
					)
				)
			),
		)
	)
);
