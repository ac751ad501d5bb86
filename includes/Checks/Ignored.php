<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * Which findings an author has ignored: all that are alike, by their key, or one, by an anchor. Mirrors src/checks/ignored.ts.
 */
final class Ignored {
	private const HERE = 'here|';

	/**
	 * @param list<Finding> $findings
	 * @param string[]      $entries  As a post stores them.
	 * @return array{0: list<Finding>, 1: list<Finding>} Those that are open, and those that are ignored. Required ones cannot be.
	 */
	public static function split( array $findings, array $entries ): array {
		$groups  = self::by_key( $entries ? $findings : array() );
		$spots   = array();
		$ignored = array();
		foreach ( $entries as $entry ) {
			$anchor = self::parse( $entry );
			if ( ! $anchor ) {
				$ignored += $groups[ $entry ] ?? array();
				continue;
			}
			$key             = $anchor[0];
			$spots[ $key ] ??= Spot::of_all( $groups[ $key ] ?? array() );
			$number          = self::anchored( $anchor, $spots[ $key ] );
			if ( null !== $number ) {
				$ignored[ $number ] = $findings[ $number ];
			}
		}
		ksort( $ignored );
		return array( array_values( array_diff_key( $findings, $ignored ) ), array_values( $ignored ) );
	}

	/**
	 * Keeps a post's anchors on their places when its text changes, as by a bulk fix, its undo or a restored revision.
	 * The block editor knows more, and sends its own, which are saved after this.
	 *
	 * @param mixed $id
	 * @param mixed $after
	 * @param mixed $before
	 */
	public static function follow_edit( $id, $after, $before ): void {
		$is_edited = $after instanceof WP_Post && $before instanceof WP_Post && Posts::fields( $after ) !== Posts::fields( $before );
		$entries   = $is_edited ? Posts::ignored( $after->ID ) : array();
		if ( $entries ) {
			self::move( $entries, PostState::of( $before ), PostState::of( $after ) );
		}
	}

	/**
	 * @param list<string> $entries Those that the post had before.
	 */
	public static function move( array $entries, PostState $before, PostState $after ): void {
		$stored  = Posts::ignored( $after->id );
		$anchors = array_filter( array_map( array( self::class, 'parse' ), $entries ) );
		if ( ! $anchors ) {
			return;
		}
		$keys = array_flip( array_column( $anchors, 0 ) );
		try {
			$earlier = self::spots_in( $before, $keys );
			$later   = self::spots_in( $after, $keys );
		} catch ( Problem $too_large ) {
			return;
		}

		$renewed = $entries;
		foreach ( $anchors as $at => $anchor ) {
			$key = $anchor[0];
			$nth = self::follow( $anchor, $earlier[ $key ] ?? array(), $later[ $key ] ?? array() );
			// The entry of a place that is gone stays, as an undo may bring that back.
			if ( null !== $nth ) {
				$renewed[ $at ] = self::entry( $key, $nth, $later[ $key ] );
			}
		}
		update_post_meta( $after->id, Posts::IGNORED, wp_slash( $renewed ), $stored );
	}

	/**
	 * @param list<Finding> $findings
	 * @return array<string, array<int, Finding>>
	 */
	private static function by_key( array $findings ): array {
		$groups = array();
		foreach ( $findings as $number => $finding ) {
			if ( ! $finding->is_required() ) {
				$groups[ $finding->ignore_key() ][ $number ] = $finding;
			}
		}
		return $groups;
	}

	/**
	 * @param array<string, int> $keys
	 * @return array<string, array<int, Spot>>
	 */
	private static function spots_in( PostState $post, array $keys ): array {
		$groups = array_intersect_key( self::by_key( $post->findings() ), $keys );
		return array_map( static fn( array $alike ): array => Spot::of_all( array_values( $alike ) ), $groups );
	}

	private static function parse( string $entry ): ?array {
		$anchor = str_starts_with( $entry, self::HERE ) ? json_decode( substr( $entry, strlen( self::HERE ) ), true ) : null;
		$types  = array( 'string', 'string', 'string', 'integer', 'integer', 'integer' );
		return is_array( $anchor ) && array_map( 'gettype', $anchor ) === $types ? $anchor : null;
	}

	/**
	 * @param array<int, Spot> $spots Of the findings that have the anchor's key.
	 */
	private static function anchored( array $anchor, array $spots ): ?int {
		list( , $lead, $trail, $least, $nth, $twins ) = $anchor;

		$scores = ( new Spot( '', $lead, $trail ) )->likeness_to( $spots );
		$tied   = array_keys( $scores, max( $least, $least, ...array_values( $scores ) ), true );
		return count( $tied ) >= $twins ? $tied[ $nth ] ?? null : null;
	}

	/**
	 * @param array<int, Spot> $earlier
	 * @param array<int, Spot> $later
	 */
	private static function follow( array $anchor, array $earlier, array $later ): ?int {
		$was = self::anchored( $anchor, $earlier );
		if ( null === $was ) {
			return null;
		}
		$now = self::anchored( $anchor, $later );
		// A block that is added above gives each twin the path of another.
		return $now === $was && count( $earlier ) === count( $later ) ? $now : Spot::successor( $was, $earlier, $later ) ?? $now;
	}

	/**
	 * @param array<int, Spot> $spots
	 */
	private static function entry( string $key, int $nth, array $spots ): string {
		$spot   = $spots[ $nth ];
		$scores = $spot->likeness_to( $spots );
		$twins  = array_keys( $scores, $spot->size(), true );
		unset( $scores[ $nth ] );
		$least  = min( $spot->size(), max( $spot->enough(), 1 + max( -1, -1, ...$scores ) ) );
		$anchor = array( $key, $spot->lead, $spot->trail, $least, (int) array_search( $nth, $twins, true ), count( $twins ) );
		return self::HERE . wp_json_encode( $anchor, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES );
	}
}
