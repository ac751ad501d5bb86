<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Filing;
use EditorGuidelines\Guidelines\Patch;

/**
 * Terms to import. They change nothing but terms.
 */
final class TermList extends Source {
	/** Where a term goes unless its row says otherwise. */
	public const HOME = 'copy';

	/** @var array<string, array{entry: string, level: string|null, forms: bool|null, term: array}> */
	public array $rows = array();

	/**
	 * The same for two terms that match the same words.
	 */
	public static function key( array $term ): string {
		return empty( $term['match_case'] ) ? '~' . Words::key( $term['avoid'] ) : '=' . Words::key( $term['avoid'], true );
	}

	/**
	 * @return array<string, array>
	 */
	public static function by_key( array $terms ): array {
		$keyed = array();
		foreach ( $terms as $term ) {
			$keyed[ self::key( $term ) ] ??= $term;
		}
		return $keyed;
	}

	/**
	 * An empty cell is a field that the term does not have.
	 */
	public static function tidy( array $term ): array {
		return array_filter( $term, static fn( $value ): bool => ! in_array( $value, array( '', false, array() ), true ) );
	}

	public function apply( array $entries, bool $replace ): array {
		$by_entry = array();
		foreach ( $this->rows as $row ) {
			$by_entry[ $row['entry'] ][] = $row;
		}
		$changes = array();
		foreach ( $by_entry as $id => $rows ) {
			$changes[ $id ] = array( 'checks' => self::place( $entries[ $id ]['checks'] ?? array(), $rows, $replace ) );
		}
		return ( new Patch( Entries::nest( $changes ) ) )->apply( $entries );
	}

	/**
	 * A term that the entry has is changed where it is, and so keeps its level unless the file gives one.
	 */
	private static function place( array $checks, array $rows, bool $replace ): array {
		$lists = array_filter( $checks, static fn( array $check ): bool => 'terms' === $check['type'] );
		$known = array_map( static fn( array $check ): array => self::by_key( $check['terms'] ), $lists );
		$terms = $replace ? array_fill_keys( array_keys( $lists ), array() ) : $known;

		$listed = array();
		foreach ( $rows as $row ) {
			$listed[ self::key( $row['term'] ) ][] = $row['level'];
		}

		foreach ( $rows as $row ) {
			$key   = self::key( $row['term'] );
			$homes = array_filter( $lists, static fn( int $place ): bool => isset( $known[ $place ][ $key ] ), ARRAY_FILTER_USE_KEY );
			$place = array_find_key( $homes, static fn( array $check ): bool => in_array( $row['level'], array( null, $check['level'] ?? 'warning' ), true ) && self::has_forms( $check, $row['forms'] ) );
			$old   = $replace || ! $homes ? array() : $known[ $place ?? array_key_first( $homes ) ][ $key ];
			if ( null === $place ) {
				// It is new, or moves to another list.
				$level = $row['level'] ?? array_values( $homes )[0]['level'] ?? 'warning';
				foreach ( $homes as $home => $check ) {
					if ( ( $check['level'] ?? 'warning' ) === $level || ! in_array( $check['level'] ?? 'warning', $listed[ $key ], true ) ) {
						unset( $terms[ $home ][ $key ] );
					}
				}
				$place = self::list_for( $checks, $level, $row['forms'] );
			}
			$terms[ $place ][ $key ] = self::tidy( array_merge( $old, $row['term'] ) );
		}

		foreach ( $terms as $place => $list ) {
			$checks[ $place ]['terms'] = array_values( $list );
		}
		return array_values( array_filter( $checks, static fn( array $check ): bool => 'terms' !== $check['type'] || $check['terms'] ) );
	}

	private static function has_forms( array $check, ?bool $wanted ): bool {
		return null === $wanted || ! empty( $check['forms'] ) === $wanted;
	}

	/**
	 * @return int The place of a plain list of this level, which is added if there is none.
	 */
	private static function list_for( array &$checks, string $level, ?bool $forms ): int {
		$place = array_find_key( $checks, static fn( array $check ): bool => 'terms' === $check['type'] && ( $check['level'] ?? 'warning' ) === $level && self::has_forms( $check, $forms ) && empty( $check['post_types'] ) && ! Filing::limits( $check ) && empty( $check['message'] ) );
		return (int) ( $place ?? array_push( $checks, array( 'type' => 'terms' ) + ( false === $forms ? array() : array( 'forms' => true ) ) + ( 'warning' === $level ? array() : compact( 'level' ) ) ) - 1 );
	}
}
