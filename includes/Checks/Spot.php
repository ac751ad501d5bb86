<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Text\Words;

/**
 * What tells a finding from others like it: its place, and the text on each side. Mirrors part of src/checks/ignored.ts.
 */
final class Spot {
	/** In characters: how much text on each side it has, and how much of that is enough to know it by. */
	private const REACH  = 40;
	private const ENOUGH = 12;

	public string $lead;
	public string $trail;

	/** Its block, and its cell or line there. */
	private string $place;

	public function __construct( string $place, string $lead, string $trail ) {
		$this->place = $place;
		$this->lead  = $lead;
		$this->trail = $trail;
	}

	/**
	 * @param array<int, Finding> $findings
	 * @return array<int, self>
	 */
	public static function of_all( array $findings ): array {
		return array_map(
			static function ( Finding $finding ): self {
				$hit = $finding->hit;
				return new self(
					implode( ',', $finding->path ) . "|$finding->field|$finding->footnote|$hit->run",
					mb_substr( Words::visible( Words::before( $hit->run_text, $hit->start, 400 ) ), -self::REACH, null, 'UTF-8' ),
					mb_substr( Words::visible( Words::after( $hit->run_text, $hit->end, 400 ) ), 0, self::REACH, 'UTF-8' )
				);
			},
			$findings
		);
	}

	/**
	 * Which of the spots after an edit is the nth of those before it. The two have to be
	 * each other's best match, so that a place that is gone does not pass for its neighbour.
	 *
	 * @param array<int, self> $earlier
	 * @param array<int, self> $later
	 */
	public static function successor( int $nth, array $earlier, array $later ): ?int {
		$name = static fn( self $spot ): string => "$spot->place\0$spot->lead\0$spot->trail";
		$olds = array_map( $name, $earlier );
		$news = array_map( $name, $later );
		$same = array_keys( $news, $olds[ $nth ], true );
		if ( $same ) {
			return $same[ (int) array_search( $nth, array_keys( $olds, $olds[ $nth ], true ), true ) ] ?? null;
		}
		$found   = $earlier[ $nth ]->best_match( array_intersect_key( $later, array_diff( $news, $olds ) ) );
		$changed = array_intersect_key( $earlier, array_diff( $olds, $news ) );
		return null !== $found && $later[ $found ]->best_match( $changed ) === $nth ? $found : null;
	}

	public function size(): int {
		return mb_strlen( $this->lead . $this->trail, 'UTF-8' );
	}

	public function enough(): int {
		return min( self::ENOUGH, (int) ceil( $this->size() / 2 ) );
	}

	/**
	 * @param array<int, self> $others
	 * @return array<int, int> For each, how many characters agree, going outwards on both sides.
	 */
	public function likeness_to( array $others ): array {
		$lead  = array_reverse( self::characters( $this->lead ) );
		$trail = self::characters( $this->trail );
		return array_map(
			static function ( self $other ) use ( $lead, $trail ): int {
				return self::shared( $lead, array_reverse( self::characters( $other->lead ) ) ) + self::shared( $trail, self::characters( $other->trail ) );
			},
			$others
		);
	}

	/**
	 * By the text around it and, where that is a tie, by being in the same place. None if that is a tie too.
	 *
	 * @param array<int, self> $others
	 */
	private function best_match( array $others ): ?int {
		$scores = array();
		foreach ( $this->likeness_to( $others ) as $at => $agreed ) {
			if ( $others[ $at ]->place === $this->place ) {
				$scores[ $at ] = 2 * $agreed + 1;
			} elseif ( $agreed >= $this->enough() ) {
				$scores[ $at ] = 2 * $agreed;
			}
		}
		$tied = array_keys( $scores, max( 1, 1, ...$scores ), true );
		return 1 === count( $tied ) ? $tied[0] : null;
	}

	private static function characters( string $text ): array {
		return (array) preg_split( '//u', $text, -1, PREG_SPLIT_NO_EMPTY );
	}

	private static function shared( array $one, array $other ): int {
		return (int) ( array_key_first( array_diff_assoc( $one, $other ) ) ?? count( $one ) );
	}
}
