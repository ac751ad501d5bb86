<?php
/**
 * Plugin Name: Site customs
 * Description: Lets editors manage the guidelines, adds a category and a post type with capabilities of its own, and counts Separator as content.
 */

add_filter( 'map_meta_cap', fn( $caps, $cap ) => 'manage_editor_guidelines' === $cap ? array( 'edit_others_posts' ) : $caps, 10, 2 );
add_filter( 'editor_guidelines_categories', fn( $categories ) => $categories + array( 'legal' => array( 'label' => 'Legal' ) ) );
add_filter( 'editor_guidelines_is_content_block', fn( $is_content, $name ) => $is_content || 'core/separator' === $name, 10, 2 );

add_action(
	'init',
	function () {
		register_post_type(
			'product',
			array(
				'capability_type' => 'product',
				'map_meta_cap'    => true,
			)
		);
		// For this request alone, and as shop plugins do it.
		wp_roles()->role_objects['administrator']->capabilities['edit_product'] = true;
	}
);
