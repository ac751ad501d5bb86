<?php
/**
 * Runs the exporter and the import readers on the cases in a JSON file. Run by WP-CLI.
 */

use EditorGuidelines\Manage\Patch;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Transfer\Exporter;
use EditorGuidelines\Transfer\Importer;

$import  = Problem::guard( fn( $name, $bytes ) => Importer::file( $name, $bytes )->apply( array(), true ) );
$results = array();
foreach ( wp_json_file_decode( $args[0], array( 'associative' => true ) ) as $case ) {
	$before    = ( new Patch( $case['guidelines'] ?? array() ) )->apply( array() );
	$bytes     = isset( $case['hex'] ) ? hex2bin( $case['hex'] ) : Exporter::write( $before, $case['format'] );
	$after     = $import( "file.{$case['format']}", $bytes );
	$results[] = is_wp_error( $after ) ? array( 'refused' => $after->get_error_message() ) : compact( 'before', 'after' );
}
echo wp_json_encode( $results );
