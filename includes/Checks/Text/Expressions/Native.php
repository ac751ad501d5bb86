<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text\Expressions;

/**
 * Writes an expression for PCRE, with the limits that keep one call of it short.
 */
final class Native {
	/** Enough for a simple pattern. A text that needs more in a slice of a corpus is only not sifted out. */
	private const FEW_STEPS = 500;

	/** How many characters a call may pass over to find a match. */
	private const WINDOW = 63;

	/** If not, PCRE only finds the places where a match may start, and the Matcher has to try them. */
	public bool $is_exact;

	private array $tree;
	private string $source;
	private ?string $untangled = null;

	public function __construct( array $tree ) {
		$this->tree     = $tree;
		$this->is_exact = ! array_any( Tree::all( $tree ), static fn( array $node ): bool => self::is_disputed( $node ) );
		$this->source   = Tree::by_script( $this->write( $tree ) );
		// phpcs:ignore WordPress.PHP.NoSilencedErrors -- PCRE has limits of size, and warns of them. The matcher has none.
		if ( false === @preg_match( self::anchored( $this->source, self::WINDOW, 0, '(*NO_JIT)' ), '' ) ) {
			$this->is_exact = false;
			$this->source   = '';
		}
	}

	/**
	 * The fastest form, for short texts only: PCRE's limit starts afresh at each place where it tries to match.
	 */
	public function anywhere(): string {
		return '/(*LIMIT_MATCH=' . self::FEW_STEPS . ")$this->source/uD";
	}

	/**
	 * Finds the first match near an offset, or else an empty one at the last place that it tried.
	 */
	public function in_window( int $length ): string {
		return self::anchored( $this->source, self::WINDOW, $length );
	}

	/**
	 * For a text that the window gave up on: each place gets the whole limit, and the JIT compiler's small stack is not used.
	 * An inexact pattern may have run away only for what it leaves out, so then every place is left to the Matcher.
	 */
	public function at_one_place( int $length ): string {
		$this->untangled ??= $this->is_exact ? Tree::by_script( $this->write( self::untangle( $this->tree ) ) ) : '';
		return self::anchored( $this->untangled, 0, $length, '(*NO_JIT)' );
	}

	/**
	 * @param int $length Of the text. One step can read all of it, so a longer text gets fewer steps: a million up to 1 KB.
	 */
	private static function anchored( string $source, int $window, int $length, string $options = '' ): string {
		$steps = max( self::FEW_STEPS, ( 1 << 30 ) >> max( 10, strlen( decbin( $length ) ) ) );
		return "/$options(*LIMIT_MATCH=$steps).{0,$window}?\\K(?:$source)|.{0,$window}\\K/AsuD";
	}

	/**
	 * In `(?:[\w ]+, ?)+`, either of two rounds can take each space, so each item of a list doubles the steps. `(?:[\w ]+,)+ ?` finds it too.
	 */
	private static function untangle( array $node ): array {
		$node['parts'] = array_map( array( self::class, 'untangle' ), $node['parts'] ?? array() );
		if ( empty( $node['min'] ) || 'sequence' !== $node['parts'][0]['kind'] || count( $node['parts'][0]['parts'] ) < 2 ) {
			return $node;
		}
		$shorter = $node;
		$last    = array_pop( $shorter['parts'][0]['parts'] );
		$first   = $shorter['parts'][0]['parts'][0];
		$set     = INF === ( $first['max'] ?? 0 ) && 1 === ( $first['parts'][0]['width'] ?? 0 ) ? $first['parts'][0]['source'] : null;
		$is_gap  = 0 === ( $last['min'] ?? 1 ) && ' ' === ( $last['parts'][0]['text'] ?? '' );
		return $set && $is_gap && preg_match( "/$set/u", ' ' ) ? array( 'kind' => 'sequence' ) + array( 'parts' => array( $shorter, $last ) ) : $node;
	}

