<?php
/**
 * Plugin Name: By ID
 * Description: A shortcode that shows any post, whatever its type or status.
 */

add_shortcode(
	'by_id',
	function ( $attributes ) {
		$post = get_post( $attributes['id'] );
		return $post ? "<div class=\"by-id\">$post->post_title $post->post_name $post->post_excerpt $post->post_content</div>" : '';
	}
);
