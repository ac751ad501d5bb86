<?php

declare( strict_types=1 );

namespace EditorGuidelines\Prose;

use EditorGuidelines\Checks\Definition;
use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Checks\Types\Terms;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Memory;
use EditorGuidelines\Manage\Patch;

/**
 * The checks that guidelines state in English prose. An import and the sidebar's offers both come from here.
 */
final class Proposals {
	/**
	 * @param array<string, array> $entries Those to read.
	 * @param array<string, array> $site    All of the site's. What they check already is not proposed.
	 * @return list<array{entry: string, check: array, line: string, heading: string, doubtful?: true}> One term to each. A doubtful one is added only if an admin chooses it.
	 */
	public static function read( array $entries, array $site ): array {
		$prose      = array();
		$statements = array();
		// A section about a block may stand in a category too. Its rules are for the block.
		$nested = Entries::nest( $entries );
		foreach ( $nested['blocks'] + Entries::flatten( $nested ) as $id => $entry ) {
			foreach ( Passage::all_in( $entry['guidelines'] ?? '', $entry['label'] ?? $site[ $id ]['label'] ?? '' ) as $passage ) {
				// A list that grows is copied whole, to twice its size.
				Memory::assert_room_for_file( 32 * count( $prose ) );
				$prose[] = $passage->text;
				foreach ( self::statements( $passage, (string) $id ) as list( $home, $statement ) ) {
					$statements[] = array( $home, $statement, mb_substr( $passage->line, 0, Limits::NOTE ), $passage->headings[0] );
				}
			}
		}

		$vocabulary = new Vocabulary( array_values( array_filter( array_column( $statements, 1 ), 'is_object' ) ), array_values( array_unique( $prose ) ) );
		$known      = self::known( $site );
		$proposals  = array();
		foreach ( $statements as list( $entry, $statement, $line, $heading ) ) {
			foreach ( $statement instanceof Advice ? array_map( static fn( array $term ): array => self::list_of( $term ) + array_filter( array( 'except' => $vocabulary->exceptions( $term ) ) ), $vocabulary->terms( $statement ) ) : array( $statement ) as $check ) {
				$key      = self::key( $entry, $check );
				$proposal = compact( 'entry' ) + array( 'check' => $check + array( 'level' => 'suggestion' ) ) + compact( 'line', 'heading' ) + ( $statement instanceof Advice && $vocabulary->is_doubtful( $statement, $check['terms'][0]['avoid'] ) ? array( 'doubtful' => true ) : array() );
				if ( ! isset( $known[ $key ] ) && ( ! isset( $proposals[ $key ] ) || self::weight( $proposal ) > self::weight( $proposals[ $key ] ) ) ) {
					$proposals[ $key ] = $proposal;
				}
			}
		}
		return array_slice( array_values( $proposals ), 0, Limits::TERMS );
	}

	/**
	 * @param array<string, array> $entries
	 * @param mixed                $accepted A list of `entry` and `check`.
	 * @return array<string, array> The entries with those checks. An entry's new terms of one level join one list.
	 */
	public static function add( array $entries, $accepted ): array {
		$known   = self::known( $entries );
		$changes = array();
		foreach ( Field::items( $accepted, 'checks', 2 * Limits::TERMS ) as $number => $proposal ) {
			$proposal = Field::map( $proposal, "checks.$number" );
			if ( ! empty( $proposal['doubtful'] ) ) {
				continue;
			}
			$id    = Entries::read_id( Field::text( $proposal['entry'] ?? null, "checks.$number.entry", Limits::LABEL ), "checks.$number.entry" );
			$check = Definition::read_all( array( $proposal['check'] ?? null ), "checks.$number.check" )[0];

			$changes[ $id ]['checks'] ??= $entries[ $id ]['checks'] ?? array();
			foreach ( 'terms' === $check['type'] ? $check['terms'] : array( null ) as $term ) {
				$key = self::key( $id, $term ? self::list_of( $term ) : $check );
				if ( ! isset( $known[ $key ] ) ) {
					$known[ $key ] = true;
					self::place( $changes[ $id ]['checks'], $check, $term );
				}
			}
		}
		return ( new Patch( Entries::nest( $changes ) ) )->apply( $entries );
	}

