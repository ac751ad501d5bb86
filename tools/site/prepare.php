<?php
/**
 * Gives a new local site its users and quiet defaults. Run by WP-CLI, with the password as its argument.
 */

// Avatars are the one thing that a browser would fetch from the network.
update_option( 'show_avatars', 0 );
update_option( 'admin_email_lifespan', time() + 10 * YEAR_IN_SECONDS );

$author_id = wp_insert_user(
	array(
		'user_login' => 'author',
		'user_pass'  => $args[0],
		'user_email' => 'author@example.com',
		'role'       => 'author',
	)
);

foreach ( array( 1, $author_id ) as $user_id ) {
	update_user_meta(
		$user_id,
		'wp_persisted_preferences',
		array(
			'core'                   => array( 'enableChoosePatternModal' => false ),
			'core/edit-post'         => array( 'welcomeGuide' => false ),
			'core/edit-site'         => array_fill_keys( array( 'welcomeGuide', 'welcomeGuidePage', 'welcomeGuideTemplate' ), false ),
			'core/edit-widgets'      => array( 'welcomeGuide' => false ),
			'core/customize-widgets' => array( 'welcomeGuide' => false ),
			'_modified'              => gmdate( 'c' ),
		)
	);
}
