<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Guidelines\Document;

/**
 * Reads our export, Gutenberg's, the early schema and a converted guide.
 */
final class JsonReader {
	/** What these formats say about a document, and not in it. */
	private const ABOUT = '/^(?:\$schema|_links|author|change_note|changeLog|format|id|status|version|date(?:_gmt)?'
		. '|(?:modified|published)(?:_by|_gmt)?|(?:created|published|updated)(?:At|By))$/D';

	public static function read( string $text ): Source {
		JsonSyntax::assert_valid( $text );
		$data = json_decode( $text, true );
		if ( JSON_ERROR_NONE !== json_last_error() ) {
			throw Fault::of( json_last_error_msg() );
		}
		if ( is_array( $data ) && isset( $data[ ConvertedFile::KEY ] ) ) {
			return ConvertedFile::read( $data );
		}
		if ( is_int( $data['format'] ?? null ) && $data['format'] > Document::FORMAT ) {
			throw Fault::of( __( 'The file was exported by a newer version of Editor Guidelines. Update the plugin to import it.', 'editor-guidelines' ) );
		}
		if ( ! is_array( $data ) || ! is_array( $data['guideline_categories'] ?? null ) ) {
			throw Fault::of( __( 'This JSON is not a guidelines export: it has no “guideline_categories” object.', 'editor-guidelines' ), 1 );
		}

		$categories = $data['guideline_categories'];
		// In our own export, "other" can only be a custom category.
		if ( ! isset( $data['format'] ) && isset( $categories['other'] ) && ! isset( $categories['additional'] ) ) {
			$categories['additional'] = $categories['other'];
			unset( $categories['other'] );
		}
		$warnings = array_map(
			/* translators: %s: The name of a field. */
			static fn( $key ): string => sprintf( __( '“%s” was left out: there is no such field.', 'editor-guidelines' ), $key ),
			array_diff( (array) preg_grep( self::ABOUT, array_keys( $data ), PREG_GREP_INVERT ), array( 'guideline_categories' ) )
		);
		return new Guide( $categories, $warnings );
	}
}
