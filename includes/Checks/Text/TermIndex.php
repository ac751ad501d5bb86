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

	/** About how many bytes of chunks are remembered. A chunk is what stands between two spaces. */
	private const MEMORY = 65536;

	/** @var array<string, list<int|string>> For each token of a chunk: its key, start and end. */
	private static array $chunks   = array();
	private static int $remembered = 0;

	/** @var array<string, list<int>> By chunk, where among its tokens a term may start. */
	private array $starts = array();
	private int $started  = 0;

	/** @var array<string, list<array>> By folded text. A phrase's beginnings are there too, with no terms. */
	private array $terms = array();

	/** @var array<string, array<string, string>> For each beginning, those that are one token longer, with that token. */
	private array $longer = array();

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
	 * @param string[] $phrases
	 */
	public static function of_phrases( array $phrases, bool $has_forms = false ): self {
		return new self( array_map( static fn( string $avoid ): array => compact( 'avoid' ) + array( 'listed' => $avoid ), $phrases ), $has_forms );
	}

	/**
	 * @return Generator<array{0: int, 1: int, 2: array|null}> Start, end and term; no term for a replacement that is already in use. They may overlap.
	 */
	public function search( string $text ): Generator {
		for ( $offset = 0, $length = strlen( $text ); $offset < $length; ) {
			$is_last = $length - $offset <= self::WINDOW + self::OVERLAP;
			$window  = $is_last ? substr( $text, $offset ) : substr( rtrim( substr( $text, $offset, self::WINDOW + self::OVERLAP ), "\x80..\xBF" ), 0, -1 );
			$next    = $offset + strlen( $window );

			$chunks = explode( ' ', $window );
			$at     = $offset;
			if ( $this->started > self::MEMORY ) {
				list( $this->starts, $this->started ) = array( array(), 0 );
			}
			foreach ( $chunks as $number => $chunk ) {
				foreach ( $this->starts[ $chunk ] ?? $this->starts_in( $chunk ) as $first ) {
					$tokens = self::$chunks[ $chunk ] ?? self::read( $chunk );
					$start  = $at + $tokens[ $first + 1 ];
					if ( $start - $offset >= self::WINDOW && ! $is_last ) {
						$next = $start;
						break 2;
					}
					if ( $this->stems && isset( $this->stems[ substr( $tokens[ $first ], 0, 3 ) ] ) ) {
						yield from $this->by_stem( $text, $start, substr( $text, $start, $at + $tokens[ $first + 2 ] - $start ), $tokens[ $first ] );
					}
					yield from $this->extend( $text, $chunks, $number, $at, $tokens, $first );
				}
				$at += strlen( $chunk ) + 1;
			}
			// With no term in the overlap, a word may yet be cut at its end.
			$offset = $is_last || $next < $offset + strlen( $window ) ? $next : $offset + self::last_start( $window );
		}
	}

	/**
	 * @return array<int, string> The texts, or none of them if they lack a token of each term.
	 */
	public function sift( Corpus $corpus ): array {
		$keys = $corpus->keys();
		// A phrase's beginnings are listed too, so those that can be made of the tokens lead to any term that can.
		// A token that folds to nothing, such as a soft hyphen, would lead from a key to itself.
		if ( isset( $keys[''] ) ) {
			return $corpus->texts;
		}
		for ( $open = array_keys( array_intersect_key( $keys, $this->terms ) ); $open && ! $this->stems; ) {
			$key = array_pop( $open );
			if ( $this->terms[ $key ] || isset( $this->correct[ $key ] ) || isset( $this->bases[ $key ] ) ) {
				return $corpus->texts;
			}
			$reachable = array_filter( $this->longer[ $key ] ?? array(), static fn( string $token ): bool => isset( $keys[ $token ] ) );
			array_push( $open, ...array_keys( $reachable ) );
		}
		return $this->stems ? $corpus->texts : array();
	}

	private static function last_start( string $window ): int {
		$start = array_slice( Words::tokens( $window ), -1 )[0][1] ?? 0;
		return $start >= self::WINDOW ? $start : strlen( $window );
	}

	private static function read( string $chunk ): array {
		self::$remembered += strlen( $chunk ) + 4;
		if ( self::$remembered > self::MEMORY ) {
			list( self::$chunks, self::$remembered ) = array( array(), strlen( $chunk ) );
		}
		$tokens = array();
		foreach ( Words::tokens( $chunk ) as list( $token, $start ) ) {
			array_push( $tokens, Words::fold( $token ), $start, $start + strlen( $token ) );
		}
		self::$chunks[ $chunk ] = $tokens;
		return $tokens;
	}

	/**
	 * @return list<int>
	 */
	private function starts_in( string $chunk ): array {
		$tokens = self::$chunks[ $chunk ] ?? self::read( $chunk );
		$starts = array();
		for ( $at = 0; isset( $tokens[ $at ] ); $at += 3 ) {
			if ( isset( $this->terms[ $tokens[ $at ] ] ) || ( $this->stems && isset( $this->stems[ substr( $tokens[ $at ], 0, 3 ) ] ) ) ) {
				$starts[] = $at;
			}
		}
		$this->started         += strlen( $chunk ) + 4;
		$this->starts[ $chunk ] = $starts;
		return $starts;
	}

	/**
	 * @param list<string> $chunks
	 * @param int          $at     Where the chunk of that number starts in the text.
	 * @return list<array{0: int, 1: int, 2: array|null}> The terms that start at one of its tokens.
	 */
	private function extend( string $text, array $chunks, int $number, int $at, array $tokens, int $last ): array {
		$found = array();
		$start = $at + $tokens[ $last + 1 ];
		for ( $key = $tokens[ $last ]; isset( $this->terms[ $key ] ); ) {
			$end = $at + $tokens[ $last + 2 ];
			if ( $this->terms[ $key ] || isset( $this->correct[ $key ] ) || isset( $this->bases[ $key ] ) ) {
				$term        = $this->choose( $key, substr( $text, $start, $end - $start ) );
				$may_be_part = $this->is_literal && $term && '' === ( $term['use'] ?? '' );
				if ( ( $term || isset( $this->correct[ $key ] ) ) && ( $may_be_part || self::is_whole( $text, $start, $end ) ) ) {
					$found[] = array( $start, $end, $term );
				}
			}
			if ( ! isset( $this->longer[ $key ] ) ) {
				break;
			}
			for ( $last += 3; ! isset( $tokens[ $last ] ); $last = 0 ) {
				$at += strlen( $chunks[ $number ] ) + 1;
				if ( ! isset( $chunks[ ++$number ] ) ) {
					return $found;
				}
				$tokens = self::$chunks[ $chunks[ $number ] ] ?? self::read( $chunks[ $number ] );
			}
			$key .= ( $at + $tokens[ $last + 1 ] > $end ? ' ' : '' ) . $tokens[ $last ];
		}
		return $found;
	}

	/**
	 * @return list<array> Those that are listed come before the forms of others.
	 */
	private function terms_at( string $key ): array {
		if ( isset( $this->bases[ $key ] ) ) {
			if ( ! isset( $this->replacements[ $key ] ) ) {
				$forms = array_map( static fn( array $term ): ?array => Forms::inflect( $term, $key ), $this->bases[ $key ] );
				array_push( $this->terms[ $key ], ...array_filter( $forms ) );
			}
			unset( $this->bases[ $key ] );
		}
		return $this->terms[ $key ] ?? array();
	}

	private function choose( string $key, string $found ): ?array {
		foreach ( $this->terms_at( $key ) as $term ) {
			if ( empty( $term['match_case'] ) || Words::key( $term['avoid'], true ) === Words::key( $found, true ) ) {
				return $term;
			}
		}
		return null;
	}

	private function by_stem( string $text, int $start, string $word, string $key ): Generator {
		foreach ( $this->stems[ substr( $key, 0, 3 ) ] as list( $stem, $term ) ) {
			$has_its_case = empty( $term['match_case'] ) || str_starts_with( Words::fold( $word, true ), substr( Words::key( $term['avoid'], true ), 0, -1 ) );
			if ( $has_its_case && str_starts_with( $key, $stem ) ) {
				$end = $start + strlen( $word );
				if ( ! isset( $this->replacements[ $key ] ) && ! $this->choose( $key, $word ) && self::is_whole( $text, $start, $end ) ) {
					$copy = array(
						'avoid'     => $word,
						'listed'    => $term['avoid'],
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
			$folded  = Words::fold( $token );
			$shorter = $key;
			$key    .= ( $start > $end ? ' ' : '' ) . $folded;
			$end     = $start + strlen( $token );

			$this->longer[ $shorter ][ $key ] = $folded;
			$this->terms[ $key ]            ??= array();
		}
		return $key;
	}
}
