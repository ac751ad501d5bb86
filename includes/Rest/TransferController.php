<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Input\Schema;
use EditorGuidelines\Manage\DocumentSchema;
use EditorGuidelines\Transfer\CsvReader;
use EditorGuidelines\Transfer\Decoder;
use EditorGuidelines\Transfer\Exporter;
use EditorGuidelines\Transfer\Fault;
use EditorGuidelines\Transfer\Importer;
use EditorGuidelines\Transfer\TermList;
use WP_REST_Request;

/**
 * `/import` and `/export`.
 */
final class TransferController {
	public static function register(): void {
		$items   = array(
			'type'       => 'object',
			'properties' => array(
				'entry'  => Schema::field( 'string', __( 'A category or a block.', 'editor-guidelines' ) ),
				'index'  => Schema::field( 'integer', __( 'The check’s place in it, after the import.', 'editor-guidelines' ) ),
				'phrase' => Schema::field( 'string', __( 'What the check is to leave alone.', 'editor-guidelines' ) ),
			),
		);
		$args    = array(
			'filename'   => Schema::field( 'string', __( 'The name of the file whose bytes are the body.', 'editor-guidelines' ), array( 'default' => '' ) ),
			'source'     => Schema::field( 'string', __( 'In place of a file: “gutenberg”, or a starter’s name.', 'editor-guidelines' ) ),
			'mode'       => Schema::field( 'string', __( '“merge” or “replace”.', 'editor-guidelines' ), array( 'default' => 'merge' ) ),
			'encoding'   => Schema::field( 'string', __( 'The file’s encoding, such as Shift_JIS, if it is not Unicode.', 'editor-guidelines' ) ),
			'checks'     => Schema::flag( __( 'Also add the checks that a guide’s prose states, as suggestions.', 'editor-guidelines' ) ),
			'dry_run'    => Schema::flag( __( 'Only say what would change.', 'editor-guidelines' ) ),
			'exceptions' => Schema::field( 'array', __( 'Phrases to add to the imported checks’ exceptions.', 'editor-guidelines' ), compact( 'items' ) ),
		);
		$writers = Routes::managers( 'rest_cannot_edit' );
		Routes::add( '/import', Routes::endpoint( 'POST', array( self::class, 'import' ), $writers, $args + DocumentSchema::args( 'base_version' ) ) );
		Routes::add( '/import/terms', Routes::endpoint( 'POST', array( self::class, 'read_terms' ), $writers ) );

		$format = Schema::field( 'string', __( '“json”, “markdown” or “csv”.', 'editor-guidelines' ), array( 'default' => 'json' ) );
		$export = static fn( WP_REST_Request $request ): array => Exporter::export( $request['format'] );
		Routes::add( '/export', Routes::endpoint( 'GET', $export, Routes::managers(), compact( 'format' ) ) );
	}

	public static function import( WP_REST_Request $request ): array {
		$import = $request['source']
			? Importer::named( $request['source'] )
			: Importer::file( $request['filename'], self::bytes( $request, Limits::IMPORT_SIZE ), $request['encoding'] );
		return $import->run( $request['mode'], $request['dry_run'], $request['base_version'], $request['checks'], $request['exceptions'] ?? array() );
	}

	/**
	 * Reads pasted cells for the term table. Nothing is saved.
	 */
	public static function read_terms( WP_REST_Request $request ): array {
		$warnings = array();
		$list     = CsvReader::read( Decoder::read( self::bytes( $request, Limits::INPUT_SIZE ), null, $warnings )['text'], true );
		return array(
			'terms'    => array_map( array( TermList::class, 'tidy' ), array_column( $list->rows, 'term' ) ),
			'warnings' => Fault::shorten( array_merge( $warnings, $list->warnings ) ),
		);
	}

	private static function bytes( WP_REST_Request $request, int $limit ): string {
		$body = (string) $request->get_body();
		$sent = (int) $request->get_header( 'content_length' );
		Field::size( max( strlen( $body ), $sent ), 'file', $limit );
		// PHP hands on an empty body when it is past post_max_size.
		$allowed = wp_convert_hr_to_bytes( (string) ini_get( 'post_max_size' ) );
		if ( '' === $body && $allowed > 0 && $sent > $allowed ) {
			/* translators: %s: A size, such as 8 MB. */
			$message = __( 'This server takes at most %s in a request. Send the file gzipped, or use WP-CLI.', 'editor-guidelines' );
			throw Problem::too_large( 'file', $allowed, sprintf( $message, size_format( $allowed ) ) );
		}
		return $body;
	}
}
