<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

use Generator;

/**
 * Finds any number of terms in one pass over a text. Mirrors src/checks/text/term-index.ts.
 */
final class TermIndex {
	/** A long text is read in windows, so that its tokens are never all in memory. They overlap by more than any term. */
	private const WINDOW  = 32768;
	private const OVERLAP = 4096;

	/** @var array<string, list<array>> By folded text. A phrase's beginnings are there too, with no terms. */
	private array $terms = array();

	/** @var array<string, true> Replacements that contain what they replace. */
	private array $correct = array();

	public function __construct( array $terms ) {
		foreach ( $terms as $term ) {
			$key                   = $this->add( $term['avoid'] );
			$this->terms[ $key ][] = $term;

			$use = Words::key( $term['use'] ?? '' );
			if ( $use !== $key && '' !== $key && false !== strpos( $use, $key ) ) {
				$this->correct[ $this->add( $term['use'] ) ] = true;
			}
		}
	}

	/**
	 * @return Generator<array{0: int, 1: int, 2: array|null}> Start, end and term; no term for a replacement that is already in use. They may overlap.
	 */
	public function search( string $text ): Generator {
		for ( $offset = 0, $length = strlen( $text ); $offset < $length; ) {
			$is_last  = $length - $offset <= self::WINDOW + self::OVERLAP;
			$window   = $is_last ? substr( $text, $offset ) : substr( rtrim( substr( $text, $offset, self::WINDOW + self::OVERLAP ), "\x80..\xBF" ), 0, -1 );
			$tokens   = Words::tokens( $window );
			$next     = $offset + strlen( $window );
			$is_ascii = ! Pcre::match( '/[\x80-\xFF]/', $window );

			foreach ( $tokens as $first => list( $token, $start ) ) {
				if ( $start >= self::WINDOW && ! $is_last ) {
					$next = $offset + $start;
					break;
				}
				$key = $is_ascii ? strtolower( $token ) : Words::fold( $token );
				if ( isset( $this->terms[ $key ] ) ) {
					yield from $this->extend( $text, $offset, $tokens, $first, $key );
				}
			}
			$offset = $next;
		}
	}

	/**
	 * @param list<array{0: string, 1: int}> $tokens
	 */
	private function extend( string $text, int $offset, array $tokens, int $last, string $key ): Generator {
		$start = $offset + $tokens[ $last ][1];
		do {
			$end = $offset + $tokens[ $last ][1] + strlen( $tokens[ $last ][0] );
			if ( ( $this->terms[ $key ] || isset( $this->correct[ $key ] ) ) && self::is_whole( $text, $start, $end ) ) {
				$found = substr( $text, $start, $end - $start );
				$term  = array_find( $this->terms[ $key ], static fn( array $candidate ): bool => empty( $candidate['match_case'] ) || Words::key( $candidate['avoid'], true ) === Words::key( $found, true ) );
				if ( $term || isset( $this->correct[ $key ] ) ) {
					yield array( $start, $end, $term );
				}
			}
			if ( ! isset( $tokens[ ++$last ] ) ) {
				return;
			}
			$key .= ( $offset + $tokens[ $last ][1] > $end ? ' ' : '' ) . Words::fold( $tokens[ $last ][0] );
		} while ( isset( $this->terms[ $key ] ) );
	}

	/**
	 * An apostrophe joins a word, so "can" is not in "can't"; but a possessive or an elided article does not hide one.
	 */
	private static function is_whole( string $text, int $start, int $end ): bool {
		return ! Pcre::match( '/\G(?<=[a-z])(?:\'|’)(?!s(?![a-z]))[a-z]/i', $text, $found, 0, $end )
			&& ! ( Pcre::match( '/\G[a-z]/i', $text, $found, 0, $start )
				&& Pcre::match( '/(?<![a-z])(?!(?:[cdjlmnst]|qu|un|[a-z]*ll)(?:\'|’))[a-z]+(?:\'|’)$/iD', Words::before( $text, $start, 24 ) ) );
	}

	/**
	 * @return string The phrase's key.
	 */
	private function add( string $phrase ): string {
		$key = '';
		$end = PHP_INT_MAX;
		foreach ( Words::tokens( $phrase ) as list( $token, $start ) ) {
			$key                  .= ( $start > $end ? ' ' : '' ) . Words::fold( $token );
			$end                   = $start + strlen( $token );
			$this->terms[ $key ] ??= array();
		}
		return $key;
	}
}
