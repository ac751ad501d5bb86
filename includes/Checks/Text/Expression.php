<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

use EditorGuidelines\Checks\Text\Expressions\Cost;
use EditorGuidelines\Checks\Text\Expressions\Matcher;
use EditorGuidelines\Checks\Text\Expressions\Native;
use EditorGuidelines\Checks\Text\Expressions\Syntax;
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

	/** The last text that was measured, and its shape: the next expression is likely to get the same. */
	private static array $measured = array( null, null );

	public int $groups;

	private string $source;
	private array $tree;
	private ?string $native;
	private ?Matcher $matcher = null;

	/** The most steps at one place in a text, of whatever length. */
	private float $steps_anywhere;

	/** @var array<string, float> By shape. */
	private array $costs = array();

	private function __construct( string $source, bool $match_case ) {
		$syntax               = new Syntax( $source, $match_case );
		$this->source         = $source;
		$this->tree           = $syntax->tree;
		$this->groups         = $syntax->groups;
		$this->native         = Native::of( $this->tree );
		$this->steps_anywhere = $this->native ? Cost::worst_case( $this->tree, array( 1 << 30, 1 << 30, 1 << 30 ) ) / ( 1 << 30 ) : INF;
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
		if ( $this->steps_anywhere * strlen( $text ) <= self::TRIVIAL ) {
			return 0 === preg_match( (string) $this->native, $text ) ? array() : $this->search( $text ) ?? $this->counted( $text );
		}
		if ( ( self::$spent[ $this->source ] ?? 0 ) > self::SECONDS || ( self::$spent[''] ?? 0 ) > self::SECONDS_OF_ALL ) {
			throw new Unfinished( $this->source );
		}
		$start = microtime( true );
		try {
			return ( $this->native && $this->cost( $text ) <= self::CHEAP ? $this->search( $text ) : null ) ?? $this->counted( $text );
		} finally {
			$seconds                      = microtime( true ) - $start;
			self::$spent['']              = ( self::$spent[''] ?? 0 ) + $seconds;
			self::$spent[ $this->source ] = ( self::$spent[ $this->source ] ?? 0 ) + $seconds;
		}
	}

	/**
	 * How many `matches()` would give, without making them.
	 */
	public function count( string $text ): int {
		if ( $this->native && $this->cost( $text ) <= self::TRIVIAL && false !== preg_match_all( $this->native, $text, $found ) && ! in_array( '', $found[0], true ) ) {
			return count( $found[0] );
		}
		return count( $this->matches( $text ) );
	}

	private function cost( string $text ): float {
		if ( self::$measured[0] !== $text ) {
			$shape          = Cost::shape( $text );
			self::$measured = array( $text, $shape, implode( ' ', $shape ) );
		}
		return $this->costs[ self::$measured[2] ] ??= Cost::worst_case( $this->tree, self::$measured[1] );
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
