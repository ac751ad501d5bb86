<?php
/**
 * Plugin Name: Locked posts
 * Description: Lets only administrators edit a post whose title starts with "Locked".
 */

add_filter(
	'map_meta_cap',
	fn( $caps, $cap, $user, $args ) => 'edit_post' === $cap && str_starts_with( get_post( $args[0] )->post_title ?? '', 'Locked' ) ? array( 'manage_options' ) : $caps,
	10,
	4
);
