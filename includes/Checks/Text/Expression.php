<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

use EditorGuidelines\Checks\Text\Expressions\Cost;
use EditorGuidelines\Checks\Text\Expressions\Matcher;
use EditorGuidelines\Checks\Text\Expressions\Native;
use EditorGuidelines\Checks\Text\Expressions\Syntax;
use EditorGuidelines\Checks\Text\Expressions\Tree;
use EditorGuidelines\Checks\Text\Expressions\Unfinished;

/**
 * A regular expression that means the same in both engines, and cannot run for long. Mirrors expression.ts.
 */
final class Expression {
	/** The most steps that are left to PCRE. Its own limit starts afresh at each place in the text, so it bounds little. */
	private const CHEAP = 5e7;

	/** A search that cannot take more steps than this is not worth timing. */
	private const TRIVIAL = 1e5;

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
	/** @var string|null|false False until it is needed. */
	private $native           = false;
	private ?Matcher $matcher = null;

	/** @var array<string, float> By shape. */
	private array $costs = array();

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
		// A bound from the length alone is rough, and mostly enough.
		$cost = $this->cost( array_fill( 0, 3, Cost::round_up( strlen( $text ) ) ) );
		if ( $cost <= self::TRIVIAL ) {
			return $this->search( $text ) ?? $this->counted( $text );
		}
		return $this->timed( fn(): array => ( $cost <= self::CHEAP || $this->cost( Cost::shape( $text ) ) <= self::CHEAP ? $this->search( $text ) : null ) ?? $this->counted( $text ) );
	}

	/**
	 * @return array<int, string> The texts that it may match.
	 */
	public function sift( Corpus $corpus ): array {
		// One that may be stopped has to run, so that it is stopped here as it is in the editor.
		if ( ! $corpus->texts || ( ! Tree::may_match( $this->tree, $corpus ) && Cost::worst_case( $this->tree, $corpus->shape() ) <= self::CHEAP ) ) {
			return array();
		}
		return $this->in_slices( $corpus, fn( array $texts ): array => $corpus->grep( (string) $this->native, $texts ) ) ?? $corpus->texts;
	}

	/**
	 * @return array<int, int|false> For each text, how many `matches()` would give. False where only that can tell.
	 */
	public function count_in( Corpus $corpus ): array {
		$count = fn( array $texts ): array => array_map( fn( string $text ) => preg_match_all( (string) $this->native, $text ), $texts );
		return ( Tree::width( $this->tree )[0] ? $this->in_slices( $corpus, $count ) : null ) ?? array_fill( 0, count( $corpus->texts ), false );
	}

	/**
	 * Looks at the clock between so many texts as are cheap together.
	 *
	 * @param callable(array<int, string>): array $search
	 * @return array|null Null if the texts are not for PCRE.
	 */
	private function in_slices( Corpus $corpus, callable $search ): ?array {
		$cost = $this->cost( $corpus->shape() );
		if ( $cost > self::CHEAP ) {
			return null;
		}
		$found = array();
		foreach ( array_chunk( $corpus->texts, max( 1, (int) ( self::CHEAP / $cost ) ), true ) as $texts ) {
			$found += $this->timed( static fn(): array => $search( $texts ) );
		}
		return $found;
	}

	/**
	 * @template T of array
	 * @param callable(): T $search
	 * @return T
	 * @throws Unfinished If its time is used up.
	 */
	private function timed( callable $search ): array {
		if ( ( self::$spent[ $this->source ] ?? 0 ) > self::SECONDS || ( self::$spent[''] ?? 0 ) > self::SECONDS_OF_ALL ) {
			throw new Unfinished( $this->source );
		}
		$start = microtime( true );
		try {
			return $search();
		} finally {
			$seconds                      = microtime( true ) - $start;
			self::$spent['']              = ( self::$spent[''] ?? 0 ) + $seconds;
			self::$spent[ $this->source ] = ( self::$spent[ $this->source ] ?? 0 ) + $seconds;
		}
	}

	/**
	 * @param int[] $shape
	 * @return float Infinite if PCRE cannot run it.
	 */
	private function cost( array $shape ): float {
		if ( false === $this->native ) {
			$this->native = Native::of( $this->tree );
		}
		return $this->costs[ implode( ' ', $shape ) ] ??= $this->native ? Cost::worst_case( $this->tree, $shape ) : INF;
	}

	/**
	 * Not preg_match_all(), which tries again after an empty match where JavaScript moves on.
	 *
	 * @return list<array{start: int, end: int, groups: array<string|null>}>|null Null if PCRE gave up.
	 */
	private function search( string $text ): ?array {
		$matches = array();
		for ( $at = 0; isset( $text[ $at ] ); ) {
			$result = preg_match( (string) $this->native, $text, $found, PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL, $at );
			if ( ! $result ) {
				return false === $result ? null : $matches;
			}
			$start = $found[0][1];
			$end   = $start + strlen( (string) $found[0][0] );
			$at    = $end > $start ? $end : Matcher::after( $text, $start );
			if ( $end > $start ) {
				$matches[] = compact( 'start', 'end' ) + array( 'groups' => array_column( $found, 0 ) );
			}
		}
		return $matches;
	}

	/**
	 * @return list<array{start: int, end: int, groups: array<string|null>}>
	 */
	private function counted( string $text ): array {
		$this->matcher ??= new Matcher( $this->tree, $this->groups );
		$found           = $this->matcher->run( $text );
		if ( null === $found ) {
			throw new Unfinished( $this->source );
		}
		return array_map(
			fn( array $slots ): array => array(
				'start'  => $slots[0],
				'end'    => $slots[1],
				'groups' => array_map( static fn( int $number ): ?string => Matcher::group( $text, $slots, 2 * $number ), range( 0, $this->groups ) ),
			),
			$found
		);
	}
}
