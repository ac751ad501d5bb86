<?php
/**
 * Plugin Name: Other editors
 * Description: Adds a post type with a meta box, and a widget area.
 */

add_action(
	'init',
	fn() => register_post_type(
		'boat',
		array(
			'label'                => 'Boats',
			'public'               => true,
			'show_in_rest'         => true,
			'register_meta_box_cb' => fn() => add_meta_box( 'hull', 'Hull', fn() => print( '<label>Summary <input name="excerpt"></label>' ) ),
		)
	)
);

add_action(
	'widgets_init',
	fn() => register_sidebar(
		array(
			'id'   => 'quay',
			'name' => 'Quay',
		)
	)
);
add_action( 'customize_register', '__return_true' );
add_action( 'wp_footer', fn() => dynamic_sidebar( 'quay' ) );
add_filter( 'customize_loaded_components', fn( $components ) => array_merge( $components, array( 'widgets' ) ) );