	private static function place( array &$checks, array $check, ?array $term ): void {
		if ( ! $term ) {
			$checks[] = $check;
			return;
		}
		$check['terms'] = array();
		$own            = array_flip( array( 'terms', 'except' ) );
		// phpcs:ignore WordPress.PHP.StrictComparisons -- The order of their fields does not matter.
		$place = array_find_key( $checks, static fn( array $other ): bool => array_diff_key( $other, $own ) == array_diff_key( $check, $own ) ) ?? array_push( $checks, $check ) - 1;

		$checks[ $place ]['terms'][] = $term;
		if ( isset( $check['except'] ) ) {
			$checks[ $place ]['except'] = array_values( array_unique( array_merge( $checks[ $place ]['except'] ?? array(), $check['except'] ) ) );
		}
	}

	/**
	 * @return list<array{0: string, 1: Advice|array}> Each piece of advice or check, with the entry that it is for.
	 */
	private static function statements( Passage $passage, string $id ): array {
		$advice = WordLists::read( $passage );
		$found  = array();
		foreach ( null === $advice && Passage::ROW !== $passage->kind ? Mentions::sentences( $passage->text ) : array() as $sentence ) {
			array_push( $found, ...Rules::read( Mentions::strip( $sentence ), $id, Entries::is_block( $id ) ) );
		}
		// What is wrong as a link's whole text is no word to avoid.
		foreach ( $advice ?? Wording::read( $passage ) as $one ) {
			if ( null !== $advice || ! preg_grep( '/^(?:click here|read more)$/i', $one->avoid ) ) {
				$found[] = array( $id, $passage->is_capitalized ? self::without_capitals( $one ) : $one );
			}
		}
		return $found;
	}

	/**
	 * In a table of "Utilize" and "Use", the capitals are the table's. A fix gives back any that the text had.
	 */
	private static function without_capitals( Advice $advice ): Advice {
		$lower = static fn( string $word ): string => preg_match( '/^(?!I\b)\p{Lu}\P{Lu}+$/u', $word ) ? Words::lower( $word ) : $word;
		if ( ! array_intersect( array_map( array( Words::class, 'key' ), $advice->avoid ), array_map( array( Words::class, 'key' ), $advice->use ) ) ) {
			$advice->avoid = array_map( $lower, $advice->avoid );
			$advice->use   = array_map( $lower, $advice->use );
		}
		return $advice;
	}

	private static function list_of( array $term ): array {
		return array(
			'type'  => 'terms',
			'forms' => true,
			'terms' => array( $term ),
		);
	}

	/**
	 * Of two statements about one thing, the surer and the more useful is kept.
	 */
	private static function weight( array $proposal ): int {
		return 2 * (int) empty( $proposal['doubtful'] ) + (int) ( isset( $proposal['check']['terms'][0]['use'] ) || isset( $proposal['check']['max'] ) );
	}

	/**
	 * The same for checks that would find the same things. Those of any category apply to all of a post.
	 */
	private static function key( string $id, array $check ): string {
		if ( 'terms' === $check['type'] ) {
			return Terms::key( $check['terms'][0] );
		}
		$is_of_block = Entries::is_block( $id ) && ! in_array( $check['type'], array( 'alt_text', 'heading_order' ), true );
		return implode( ' ', array( $is_of_block ? $id : '', $check['type'], $check['rule'] ?? $check['unit'] ?? '', $check['name'] ?? '' ) );
	}

	/**
	 * @param array<string, array> $entries
	 * @return array<string, true>
	 */
	private static function known( array $entries ): array {
		$known = array();
		foreach ( $entries as $id => $entry ) {
			foreach ( $entry['checks'] ?? array() as $check ) {
				foreach ( 'terms' === $check['type'] ? array_map( array( self::class, 'list_of' ), $check['terms'] ) : array( $check ) as $one ) {
					$known[ self::key( (string) $id, $one ) ] = true;
				}
			}
		}
		return $known;
	}
}
