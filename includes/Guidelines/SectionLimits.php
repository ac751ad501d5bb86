<?php

declare( strict_types=1 );

namespace EditorGuidelines\Guidelines;

use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Problem;
use WP_Term;

/**
 * Limits entries and checks to sections of the site, by the terms that a post is filed under. Mirrors src/guidelines/section-limits.ts.
 */
final class SectionLimits {
	public const FIELDS = array( 'only_in', 'not_in' );

	/**
	 * @param mixed $value
	 * @return array<string, list<string>> Slugs by taxonomy, as WordPress stores them, and with no empty list.
	 */
	public static function read( $value, string $field ): array {
		$read = array();
		foreach ( Field::map( $value, $field ) as $taxonomy => $slugs ) {
			if ( ! is_string( $taxonomy ) || '' === $taxonomy || strlen( $taxonomy ) > 32 ) {
				throw Problem::invalid( "$field.$taxonomy", __( 'a key is the name of a taxonomy, such as category.', 'editor-guidelines' ) );
			}
			$slugs = array_map( 'sanitize_title', Field::texts( $slugs, "$field.$taxonomy" ) );
			if ( in_array( '', $slugs, true ) ) {
				throw Problem::invalid( "$field.$taxonomy", __( 'must hold the slugs of terms, such as opinion.', 'editor-guidelines' ) );
			}
			$read[ $taxonomy ] = array_values( array_unique( $slugs ) );
		}
		return array_filter( $read );
	}

	/**
	 * Release 1.0 kept whatever a check had under these names.
	 *
	 * @return array<string, list<string>> One of the two fields of an entry or a check, in a fixed order.
	 */
	public static function limit( array $limited, string $field ): array {
		$limit = array();
		foreach ( is_array( $limited[ $field ] ?? null ) ? $limited[ $field ] : array() as $taxonomy => $slugs ) {
			$slugs = is_array( $slugs ) ? array_filter( $slugs, 'is_string' ) : array();
			sort( $slugs, SORT_STRING );
			$limit[ $taxonomy ] = $slugs;
		}
		ksort( $limit, SORT_STRING );
		return array_filter( $limit );
	}

	/**
	 * @return list<array> Identical for those that are limited alike, and empty for one that holds in every section.
	 */
	public static function limits( array $limited ): array {
		$limits = array( self::limit( $limited, 'only_in' ), self::limit( $limited, 'not_in' ) );
		return array_filter( $limits ) ? $limits : array();
	}

	/**
	 * @param array<array|null> $entries
	 * @return array<string, list<string>> Every slug that they or their checks name, by taxonomy.
	 */
	public static function named( array $entries ): array {
		$named = array();
		foreach ( array_filter( $entries ) as $entry ) {
			foreach ( array_merge( array( $entry ), $entry['checks'] ?? array() ) as $limited ) {
				foreach ( isset( $limited['only_in'] ) || isset( $limited['not_in'] ) ? self::limits( $limited ) : array() as $limit ) {
					foreach ( $limit as $taxonomy => $slugs ) {
						$named[ $taxonomy ] = array_values( array_unique( array_merge( $named[ $taxonomy ] ?? array(), $slugs ) ) );
					}
				}
			}
		}
		return $named;
	}

	/**
	 * @param string[] $slugs
	 * @return array<int, string> Those that exist, by ID.
	 */
	public static function find( string $taxonomy, array $slugs ): array {
		$found = get_terms(
			array(
				'taxonomy'               => $taxonomy,
				'slug'                   => $slugs,
				'hide_empty'             => false,
				'update_term_meta_cache' => false,
			)
		);
		return $slugs && is_array( $found ) ? array_column( $found, 'slug', 'term_id' ) : array();
	}

	/**
	 * @param int[] $ids
	 * @return array<int, WP_Term> These terms and all that are above them.
	 */
	public static function lineage( string $taxonomy, array $ids ): array {
		$terms = array();
		foreach ( $ids as $id ) {
			while ( $id > 0 && ! isset( $terms[ $id ] ) ) {
				$term = get_term( $id, $taxonomy );
				if ( ! $term instanceof WP_Term ) {
					break;
				}
				$terms[ $id ] = $term;
				$id           = $term->parent;
			}
		}
		return $terms;
	}

