<?php
/**
 * Plugin Name: Route squatter
 * Description: Takes /wp/v2/content-guidelines, as Gutenberg's experiment does.
 */

add_action(
	'rest_api_init',
	fn() => register_rest_route(
		'wp/v2',
		'/content-guidelines',
		array(
			'callback'            => fn() => 'theirs',
			'permission_callback' => '__return_true',
		)
	),
	99
);
