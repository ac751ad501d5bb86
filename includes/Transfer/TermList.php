<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Checks\Types\Terms;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Manage\Patch;

/**
 * Terms to import. They change nothing but terms.
 */
final class TermList extends Source {
	/** Where a term goes unless its row says otherwise. */
	public const HOME = 'copy';

	/** @var array<string, array{entry: string, level: string|null, forms: bool|null, reach?: array, term: array}> */
	public array $rows = array();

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
			$changes[ $id ] = array( 'checks' => self::place( $entries[ $id ] ?? array(), $rows, $replace ) );
		}
		return ( new Patch( Entries::nest( $changes ) ) )->apply( $entries );
	}

	/**
	 * A term that the entry has is changed where it is, and so keeps its level and its reach unless the file gives them.
	 */
	private static function place( array $entry, array $rows, bool $replace ): array {
		$checks = $entry['checks'] ?? array();
		$lists  = array_filter( $checks, static fn( array $check ): bool => 'terms' === $check['type'] );
		$known  = array_map( static fn( array $check ): array => Terms::by_key( $check['terms'] ), $lists );
		$terms  = $replace ? array_fill_keys( array_keys( $lists ), array() ) : $known;

		$listed = array();
		foreach ( $rows as $number => $row ) {
			$listed[ Terms::key( $row['term'] ) ][] = $number;
		}
		$fits = static fn( array $check, array $row ): bool => in_array( $row['level'], array( null, $check['level'] ?? 'warning' ), true )
			&& Reach::fits( $check, $entry, $row['reach'] ?? array() );

		foreach ( $rows as $row ) {
			$key   = Terms::key( $row['term'] );
			$homes = array_filter( $lists, static fn( int $place ): bool => isset( $known[ $place ][ $key ] ), ARRAY_FILTER_USE_KEY );
			$place = array_find_key( $homes, static fn( array $check ): bool => $fits( $check, $row ) && self::has_forms( $check, $row['forms'] ) );
			$old   = $replace || ! $homes ? array() : $known[ $place ?? array_key_first( $homes ) ][ $key ];
			if ( null === $place ) {
				// It is new, or moves to another list. What its row does not say stays as it was.
				$from          = array_values( $homes )[0] ?? array();
				$row['level']  = $row['level'] ?? $from['level'] ?? 'warning';
				$row['reach']  = ( $row['reach'] ?? array() ) + wp_array_slice_assoc( $from, Reach::COLUMNS );
				$row['reach'] += array_fill_keys( Reach::COLUMNS, array() );
				foreach ( $homes as $home => $check ) {
					if ( $fits( $check, $row ) || ! array_any( $listed[ $key ], static fn( int $number ): bool => $fits( $check, $rows[ $number ] ) ) ) {
						unset( $terms[ $home ][ $key ] );
					}
				}
				$place = self::list_for( $checks, $row, $fits );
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
	 * @param callable(array, array): bool $fits Whether a list has a row's level and reach.
	 * @return int The place of a plain list for this row, which is added if there is none.
	 */
	private static function list_for( array &$checks, array $row, callable $fits ): int {
		$is_plain = static fn( array $check ): bool => 'terms' === $check['type'] && empty( $check['message'] ) && self::has_forms( $check, $row['forms'] );
		$place    = array_find_key( $checks, static fn( array $check ): bool => $is_plain( $check ) && $fits( $check, $row ) );
		$new      = array(
			'type'  => 'terms',
			'forms' => false !== $row['forms'],
			'level' => 'warning' === $row['level'] ? '' : $row['level'],
		);
		return (int) ( $place ?? array_push( $checks, self::tidy( $new + $row['reach'] ) ) - 1 );
	}
}
