<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

use EditorGuidelines\Checks\Text\Expressions\Matcher;
use EditorGuidelines\Checks\Text\Expressions\Native;
use EditorGuidelines\Checks\Text\Expressions\Syntax;
use EditorGuidelines\Checks\Text\Expressions\Tree;
use EditorGuidelines\Checks\Text\Expressions\Unfinished;

/**
 * A regular expression that means the same in both engines, and cannot run for long.
 *
 * PCRE cannot be interrupted. So it gets a little text at a time, with a limit on its steps, and the clock is read in between.
 */
final class Expression {
	/** The seconds that one expression, and all together, may spend on one post, whose paragraphs add up. */
	private const SECONDS        = 2;
	private const SECONDS_OF_ALL = 8;

	/** @var array<string, self> */
	private static array $compiled = array();

	/** @var array<string, float> Seconds by source, and for all under the empty one. */
	private static array $spent = array();

	public int $groups;

	private string $source;
	private array $tree;
	private ?Native $native = null;
	private float $deadline = 0;

	private function __construct( string $source, bool $match_case ) {
		$syntax       = new Syntax( $source, $match_case );
		$this->source = $source;
		$this->tree   = $syntax->tree;
		$this->groups = $syntax->groups;
	}

	/**
	 * @throws \InvalidArgumentException With the reason, if either engine could not run it.
	 */
	public static function compile( string $source, bool $match_case = false ): self {
		return self::$compiled[ ( $match_case ? '+' : '-' ) . $source ] ??= new self( $source, $match_case );
	}

	/**
	 * Gives every expression its time afresh, for another post.
	 */
	public static function restart_clock(): void {
		self::$spent = array();
	}

	/**
	 * @return list<array{start: int, end: int, groups: array<string|null>}> All but the empty ones. Groups are by number, so the first is the whole match.
	 * @throws Unfinished For the engine to report.
	 */
	public function matches( string $text ): array {
		$native = $this->native();
		$length = strlen( $text );
		$retry  = fn(): array => $this->search( $native->at_one_place( $length ), $text ) ?? $this->give_up();
		return $this->timed( fn(): array => $this->search( $native->in_window( $length ), $text ) ?? $retry() );
	}

	/**
	 * @return array<int, string> The texts that it may match.
	 */
	public function sift( Corpus $corpus ): array {
		if ( ! $corpus->texts || ! Tree::may_match( $this->tree, $corpus ) ) {
			return array();
		}
		return $this->in_slices( $corpus, array( $corpus, 'grep' ) ) + $corpus->long;
	}

	/**
	 * @return array<int, int|false> For each text, how many `matches()` would give. False where only that can tell.
	 */
	public function count_in( Corpus $corpus ): array {
		$count     = static fn( string $pattern, array $texts ): array => array_map( static fn( string $text ) => preg_match_all( $pattern, $text ), $texts );
		$can_count = $this->native()->is_exact && Tree::width( $this->tree )[0];
		return ( $can_count ? $this->in_slices( $corpus, $count ) : array() ) + array_fill( 0, count( $corpus->texts ), false );
	}

	private function native(): Native {
		return $this->native ??= new Native( $this->tree );
	}

	/**
	 * @param callable(string, array<int, string>): array $search Gets the pattern and some short texts.
	 */
	private function in_slices( Corpus $corpus, callable $search ): array {
		$pattern = $this->native()->anywhere();
		$found   = array();
		foreach ( $corpus->slices as $texts ) {
			$found += $this->timed( static fn(): array => $search( $pattern, $texts ) );
		}
		return $found;
	}

	/**
	 * @template T of array
	 * @param callable(): T $search
	 * @return T
	 */
	private function timed( callable $search ): array {
		$own  = self::$spent[ $this->source ] ?? 0;
		$all  = self::$spent[''] ?? 0;
		$left = min( self::SECONDS - $own, self::SECONDS_OF_ALL - $all );

		$start          = microtime( true );
		$this->deadline = $start + $left;
		try {
			return $left > 0 ? $search() : $this->give_up();
		} finally {
			$seconds                      = microtime( true ) - $start;
			self::$spent[ $this->source ] = $own + $seconds;
			self::$spent['']              = $all + $seconds;
		}
	}

	/**
	 * @return list<array{start: int, end: int, groups: array<string|null>}>|null Null if PCRE gave up.
	 */
	private function search( string $pattern, string $text ): ?array {
		$matcher = $this->native()->is_exact ? null : new Matcher( $this->source, $text );
		$matches = array();
		for ( $at = 0; isset( $text[ $at ] ); ) {
			if ( microtime( true ) > $this->deadline ) {
				$this->give_up();
			}
			if ( ! preg_match( $pattern, $text, $found, PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL, $at ) ) {
				return null;
			}
			$start  = $found[0][1];
			$groups = array_column( $found, 0 );
			if ( $matcher ) {
				$groups = $matcher->groups_at( $this->tree, $start ) + array_fill( 0, $this->groups + 1, null );
				ksort( $groups );
			}
			$end = $start + strlen( (string) $groups[0] );
			if ( $end > $start ) {
				$matches[] = compact( 'start', 'end', 'groups' );
			}
			// After an empty match, JavaScript moves on by a character.
			$at = $end > $start ? $end : $start + max( 1, strlen( Words::after( $text, $start, 1 ) ) );
		}
		return $matches;
	}

	/**
	 * @return never
	 */
	private function give_up() {
		throw new Unfinished( $this->source );
	}
}
