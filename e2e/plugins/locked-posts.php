<?php
/**
 * Plugin Name: Locked posts
 * Description: Lets only administrators edit a post whose title starts with "Locked".
 */

$is_locked = fn( $post ) => str_starts_with( get_post( $post )->post_title ?? '', 'Locked' );
add_filter( 'map_meta_cap', fn( $caps, $cap, $user, $args ) => 'edit_post' === $cap && $is_locked( $args[0] ) ? array( 'manage_options' ) : $caps, 10, 4 );
