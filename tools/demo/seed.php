<?php
/**
 * Gives the local site its guidelines, a small archive, an Editor, and a draft that breaks some of the rules. Run by WP-CLI; prints the post's ID.
 */

use EditorGuidelines\Manage\Patch;
use EditorGuidelines\Manage\Writer;

wp_insert_user(
	array(
		'user_login' => 'editor',
		'user_pass'  => $args[0],
		'role'       => 'editor',
	)
);

// Before the guidelines, which would not let all of them be published.
$archive = array(
	'Laying up for winter'    => 'Lift the boat out prior to the first frost. Drain the engine in order to keep the block from cracking.',
	'The lights of the bay'   => 'Check the chart prior to dusk. As the pilot says, “prior to the war there was one light here, and it was enough”.',
	'Joining the club'        => 'Send us an e-mail prior to the spring meeting, or ask at the harbor office.',
	'A quiet night at anchor' => 'The wind dropped at sunset, and we slept until the gulls woke us.',
);
foreach ( $archive as $name => $text ) {
	wp_insert_post(
		array(
			'post_title'   => $name,
			'post_content' => "<!-- wp:paragraph -->\n<p>$text</p>\n<!-- /wp:paragraph -->",
			'post_status'  => 'publish',
			'post_author'  => get_user_by( 'login', 'author' )->ID,
		)
	);
}

Writer::create( new Patch( wp_json_file_decode( __DIR__ . '/guidelines.json', array( 'associative' => true ) ) ), 'publish', 'Our first style guide' );

echo (int) wp_insert_post(
	array(
		'post_title'   => 'A first passage round the headland',
		'post_content' => wp_slash( file_get_contents( __DIR__ . '/post.html' ) ), // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
		'post_author'  => get_user_by( 'login', 'author' )->ID,
	)
);
