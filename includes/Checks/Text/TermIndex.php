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

	/** The last short text and its tokens: every list of terms gets the same paragraph in turn. */
	private static array $last = array( null, null );

	/** @var array<string, list<array>> By folded text. A phrase's beginnings are there too, with no terms. */
	private array $terms = array();

	/** @var array<string, true> Replacements that contain what they replace. */
	private array $correct = array();

	/** @var array<string, true> */
	private array $replacements = array();

	/** @var array<string, list<array>> The terms that a folded text may be a form of. Only those that occur are inflected. */
	private array $bases = array();

	/** @var array<string, list<array{0: string, 1: array}>> Terms such as "utiliz*", with their stems, by the first three bytes. */
	private array $stems = array();

	/** Whether a term that has no replacement is found before an apostrophe too, as "we" is in "we'll". */
	private bool $is_literal;

	public function __construct( array $terms, bool $has_forms = false, bool $is_literal = false ) {
		$this->is_literal = $is_literal;
		foreach ( $terms as $term ) {
			$key                   = $this->add( $term['avoid'] );
			$this->terms[ $key ][] = $term;

			if ( false !== strpos( $key, '*' ) && Pcre::match( '/^\p{L}[\p{L}\p{M}]{2,}\*$/uD', $key ) ) {
				$this->stems[ substr( $key, 0, 3 ) ][] = array( substr( $key, 0, -1 ), $term );
			}
			foreach ( $has_forms ? Forms::possible( trim( $term['avoid'] ) ) : array() as $form ) {
				$this->bases[ $this->add( $form ) ][] = $term;
			}
			foreach ( array( $term['use'] ?? '', ...$term['alternatives'] ?? array() ) as $choice ) {
				$use                        = self::is_plain( $choice ) ? $choice : Words::key( $choice );
				$this->replacements[ $use ] = true;
				if ( $use !== $key && '' !== $key && false !== strpos( $use, $key ) ) {
					foreach ( array( $choice, ...( $has_forms ? Forms::possible( trim( $choice ) ) : array() ) ) as $form ) {
						$this->correct[ $this->add( $form ) ] = true;
					}
				}
			}
		}
	}

	/**
	 * @return Generator<array{0: int, 1: int, 2: array|null}> Start, end and term; no term for a replacement that is already in use. They may overlap.
	 */
	public function search( string $text ): Generator {
		for ( $offset = 0, $length = strlen( $text ); $offset < $length; ) {
			$is_last = $length - $offset <= self::WINDOW + self::OVERLAP;
			$window  = $is_last ? substr( $text, $offset ) : substr( rtrim( substr( $text, $offset, self::WINDOW + self::OVERLAP ), "\x80..\xBF" ), 0, -1 );
			$next    = $offset + strlen( $window );

			list( $tokens, $keys, $present ) = self::read( $window );
			if ( $is_last && ! $this->stems && ! array_intersect_key( $present, $this->terms ) ) {
				return;
			}
			foreach ( $tokens as $first => list( $token, $start ) ) {
				if ( $start >= self::WINDOW && ! $is_last ) {
					$next = $offset + $start;
					break;
				}
				$key = $keys[ $first ];
				if ( $this->stems && isset( $this->stems[ substr( $key, 0, 3 ) ] ) ) {
					yield from $this->by_stem( $text, $offset + $start, $token, $key );
				}
				if ( isset( $this->terms[ $key ] ) ) {
					yield from $this->extend( $text, $offset, $tokens, $first, $key );
				}
			}
			$offset = $next;
		}
	}

	/**
	 * @return array{0: list<array{0: string, 1: int}>, 1: list<string>, 2: array<string, int>} The tokens, each one's key, and the keys as a set.
	 */
	private static function read( string $text ): array {
		if ( self::$last[0] === $text ) {
			return self::$last[1];
		}
		$tokens = Words::tokens( $text );
		$keys   = array_map( Pcre::match( '/[\x80-\xFF]/', $text ) ? array( Words::class, 'fold' ) : 'strtolower', array_column( $tokens, 0 ) );
		$read   = array( $tokens, $keys, array_flip( $keys ) );
		if ( strlen( $text ) <= self::OVERLAP ) {
			self::$last = array( $text, $read );
		}
		return $read;
	}

	/**
	 * @param list<array{0: string, 1: int}> $tokens
	 */
	private function extend( string $text, int $offset, array $tokens, int $last, string $key ): Generator {
		$start = $offset + $tokens[ $last ][1];
		do {
			$end = $offset + $tokens[ $last ][1] + strlen( $tokens[ $last ][0] );
			if ( $this->terms_at( $key ) || isset( $this->correct[ $key ] ) ) {
				$term = $this->choose( $key, substr( $text, $start, $end - $start ) );
				if ( ( $term || isset( $this->correct[ $key ] ) ) && ( ( $this->is_literal && $term && '' === ( $term['use'] ?? '' ) ) || self::is_whole( $text, $start, $end ) ) ) {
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
	 * @return list<array> Those that are listed come before the forms of others.
	 */
	private function terms_at( string $key ): array {
		if ( isset( $this->bases[ $key ] ) ) {
			if ( ! isset( $this->replacements[ $key ] ) ) {
				array_push( $this->terms[ $key ], ...array_filter( array_map( static fn( array $term ): ?array => Forms::inflect( $term, $key ), $this->bases[ $key ] ) ) );
			}
			unset( $this->bases[ $key ] );
		}
		return $this->terms[ $key ] ?? array();
	}

	private function choose( string $key, string $found ): ?array {
		return array_find( $this->terms_at( $key ), static fn( array $term ): bool => empty( $term['match_case'] ) || Words::key( $term['avoid'], true ) === Words::key( $found, true ) );
	}

	private function by_stem( string $text, int $start, string $word, string $key ): Generator {
		foreach ( $this->stems[ substr( $key, 0, 3 ) ] as list( $stem, $term ) ) {
			if ( 0 === strpos( $key, $stem ) && ( empty( $term['match_case'] ) || 0 === strpos( Words::fold( $word, true ), substr( Words::key( $term['avoid'], true ), 0, -1 ) ) ) ) {
				$end = $start + strlen( $word );
				if ( ! isset( $this->replacements[ $key ] ) && ! $this->choose( $key, $word ) && self::is_whole( $text, $start, $end ) ) {
					$copy = array(
						'avoid'     => $word,
						'is_unsure' => true,
					);
					yield array( $start, $end, $copy + array_intersect_key( $term, array_flip( array( 'use', 'note' ) ) ) );
				}
				return;
			}
		}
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
	 * Most terms are one word that is its own key, which needs no tokenizing.
	 */
	private static function is_plain( string $phrase ): bool {
		return '' === trim( $phrase, 'a..z' );
	}

	/**
	 * @return string The phrase's key.
	 */
	private function add( string $phrase ): string {
		if ( self::is_plain( $phrase ) ) {
			$this->terms[ $phrase ] ??= array();
			return $phrase;
		}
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
