<?php
/**
 * Plugin Name: Shipped skill
 * Description: Ships a skill.
 */

add_action(
	'init',
	fn() => wp_register_guideline(
		'acme/seo-review',
		array(
			'title'   => 'SEO review',
			'excerpt' => 'Before publishing.',
			'content' => 'Check the slug.',
		)
	)
);
