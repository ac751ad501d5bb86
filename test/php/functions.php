<?php
/**
 * What several tests build their cases from.
 */

declare( strict_types=1 );

namespace EditorGuidelines\Tests;

use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Transfer\Importer;
use PHPUnit\Framework\Assert;
use WP_Error;

/**
 * @param string $path From the project's root.
 */
function read_file( string $path ): string {
	return file_get_contents( dirname( __DIR__, 2 ) . "/$path" ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
}

function read_json( string $path ): array {
	return json_decode( read_file( $path ), true, 512, JSON_THROW_ON_ERROR );
}

/**
 * The error that a person gets for an action that has to be refused.
 */
function refusal_of( callable $action ): WP_Error {
	$result = Problem::guard( $action )();
	Assert::assertInstanceOf( WP_Error::class, $result, 'It was not refused.' );
	return $result;
}

/**
 * For comparing strictly, but for the order of named fields.
 *
 * @param mixed $value
 * @return mixed
 */
function sorted( $value ) {
	if ( is_array( $value ) ) {
		ksort( $value );
		return array_map( __FUNCTION__, $value );
	}
	return $value;
}

/**
 * @param array<string, array> $site The entries that the file is merged into.
 * @return array<string, array>
 */
function import( string $filename, string $bytes, array $site = array() ): array {
	return Importer::file( $filename, $bytes )->apply( $site, false );
}

/**
 * @param array<string, array> $entries
 * @return array<string, string> Each entry's text, by the name that it is shown under.
 */
function texts_by_label( array $entries ): array {
	$texts = array();
	foreach ( array_intersect_key( Entries::complete( $entries ), $entries ) as $id => $entry ) {
		$texts[ $entry['label'] ?? $id ] = $entry['guidelines'];
	}
	return $texts;
}

/**
 * A file as `convert` prints it.
 */
function converted( array $pages, array $rules = array() ): string {
	return wp_json_encode( array( 'editor_guidelines_guide' => 1 ) + compact( 'pages', 'rules' ) );
}

function checks( array ...$checks ): array {
	return compact( 'checks' );
}

/**
 * @param list<string|array> $terms A string is a term to avoid, with nothing to use in its place.
 */
function term_list( array $terms, array $settings = array() ): array {
	$terms = array_map( static fn( $term ): array => is_array( $term ) ? $term : array( 'avoid' => $term ), $terms );
	return array( 'type' => 'terms' ) + $settings + compact( 'terms' );
}
