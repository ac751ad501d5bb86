<?php
/**
 * Runs the PHP engine on the cases in a JSON file. Run by WP-CLI.
 */

use EditorGuidelines\Checks;
use EditorGuidelines\Manage\Patch;

add_action( 'editor_guidelines_check_failed', fn( $error ) => WP_CLI::error( (string) $error ) );

add_filter( 'home_url', fn() => 'https://example.test' );

$results = array();
foreach ( wp_json_file_decode( $args[0], array( 'associative' => true ) ) as $case ) {
	$state       = isset( $case['stored'] ) ? new Checks\PostState() : Checks\PostState::of_text();
	$state->type = $case['post_type'] ?? 'post';
	foreach ( $case['stored'] ?? array() as $property => $value ) {
		$state->$property = $value;
	}
	foreach ( $case['patterns'] ?? array() as $pattern => $content ) {
		wp_insert_post(
			array(
				'import_id'    => $pattern,
				'post_type'    => 'wp_block',
				'post_status'  => 'publish',
				'post_title'   => "Pattern $pattern",
				'post_content' => wp_slash( $content ),
			)
		);
	}
	if ( isset( $case['featuredImage'] ) ) {
		$state->featured_image = wp_insert_attachment( array( 'post_mime_type' => 'image/png' ), $case['featuredImage']['url'] );
	}
	$engine    = new Checks\Engine( ( new Patch( $case['guidelines'] ) )->apply( array() ), $case['post_type'] ?? null );
	$fields    = wp_array_slice_assoc( $case, array( 'title', 'excerpt', 'content', 'footnotes' ) );
	$findings  = $engine->check( $fields, $case['ignored'] ?? array(), true, $state );
	$results[] = array(
		'findings' => Checks\Finding::to_arrays( $findings ),
		'fixed'    => Checks\Fixer::apply( $fields, $findings )['content'],
	);
}
echo wp_json_encode( $results );
