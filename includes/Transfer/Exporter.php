<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Checks\Types\Terms;
use EditorGuidelines\Guidelines\Document;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Storage;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;

/**
 * Writes the guidelines as a file. The draft is left out.
 */
final class Exporter {
	/** The columns that are left out if every row has this in them, so that a plain list stays three plain columns. */
	private const USUAL = array(
		'alternatives' => '',
		'match_case'   => '',
		'forms'        => 'yes',
		'level'        => 'warning',
		'entry'        => TermList::HOME,
	);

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
			$text = 'csv' === $format ? self::csv( $entries ) : ( new MarkdownExport() )->write( $entries );
			// With a control character in it, the file would not be taken for text.
			return (string) preg_replace( '/' . Decoder::CONTROL . '/', '', $text );
		}
		$data  = array(
			'format'               => Document::FORMAT,
			'guideline_categories' => Entries::present( $entries ),
		);
		$flags = JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE;
		// Tabs, which make a long list of terms much smaller. Indentation never takes it past what can be imported.
		$json = preg_replace( '/(?:^|\G) {4}/m', "\t", (string) wp_json_encode( $data, JSON_PRETTY_PRINT | $flags ) ) . "\n";
		return strlen( $json ) > Limits::IMPORT_SIZE ? wp_json_encode( $data, $flags ) . "\n" : $json;
	}

	private static function csv( array $entries ): string {
		$rows = array();
		foreach ( Entries::complete( $entries ) as $id => $entry ) {
			foreach ( $entry['checks'] ?? array() as $check ) {
				$level = $check['level'] ?? 'warning';
				$reach = Reach::cells( $check, $entry );
				foreach ( 'terms' === $check['type'] ? $check['terms'] : array() as $term ) {
					$alternatives = str_replace( '"', '""', $term['alternatives'] ?? array() );

					$rows[ "$id|$level|" . implode( ',', $reach ) . Terms::key( $term ) ] ??= array(
						'avoid'        => $term['avoid'],
						'use'          => $term['use'] ?? '',
						'note'         => $term['note'] ?? '',
						'match_case'   => empty( $term['match_case'] ) ? '' : 'yes',
						'alternatives' => implode( '|', (array) preg_replace( '/^.*[|"].*$/s', '"$0"', $alternatives ) ),
						'forms'        => empty( $check['forms'] ) ? 'no' : 'yes',
						'level'        => $level,
						'entry'        => $id,
					) + $reach;
				}
			}
		}

		$columns = array( 'avoid', 'use', 'note' );
		foreach ( self::USUAL + array_fill_keys( Reach::COLUMNS, '' ) as $column => $usual ) {
			if ( array_diff( array_column( $rows, $column ), array( $usual ) ) ) {
				$columns[] = $column;
			}
		}
		$lines = array_map( static fn( array $row ): string => Csv::line( wp_array_slice_assoc( $row, $columns ) ), $rows );
		// Without the byte-order mark, Excel takes the file for a legacy code page.
		return "\u{FEFF}" . Csv::line( $columns ) . implode( '', $lines );
	}
}
