<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text\Expressions;

/**
 * Writes an expression for the language's own engine, if JavaScript's and PCRE would agree on it. Mirrors native.ts.
 */
final class Native {
	public static function of( array $tree ): ?string {
		$nodes        = Tree::all( $tree );
		$cases        = array_column( $nodes, 'ignores_case' );
		$ignores_case = in_array( true, $cases, true );
		if ( ( $ignores_case && in_array( false, $cases, true ) ) || array_any( $nodes, static fn( array $node ): bool => self::is_disputed( $node, $tree ) ) ) {
			return null;
		}
		$pattern = Tree::to_pcre( self::write( $tree ), $ignores_case );
		// phpcs:ignore WordPress.PHP.NoSilencedErrors -- PCRE has limits of size, and warns of them. The matcher has none.
		return false === @preg_match( $pattern, '' ) ? null : $pattern;
	}

	private static function has_group( array $node ): bool {
		return in_array( 'group', array_column( Tree::all( $node ), 'kind' ), true );
	}

	private static function is_disputed( array $node, array $tree ): bool {
		$inner = $node['parts'][0] ?? array();
		switch ( $node['kind'] ) {
			// What an earlier round captured, and whether a round may be empty.
			case 'repeat':
				return ( $node['max'] > 1 && self::has_group( $inner ) ) || ! Tree::width( $inner )[0];
			// PCRE looks behind only by a fixed width.
			case 'look':
				return $node['is_behind'] && ( self::has_group( $inner ) || array_any( array_map( array( Tree::class, 'width' ), 'either' === $inner['kind'] ? $inner['parts'] : array( $inner ) ), static fn( array $width ): bool => $width[0] < $width[1] ) );
			// What a group that took no part stands for.
			case 'reference':
				return 'sequence' !== $tree['kind'] || ! array_any( $tree['parts'], static fn( array $part ): bool => 'group' === $part['kind'] && $part['number'] === $node['number'] );
			default:
				return false;
		}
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
	private static function write_in_turn( array $parts, int $place ): string {
		$node = $parts[ $place ];
		if ( Tree::BOUNDARY === ( $node['source'] ?? '' ) ) {
			if ( self::is_word_at( $parts[ $place + 1 ] ?? array(), 0 ) ) {
				return '(?<!' . Tree::WORD . ')';
			}
			if ( self::is_word_at( $parts[ $place - 1 ] ?? array(), -1 ) ) {
				return '(?!' . Tree::WORD . ')';
			}
		}
		return 'either' === $node['kind'] ? '(?:' . self::write( $node ) . ')' : self::write( $node );
	}

	private static function write( array $node ): string {
		switch ( $node['kind'] ) {
			case 'atom':
				return $node['source'];
			case 'reference':
				return '\g{' . $node['number'] . '}';
			case 'sequence':
				return implode( '', array_map( static fn( $place ): string => self::write_in_turn( $node['parts'], (int) $place ), array_keys( $node['parts'] ) ) );
			case 'either':
				return implode( '|', array_map( array( self::class, 'write' ), $node['parts'] ) );
			case 'group':
				return '(' . self::write( $node['parts'][0] ) . ')';
			case 'look':
				return '(?' . ( $node['is_behind'] ? '<' : '' ) . ( $node['is_not'] ? '!' : '=' ) . self::write( $node['parts'][0] ) . ')';
			default:
				$inner = self::write( $node['parts'][0] );
				// PCRE keeps no stack for a repeated character, unless it is in brackets.
				return ( 1 === ( $node['parts'][0]['width'] ?? 0 ) ? $inner : "(?:$inner)" ) . '{' . $node['min'] . ',' . ( $node['max'] < INF ? $node['max'] : '' ) . '}' . ( $node['is_lazy'] ? '?' : '' );
		}
	}
}
