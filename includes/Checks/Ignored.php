<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Text\Words;

/**
 * Which findings an author has ignored: all that are alike, by their key, or one, by an anchor.
 * Mirrors src/checks/ignored.ts, which makes the anchors.
 */
final class Ignored {
	private const HERE  = 'here|';
	private const REACH = 40;

	/**
	 * @param list<Finding> $findings
	 * @param string[]      $entries  As a post stores them.
	 * @return array{0: list<Finding>, 1: list<Finding>} Those that are open, and those that are ignored. Required ones cannot be.
	 */
	public static function split( array $findings, array $entries ): array {
		$groups = array();
		foreach ( $entries ? $findings : array() as $number => $finding ) {
			if ( ! $finding->is_required() ) {
				$groups[ $finding->ignore_key() ][ $number ] = $finding;
			}
		}
		$ignored = array();
		foreach ( $entries as $entry ) {
			$ignored += str_starts_with( $entry, self::HERE ) ? self::anchored( json_decode( substr( $entry, strlen( self::HERE ) ), true ), $groups ) : $groups[ $entry ] ?? array();
		}
		ksort( $ignored );
		return array( array_values( array_diff_key( $findings, $ignored ) ), array_values( $ignored ) );
	}

	/**
	 * @param mixed                               $anchor
	 * @param array<string, array<int, Finding>> $groups
	 * @return array<int, Finding>
	 */
	private static function anchored( $anchor, array $groups ): array {
		if ( ! is_array( $anchor ) || array( 'string', 'string', 'string', 'integer', 'integer', 'integer' ) !== array_map( 'gettype', $anchor ) ) {
			return array();
		}
		list( $key, $lead, $trail, $least, $nth, $twins ) = $anchor;

		$scores = array_map( static fn( Finding $finding ): int => self::likeness( $lead, $trail, $finding->hit ), $groups[ $key ] ?? array() );
		$tied   = array_keys( $scores, max( $least, $least, ...array_values( $scores ) ), true );
		return count( $tied ) >= $twins && isset( $tied[ $nth ] ) ? array( $tied[ $nth ] => $groups[ $key ][ $tied[ $nth ] ] ) : array();
	}

	/**
	 * How many characters agree, going outwards on both sides.
	 */
	private static function likeness( string $lead, string $trail, Hit $hit ): int {
		$earlier = array_slice( self::characters( Words::visible( Words::before( $hit->run_text, $hit->start, 400 ) ) ), -self::REACH );
		$later   = array_slice( self::characters( Words::visible( Words::after( $hit->run_text, $hit->end, 400 ) ) ), 0, self::REACH );
		return self::shared( array_reverse( self::characters( $lead ) ), array_reverse( $earlier ) ) + self::shared( self::characters( $trail ), $later );
	}

	private static function characters( string $text ): array {
		return (array) preg_split( '//u', $text, -1, PREG_SPLIT_NO_EMPTY );
	}

	private static function shared( array $one, array $other ): int {
		return (int) ( array_key_first( array_diff_assoc( $one, $other ) ) ?? count( $one ) );
	}
}