	/**
	 * Whether PCRE would refuse it, or read it otherwise than JavaScript does.
	 */
	private static function is_disputed( array $node ): bool {
		$inner = $node['parts'][0] ?? array();
		if ( 'repeat' === $node['kind'] ) {
			// PCRE lets a round of it be empty.
			return ! Tree::width( $inner )[0];
		}
		if ( empty( $node['is_behind'] ) ) {
			return false;
		}
		// PCRE looks behind only by a fixed width, and reads that from the left.
		$widths = array_map( array( Tree::class, 'width' ), 'either' === $inner['kind'] ? $inner['parts'] : array( $inner ) );
		return array_column( $widths, 0 ) !== array_column( $widths, 1 ) || in_array( 'group', array_column( Tree::all( $inner ), 'kind' ), true );
	}

	/**
	 * Whether its first (0) or last (-1) character is sure to be one of a word.
	 */
	private static function is_word_at( array $node, int $end ): bool {
		switch ( $node['kind'] ?? '' ) {
			case 'atom':
				return Tree::WORD === $node['source'] || preg_match( '/[a-zA-Z0-9]/', $node['text'][ $end ] ?? '' );
			case 'either':
				return array_all( $node['parts'], static fn( array $part ): bool => self::is_word_at( $part, $end ) );
			case 'repeat':
				return $node['min'] > 0 && self::is_word_at( $node['parts'][0], $end );
			case 'sequence':
			case 'group':
				return self::is_word_at( array_slice( $node['parts'], $end, 1 )[0] ?? array(), $end );
			default:
				return false;
		}
	}

	/**
	 * Half of a boundary is several times as fast, and is enough beside a letter.
	 */
	private function write_in_turn( array $parts, int $place ): string {
		$node = $parts[ $place ];
		if ( Tree::BOUNDARY === ( $node['source'] ?? '' ) ) {
			if ( self::is_word_at( $parts[ $place + 1 ] ?? array(), 0 ) ) {
				return '(?<!' . Tree::WORD . ')';
			}
			if ( self::is_word_at( $parts[ $place - 1 ] ?? array(), -1 ) ) {
				return '(?!' . Tree::WORD . ')';
			}
		}
		return 'either' === $node['kind'] ? '(?:' . $this->write( $node ) . ')' : $this->write( $node );
	}

	/**
	 * Where it cannot be exact, it leaves out lookarounds and lets a back-reference be any text, so that it finds more and never less.
	 */
	private function write( array $node ): string {
		$case = isset( $node['ignores_case'] ) ? ( $node['ignores_case'] ? '(?i)' : '(?-i)' ) : '';
		switch ( $node['kind'] ) {
			case 'atom':
				return $case . $node['source'];
			case 'reference':
				return $this->is_exact ? $case . '\g{' . $node['number'] . '}' : '(?s:.*?)';
			case 'sequence':
				return implode( '', array_map( fn( $place ): string => $this->write_in_turn( $node['parts'], (int) $place ), array_keys( $node['parts'] ) ) );
			case 'either':
				return implode( '|', array_map( array( $this, 'write' ), $node['parts'] ) );
			case 'group':
				return '(' . $this->write( $node['parts'][0] ) . ')';
			case 'look':
				$opening = '(?' . ( $node['is_behind'] ? '<' : '' ) . ( $node['is_not'] ? '!' : '=' );
				return $this->is_exact ? $opening . $this->write( $node['parts'][0] ) . ')' : '';
			default:
				$inner = $this->write( $node['parts'][0] );
				$times = '{' . $node['min'] . ',' . ( $node['max'] < INF ? $node['max'] : '' ) . '}' . ( $node['is_lazy'] ? '?' : '' );
				// PCRE keeps no stack for a repeated character, unless it is in brackets.
				return 1 === ( $node['parts'][0]['width'] ?? 0 ) ? $inner . $times : "(?:$inner)$times";
		}
	}
}
