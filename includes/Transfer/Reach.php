<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Guidelines\SectionLimits;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Problem;

/**
 * Whether a term list is on, and for which posts, as columns of a CSV file.
 */
final class Reach {
	/** Each is named as the check's field. */
	public const COLUMNS = array( 'off', 'post_types', 'only_in', 'not_in' );

	/**
	 * The file has no entries' settings, so an entry's limits count as those of its lists.
	 *
	 * @return array{off: bool, post_types: list<string>, only_in: array, not_in: array} Identical for lists that apply alike.
	 */
	public static function of( array $check, array $entry ): array {
		$limits = array_filter( array( (array) ( $check['post_types'] ?? array() ), $entry['post_types'] ?? array() ) );
		$types  = isset( $limits[0], $limits[1] ) ? array_intersect( $limits[0], $limits[1] ) : $limits[0] ?? $limits[1] ?? array();
		$not_in = array_merge_recursive( SectionLimits::limit( $check, 'not_in' ), SectionLimits::limit( $entry, 'not_in' ) );
		sort( $types );
		return array(
			'off'        => ! empty( $check['off'] ) || ( $limits && ! $types ),
			'post_types' => $types,
			'only_in'    => SectionLimits::limit( SectionLimits::limit( $check, 'only_in' ) ? $check : $entry, 'only_in' ),
			'not_in'     => SectionLimits::limit( array( 'not_in' => array_map( 'array_unique', $not_in ) ), 'not_in' ),
		);
	}

	/**
	 * @param array $wanted The fields that a row gives. The others may be anything.
	 */
	public static function fits( array $check, array $entry, array $wanted ): bool {
		return ! $wanted || self::of( $wanted + $check, $entry ) === self::of( $check, $entry );
	}

	/**
	 * @return array<string, string>
	 */
	public static function cells( array $check, array $entry ): array {
		$reach = self::of( $check, $entry );
		$cells = array(
			'off'        => $reach['off'] ? 'yes' : '',
			'post_types' => implode( '|', $reach['post_types'] ),
		);
		foreach ( SectionLimits::FIELDS as $field ) {
			$name            = static fn( $taxonomy, array $slugs ): string => "$taxonomy:" . implode( "|$taxonomy:", $slugs );
			$cells[ $field ] = implode( '|', array_map( $name, array_keys( $reach[ $field ] ), $reach[ $field ] ) );
		}
		return $cells;
	}

	/**
	 * @param array<string, string> $row
	 * @return array<string, array> The limits that it has a column for.
	 */
	public static function read_limits( array $row ): array {
		$split  = static fn( string $cell ): array => array_values( array_filter( array_map( 'trim', explode( '|', $cell ) ) ) );
		$limits = isset( $row['post_types'] ) ? array( 'post_types' => Field::texts( $split( $row['post_types'] ), 'post_types' ) ) : array();
		foreach ( wp_array_slice_assoc( $row, SectionLimits::FIELDS ) as $field => $cell ) {
			$slugs = array();
			foreach ( $split( $cell ) as $section ) {
				if ( ! preg_match( '/^([\w-]+) *:(.+)/', $section, $found ) ) {
					throw Problem::invalid( $field, __( 'name each section by its taxonomy and slug, such as category:opinion.', 'editor-guidelines' ) );
				}
				$slugs[ $found[1] ][] = $found[2];
			}
			$limits[ $field ] = SectionLimits::read( $slugs, $field );
		}
		return $limits;
	}
}
