<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Field;
use EditorGuidelines\Limits;
use EditorGuidelines\Schema;
use EditorGuidelines\Transfer\CsvReader;
use EditorGuidelines\Transfer\Decoder;
use EditorGuidelines\Transfer\Exporter;
use EditorGuidelines\Transfer\Importer;
use EditorGuidelines\Transfer\TermList;
use EditorGuidelines\Transfer\Warnings;
use WP_REST_Request;

/**
 * `/import` and `/export`.
 */
final class TransferController {
	public static function register(): void {
		$args = array(
			'filename' => Schema::field( 'string', __( 'The name of the file whose bytes are the body.', 'editor-guidelines' ), array( 'default' => '' ) ),
			'source'   => Schema::field( 'string', __( 'In place of a file: “gutenberg”, or a starter’s name.', 'editor-guidelines' ) ),
			'mode'     => Schema::field( 'string', __( '“merge” or “replace”.', 'editor-guidelines' ), array( 'default' => 'merge' ) ),
			'dry_run'  => Schema::field( 'boolean', __( 'Only say what would change.', 'editor-guidelines' ), array( 'default' => false ) ),
		);
		register_rest_route( Routes::OURS, '/import', Routes::endpoint( 'POST', array( self::class, 'import' ), Routes::managers( 'rest_cannot_edit' ), $args + Schema::args( 'base_version' ) ) );
		register_rest_route( Routes::OURS, '/import/terms', Routes::endpoint( 'POST', array( self::class, 'read_terms' ), Routes::managers( 'rest_cannot_edit' ) ) );

		$args = array( 'format' => Schema::field( 'string', __( '“json”, “markdown” or “csv”.', 'editor-guidelines' ), array( 'default' => 'json' ) ) );
		register_rest_route( Routes::OURS, '/export', Routes::endpoint( 'GET', static fn( WP_REST_Request $request ): array => Exporter::export( $request['format'] ), Routes::managers( 'rest_forbidden' ), $args ) );
	}

	public static function import( WP_REST_Request $request ): array {
		$import = $request['source'] ? Importer::named( $request['source'] ) : Importer::file( $request['filename'], self::bytes( $request ) );
		return $import->run( $request['mode'], $request['dry_run'], $request['base_version'] );
	}

	/**
	 * Reads pasted cells for the term table. Nothing is saved.
	 */
	public static function read_terms( WP_REST_Request $request ): array {
		$warnings = array();
		$list     = CsvReader::read( Decoder::decode( self::bytes( $request ), $warnings ), true );
		return array(
			'terms'    => array_map( array( TermList::class, 'tidy' ), array_column( $list->rows, 'term' ) ),
			'warnings' => Warnings::shorten( array_merge( $warnings, $list->warnings ) ),
		);
	}

	private static function bytes( WP_REST_Request $request ): string {
		// PHP hands on an empty body when it is past post_max_size.
		Field::size( max( strlen( (string) $request->get_body() ), (int) $request->get_header( 'content_length' ) ), 'file', Limits::INPUT_SIZE );
		return (string) $request->get_body();
	}
}
