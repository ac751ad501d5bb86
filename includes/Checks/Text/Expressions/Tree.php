<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text\Expressions;

use EditorGuidelines\Checks\Text\Corpus;

/**
 * The parts of an expression, as arrays. Mirrors tree.ts, which has their shapes.
 */
final class Tree {
	public const WORD     = '[\p{L}\p{M}\p{N}_]';
	public const SPACE    = '[\t-\r\p{Z}]';
	public const BOUNDARY = '(?:(?<=' . self::WORD . ')(?!' . self::WORD . ')|(?<!' . self::WORD . ')(?=' . self::WORD . '))';

	/**
	 * Since PCRE 10.40 a script's bare name also takes the signs that it shares, which differ between editions of Unicode.
	 */
	public static function by_script( string $source ): string {
		$is_new = version_compare( PCRE_VERSION_MAJOR . '.' . PCRE_VERSION_MINOR, '10.40', '>=' );
		return $is_new ? (string) preg_replace( '/\\\\p\{\K(?=\w{3})/', 'sc:', $source ) : $source;
	}

	/**
	 * @return list<array> It, and all the parts inside it.
	 */
	public static function all( array $node ): array {
		$all = array( $node );
		for ( $at = 0; isset( $all[ $at ] ); $at++ ) {
			array_push( $all, ...$all[ $at ]['parts'] ?? array() );
		}
		return $all;
	}

	/**
	 * False if no text has the letters and signs that it is sure to need.
	 */
	public static function may_match( array $node, Corpus $corpus ): bool {
		switch ( $node['kind'] ) {
			case 'atom':
				return '' === $node['text'] || '' !== trim( $node['text'], ' ..~' ) || $corpus->may_have( $node['text'] );
			case 'repeat':
				return ! $node['min'] || self::may_match( $node['parts'][0], $corpus );
			case 'either':
			case 'sequence':
			case 'group':
				$settles = 'either' === $node['kind'];
				foreach ( $node['parts'] as $part ) {
					if ( self::may_match( $part, $corpus ) === $settles ) {
						return $settles;
					}
				}
				return ! $settles;
			default:
				return true;
		}
	}

	/**
	 * @return array{0: int|float, 1: int|float} The fewest and the most characters that it can match.
	 */
	public static function width( array $node ): array {
		$widths = array_map( array( self::class, 'width' ), $node['parts'] ?? array() );
		$least  = array_column( $widths, 0 );
		$most   = array_column( $widths, 1 );
		switch ( $node['kind'] ) {
			case 'atom':
				return array( $node['width'], $node['width'] );
			case 'look':
				return array( 0, 0 );
			case 'reference':
				return array( 0, INF );
			case 'repeat':
				return array( $least[0] * $node['min'], $most[0] && $node['max'] ? $most[0] * $node['max'] : 0 );
			case 'either':
				return array( min( INF, ...$least ), max( 0, ...$most ) );
			default:
				return array( array_sum( $least ), array_sum( $most ) );
		}
	}
}
