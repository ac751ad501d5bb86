<?php
/**
 * Gives the local site its guidelines and a post that breaks some of them. Run by WP-CLI; prints the post's ID.
 */

use EditorGuidelines\Guidelines\Patch;
use EditorGuidelines\Guidelines\Writer;

Writer::create( new Patch( wp_json_file_decode( __DIR__ . '/guidelines.json', array( 'associative' => true ) ) ), 'publish', 'Our first style guide' );

echo (int) wp_insert_post(
	array(
		'post_title'   => 'A first passage round the headland',
		'post_content' => wp_slash( file_get_contents( __DIR__ . '/post.html' ) ), // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
		'post_author'  => get_user_by( 'login', 'author' )->ID,
	)
);
