<?php
/**
 * Runs the PHP engine on the cases in a JSON file. Run by WP-CLI.
 */

use EditorGuidelines\Checks;
use EditorGuidelines\Guidelines\Patch;

add_action( 'editor_guidelines_check_failed', fn( $error ) => WP_CLI::error( (string) $error ) );

$results = array();
foreach ( wp_json_file_decode( $args[0], array( 'associative' => true ) ) as $case ) {
	$engine    = new Checks\Engine( ( new Patch( $case['guidelines'] ) )->apply( array() ), $case['post_type'] ?? null );
	$fields    = wp_array_slice_assoc( $case, array( 'title', 'excerpt', 'content' ) );
	$findings  = $engine->check( $fields, $case['ignored'] ?? array(), true );
	$results[] = array(
		'findings' => Checks\Finding::to_arrays( $findings ),
		'fixed'    => Checks\Fixer::apply( $fields, $findings )['content'],
	);
}
echo wp_json_encode( $results );
