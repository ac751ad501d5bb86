<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text\Expressions;

/**
 * A backtracking matcher that counts its steps, and so can be stopped. Mirrors matcher.ts.
 */
final class Matcher {
	private const STEPS               = 400000;
	private const STEPS_PER_CHARACTER = 20;

	/** The most that it keeps of places to go back to, which bounds its memory. */
	private const TRAIL = 250000;

	private array $program = array();
	private string $text   = '';
	private int $steps     = 0;
	private int $groups;

	/** The first slots hold where each group starts and ends, and the rest where each loop's round began. */
	private int $slots;

	public function __construct( array $tree, int $groups ) {
		$this->groups = $groups;
		$this->slots  = 2 * $groups + 2;
		$this->add( $this->program, $tree, false );
	}

	/**
	 * @return list<int[]>|null Where each match and each of its groups starts and ends. Null if it ran out of steps.
	 */
	public function run( string $text ): ?array {
		// This also has PHP note that the text is valid, which it would otherwise check at every step.
		$this->text  = preg_match( '//u', $text ) ? $text : '';
		$this->steps = self::STEPS + self::STEPS_PER_CHARACTER * mb_strlen( $text, 'UTF-8' );
		$found       = array();
		for ( $start = 0; isset( $this->text[ $start ] ) && $this->steps >= 0; ) {
			$slots = array( $start );
			$end   = $this->follow( $this->program, $start, $slots );
			if ( $end > $start ) {
				$found[] = array( 1 => $end ) + $slots;
			}
			$start = $end > $start ? $end : self::after( $text, $start );
		}
		return $this->steps < 0 ? null : $found;
	}

	/**
	 * Where the next character starts.
	 */
	public static function after( string $text, int $at ): int {
		do {
			++$at;
		} while ( 0x80 === ( ord( $text[ $at ] ?? ' ' ) & 0xC0 ) );
		return $at;
	}

	private function add( array &$program, array $node, bool $is_back ): void {
		switch ( $node['kind'] ) {
			case 'atom':
				$program[] = array( $is_back ? 'behind' : 'ahead', Tree::to_pcre( $is_back ? "(?<=($node[source]))" : $node['source'], $node['ignores_case'], 'A' ) );
				break;
			case 'reference':
				$program[] = array( 'reference', 2 * $node['number'], $node['ignores_case'] );
				break;
			case 'sequence':
				foreach ( $is_back ? array_reverse( $node['parts'] ) : $node['parts'] as $part ) {
					$this->add( $program, $part, $is_back );
				}
				break;
			case 'group':
				$program[] = array( 'mark', 2 * $node['number'] + (int) $is_back );
				$this->add( $program, $node['parts'][0], $is_back );
				$program[] = array( 'mark', 2 * $node['number'] + (int) ! $is_back );
				break;
			case 'look':
				$inner = array();
				$this->add( $inner, $node['parts'][0], $node['is_behind'] );
				$program[] = array( 'look', $inner, $node['is_not'] );
				break;
			case 'either':
				$jumps = array();
				foreach ( array_slice( $node['parts'], 0, -1 ) as $part ) {
					$fork = array_push( $program, null ) - 1;
					$this->add( $program, $part, $is_back );
					$jumps[]          = array_push( $program, null ) - 1;
					$program[ $fork ] = array( 'fork', $fork + 1, count( $program ) );
				}
				$this->add( $program, $node['parts'][ count( $jumps ) ], $is_back );
				foreach ( $jumps as $jump ) {
					$program[ $jump ] = array( 'jump', count( $program ) );
				}
				break;
			default:
				$this->add_repeat( $program, $node, $is_back );
		}
	}

	private function add_repeat( array &$program, array $node, bool $is_back ): void {
		for ( $round = 0; $round < $node['min']; $round++ ) {
			$this->add( $program, $node['parts'][0], $is_back );
		}
		$slot  = $this->slots++;
		$forks = array();
		for ( $left = $node['max'] < INF ? $node['max'] - $node['min'] : 1; $left > 0; $left-- ) {
			$forks[]   = array_push( $program, null ) - 1;
			$program[] = array( 'mark', $slot );
			$this->add( $program, $node['parts'][0], $is_back );
			$program[] = array( 'moved', $slot );
		}
		if ( INF === $node['max'] ) {
			$program[] = array( 'jump', $forks[0] );
		}
		foreach ( $forks as $fork ) {
			$program[ $fork ] = $node['is_lazy'] ? array( 'fork', count( $program ), $fork + 1 ) : array( 'fork', $fork + 1, count( $program ) );
		}
	}

	/**
	 * @phpstan-impure
	 * @return int Where the match from this place ends, or -1.
	 */
	private function follow( array $program, int $at, array &$slots ): int {
		$text = $this->text;
		// In pairs: an instruction and a place to go back to or, if negative, a slot and what it held.
		$trail = array();
		for ( $next = 0; isset( $program[ $next ] ); ) {
			if ( --$this->steps < 0 || isset( $trail[ self::TRAIL ] ) ) {
				$this->steps = -1;
				return -1;
			}
			$step  = $program[ $next++ ];
			$holds = true;
			switch ( $step[0] ) {
				case 'ahead':
					$holds = preg_match( $step[1], $text, $found, 0, $at );
					$at   += strlen( $found[0] ?? '' );
					break;
				case 'behind':
					$holds = preg_match( $step[1], $text, $found, 0, $at );
					$at   -= strlen( $found[1] ?? '' );
					break;
				case 'fork':
					array_push( $trail, $step[2], $at );
					$next = $step[1];
					break;
				case 'jump':
					$next = $step[1];
					break;
				case 'mark':
					array_push( $trail, -1 - $step[1], $slots[ $step[1] ] ?? -1 );
					$slots[ $step[1] ] = $at;
					break;
				case 'moved':
					$holds = $slots[ $step[1] ] !== $at;
					break;
				case 'reference':
					$earlier      = self::group( $text, $slots, $step[1] );
					$here         = (string) substr( $text, $at, strlen( $earlier ?? '' ) );
					$holds        = null !== $earlier && ( $here === $earlier || ( $step[2] && mb_strtoupper( $here, 'UTF-8' ) === mb_strtoupper( $earlier, 'UTF-8' ) ) );
					$at          += strlen( $here );
					$this->steps -= intdiv( strlen( $earlier ?? '' ), 16 );
					break;
				case 'look':
					$inner = $slots;
					$holds = ( $this->follow( $step[1], $at, $inner ) < 0 ) === $step[2];
					for ( $slot = 2; $slot < 2 * $this->groups + 2; $slot++ ) {
						if ( ! $step[2] && ( $inner[ $slot ] ?? -1 ) !== ( $slots[ $slot ] ?? -1 ) ) {
							array_push( $trail, -1 - $slot, $slots[ $slot ] ?? -1 );
							$slots[ $slot ] = $inner[ $slot ];
						}
					}
			}
			while ( ! $holds ) {
				if ( ! $trail ) {
					return -1;
				}
				$value  = array_pop( $trail );
				$target = array_pop( $trail );
				if ( $target < 0 ) {
					$slots[ -1 - $target ] = $value;
				} else {
					list( $next, $at, $holds ) = array( $target, $value, true );
				}
			}
		}
		return $at;
	}

	/**
	 * The text between a slot and the next, if its group took part.
	 */
	public static function group( string $text, array $slots, int $slot ): ?string {
		return ( $slots[ $slot + 1 ] ?? -1 ) < 0 ? null : (string) substr( $text, $slots[ $slot ], $slots[ $slot + 1 ] - $slots[ $slot ] );
	}
}
