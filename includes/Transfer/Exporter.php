<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Context\Sections;
use EditorGuidelines\Field;
use EditorGuidelines\Guidelines\Document;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Storage;
use WP_Block_Type_Registry;

/**
 * Writes the guidelines as a file. The draft is left out.
 */
final class Exporter {
	public const EXTENSIONS = array(
		'json'     => 'json',
		'markdown' => 'md',
		'csv'      => 'csv',
	);

	/**
	 * @return array{filename: string, content: string}
	 */
	public static function export( string $format ): array {
		$format = Field::choice( 'md' === $format ? 'markdown' : $format, 'format', array_keys( self::EXTENSIONS ) );
		return array(
			'filename' => 'guidelines-' . wp_date( 'Y-m-d' ) . '.' . self::EXTENSIONS[ $format ],
			'content'  => self::write( Storage::load()->entries ?? array(), $format ),
		);
	}

	/**
	 * @param array<string, array> $entries
	 */
	public static function write( array $entries, string $format ): string {
		if ( 'json' !== $format ) {
			return 'csv' === $format ? self::csv( $entries ) : self::markdown( $entries );
		}
		$data = array(
			'format'               => Document::FORMAT,
			'guideline_categories' => Entries::present( $entries ),
		);
		// Tabs, since spaces would take a list of 20,000 terms past the size that can be imported.
		$json = (string) wp_json_encode( $data, JSON_PRETTY_PRINT | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE );
		return preg_replace( '/(?:^|\G) {4}/m', "\t", $json ) . "\n";
	}

	private static function csv( array $entries ): string {
		$rows = array();
		foreach ( Entries::complete( $entries ) as $id => $entry ) {
			foreach ( $entry['checks'] ?? array() as $check ) {
				$level = $check['level'] ?? 'warning';
				foreach ( 'terms' === $check['type'] ? $check['terms'] : array() as $term ) {
					$rows[ "$id|$level|" . TermList::key( $term ) ] ??= array(
						'avoid'      => $term['avoid'],
						'use'        => $term['use'] ?? '',
						'note'       => $term['note'] ?? '',
						'match_case' => empty( $term['match_case'] ) ? '' : 'yes',
						'level'      => $level,
						'entry'      => $id,
					);
				}
			}
		}

		// A plain list stays three plain columns.
		$columns = array( 'avoid', 'use', 'note' );
		foreach ( array(
			'match_case' => '',
			'level'      => 'warning',
			'entry'      => TermList::HOME,
		) as $column => $usual ) {
			if ( array_diff( array_column( $rows, $column ), array( $usual ) ) ) {
				$columns[] = $column;
			}
		}
		// Without the byte-order mark, Excel takes the file for a legacy code page.
		return "\u{FEFF}" . Csv::line( $columns ) . implode( '', array_map( static fn( array $row ): string => Csv::line( wp_array_slice_assoc( $row, $columns ) ), $rows ) );
	}

	private static function markdown( array $entries ): string {
		/* translators: %s: The site's name. */
		$parts      = array( '# ' . Words::visible( sprintf( __( '%s style guide', 'editor-guidelines' ), wp_specialchars_decode( get_bloginfo( 'name' ), ENT_QUOTES ) ) ) );
		$complete   = Entries::complete( $entries );
		$headings   = new Headings( array() );
		$has_blocks = false;
		foreach ( Sections::of( $complete, null ) as $section ) {
			$id = $section['id'];
			if ( 'block' === $section['kind'] ) {
				$title      = WP_Block_Type_Registry::get_instance()->get_registered( $id )->title ?? '';
				$heading    = ( $has_blocks ? '' : "## Blocks\n\n" ) . ( $title ? "### $title ($id)" : "### $id" );
				$has_blocks = true;
				$is_plain   = true;
			} else {
				$label    = Words::visible( $complete[ $id ]['label'] );
				$heading  = "## $label";
				$is_plain = ! Headings::is_block_list( $label ) && ( $headings->id_of( $label, false ) ?? Headings::slug( $label ) ) === $id;
			}
			array_push( $parts, $is_plain && '' !== $section['text'] ? $heading : "$heading\n<!-- entry: $id -->", self::escape( $section['text'] ), self::aside( $section, $complete[ $id ] ) );
			foreach ( $section['variants'] as $key => $text ) {
				array_push( $parts, "#### $key", self::escape( $text ) );
			}
		}
		return implode( "\n\n", array_diff( $parts, array( '' ) ) ) . "\n";
	}

	private static function aside( array $section, array $entry ): string {
		$lines = array_map( static fn( array $check ): string => "- [$check[0]] " . Words::visible( $check[1] ), $section['checks'] );
		if ( isset( $entry['post_types'] ) ) {
			array_unshift( $lines, Words::visible( Sections::limit( $entry, null ) ) );
		}
		return $lines ? implode( "\n", array( MarkdownOutline::OPEN_ASIDE, ...$lines, ...array( MarkdownOutline::CLOSE_ASIDE ) ) ) : '';
	}

	private static function escape( string $text ): string {
		return (string) preg_replace( array( '/\r\n?/', '/(?<![ \t])[ \t]++$/m', '/^([ \t]{0,3})(?=' . MarkdownOutline::STRUCTURE . ')/m' ), array( "\n", '', '$1\\\\' ), $text );
	}
}