	/**
	 * @param array<string, array>     $entries
	 * @param array<string, list<int>> $terms A post's, by taxonomy.
	 * @return array<string, list<string>> Those of the slugs that the entries name under which the post is filed.
	 */
	public static function of( array $entries, array $terms ): array {
		$filed = array();
		foreach ( self::named( $entries ) as $taxonomy => $slugs ) {
			$ids   = $terms[ $taxonomy ] ?? array();
			$under = array_column( self::lineage( (string) $taxonomy, $ids ), 'slug' );
			$has   = static fn( string $slug ): bool => in_array( $slug, $under, true ) || in_array( self::pending_id( $slug ), $ids, true );

			$filed[ $taxonomy ] = array_values( array_filter( $slugs, $has ) );
		}
		return $filed;
	}

	/**
	 * Reads the `post_terms` of a request.
	 *
	 * @param mixed $value
	 * @return array<string, list<int>>
	 */
	public static function read_terms( $value, string $field ): array {
		$terms = array_fill_keys( array_keys( Field::map( $value, $field ) ), array() );
		foreach ( self::read( $value, $field ) as $taxonomy => $slugs ) {
			$found = self::find( $taxonomy, $slugs );
			foreach ( array_diff( $slugs, $found ) as $slug ) {
				/* translators: 1: A term's slug. 2: A taxonomy's name. */
				$reason = sprintf( __( 'there is no term “%1$s” in “%2$s”.', 'editor-guidelines' ), rawurldecode( $slug ), $taxonomy );
				throw Problem::invalid( "$field.$taxonomy", $reason );
			}
			$terms[ $taxonomy ] = array_keys( $found );
		}
		return $terms;
	}

	/**
	 * The entries as they are for one post, with no such limit left. A check that does not hold is turned off, since the gate knows the others by their places.
	 *
	 * @param array<string, array>        $entries
	 * @param array<string, list<string>> $filed See of().
	 * @return array<string, array>
	 */
	public static function narrow( array $entries, array $filed ): array {
		if ( ! $filed ) {
			return $entries;
		}
		$limits   = array_flip( self::FIELDS );
		$narrowed = array();
		foreach ( $entries as $id => $entry ) {
			if ( self::holds( $entry, $filed ) ) {
				foreach ( $entry['checks'] ?? array() as $index => $check ) {
					$entry['checks'][ $index ] = ( self::holds( $check, $filed ) ? array() : array( 'off' => true ) ) + array_diff_key( $check, $limits );
				}
				$narrowed[ $id ] = array_diff_key( $entry, $limits );
			}
		}
		return $narrowed;
	}

	/**
	 * Stands for a term that a save has yet to create. It is below zero, where no term's ID is.
	 */
	public static function pending_id( string $slug ): int {
		return -1 - ( crc32( $slug ) & 0x7FFFFFFF );
	}

	/**
	 * @param array $limited An entry or a check.
	 * @return array The same, naming a term by its new slug.
	 */
	public static function rename( array $limited, string $taxonomy, string $from, string $to ): array {
		foreach ( self::FIELDS as $field ) {
			if ( in_array( $from, self::limit( $limited, $field )[ $taxonomy ] ?? array(), true ) ) {
				$slugs = array_map( static fn( $slug ) => $slug === $from ? $to : $slug, $limited[ $field ][ $taxonomy ] );

				$limited[ $field ][ $taxonomy ] = array_values( array_unique( array_filter( $slugs, 'is_string' ) ) );
			}
		}
		return $limited;
	}

	private static function holds( array $limited, array $filed ): bool {
		$is_under = static fn( array $slugs, $taxonomy ): bool => (bool) array_intersect( $slugs, $filed[ $taxonomy ] ?? array() );
		$only_in  = self::limit( $limited, 'only_in' );
		return ( ! $only_in || array_any( $only_in, $is_under ) ) && ! array_any( self::limit( $limited, 'not_in' ), $is_under );
	}
}
