<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * The plurals and verb forms of English words and phrases, from src/checks/lists/forms.cjs. Mirrors src/checks/text/forms.ts.
 */
final class Forms {
	private const NO_SLOTS = array( array(), array(), array(), array(), array() );

	/** @var array<string, string>|null By word. */
	private static ?array $patterns = null;

	/** @var array<string, array{0: string, 1: int, 2: list<list<string>>}> */
	private static array $parsed = array();

	/** What it mostly is: as the list says, or `u` if it is unknown. */
	private string $kind;

	/** @var list<list<string>> The endings of the plural, third person, past, participle and gerund, each after its mark. */
	private array $slots;

	/** What comes before and after an ending. */
	private string $stem = '';
	private string $rest = '';

	/**
	 * @param list<list<string>> $slots
	 */
	private function __construct( string $kind = 'x', array $slots = self::NO_SLOTS ) {
		$this->kind  = $kind;
		$this->slots = $slots;
	}

	/**
	 * @return list<string> All that may be forms of a phrase. inflect() has the last word.
	 */
	public static function possible( string $phrase ): array {
		$forms = self::of( $phrase );
		return $forms->spellings( array_unique( array_merge( ...$forms->slots ) ), '' );
	}

	/**
	 * @return array{kind: string, is_noun: bool, slots: array<int, list<string>>}|null How a phrase is written as a verb, if it can be one.
	 */
	public static function of_verb( string $phrase ): ?array {
		$forms = self::of( $phrase );
		$slots = array_map( static fn( array $endings ): array => $forms->spellings( $endings, '?' ), array_slice( $forms->slots, 1, null, true ) );
		return $slots[4] && 'a' !== $forms->kind ? array(
			'kind'    => $forms->kind,
			'is_noun' => (bool) $forms->slots[0],
			'slots'   => $slots,
		) : null;
	}

	/**
	 * A copy of a term in the form that has this key, unless that form is another word.
	 */
	public static function inflect( array $term, string $found ): ?array {
		$use   = trim( $term['use'] ?? '' );
		$own   = self::of( trim( $term['avoid'] ) );
		$other = self::of( $use );
		$spelt = array();
		foreach ( $own->slots as $slot => $endings ) {
			$spellings = $own->spellings( $endings, self::is_respelt( $term ) ? '' : '!' );
			$form      = array_find( $spellings, static fn( string $one ): bool => Words::key( $one ) === $found );
			if ( null !== $form && $own->is_meant( $slot, $term, $other ) ) {
				$spelt[ $slot ] = $form;
			}
		}
		if ( ! $spelt ) {
			return null;
		}
		$slots   = array_keys( $spelt );
		$copy    = array( 'avoid' => reset( $spelt ) ) + array_diff_key( $term, array( 'alternatives' => true ) ) + array( 'listed' => $term['avoid'] );
		$written = $other->write( $slots, $own );
		if ( '' !== $use && null === $written ) {
			return $copy + array( 'is_unsure' => true );
		}
		$write = static fn( string $one ): ?string => self::of( trim( $one ) )->write( $slots, $own );
		return array_filter(
			array(
				'use'          => $written,
				'alternatives' => array_values( array_filter( array_map( $write, $term['alternatives'] ?? array() ) ) ),
			)
		) + $copy;
	}

	/**
	 * In a phrase, it is the verb at its start that changes, or else its noun.
	 */
	private static function of( string $phrase ): self {
		if ( false === strpbrk( $phrase, ' -' ) ) {
			return self::of_word( $phrase );
		}
		$words                  = explode( ' ', strtr( $phrase, '-', ' ' ) );
		list( $first, $second ) = $words;
		$last                   = $words[ count( $words ) - 1 ];
		$is_joined              = array_any( $words, static fn( string $word ): bool => Words::is_listed( 'after_verbs', $word ) );
		if ( ' ' === $phrase[ strlen( $first ) ] ) {
			$head = self::of_word( $first, '', substr( $phrase, strlen( $first ) ) );
			if ( 'of' === $second && 'v' !== $head->kind ) {
				return count( $words ) > 2 ? $head->as_noun() : new self();
			}
			$may_be_verb   = 'u' !== $head->kind && $head->slots[4];
			$reads_as_verb = 'v' === $head->kind && ( $is_joined || 'ly' === substr( $last, -2 ) );
			if ( $may_be_verb && ( $reads_as_verb || Words::is_listed( 'after_verbs', $second ) || Words::is_listed( 'light_verbs', $first ) ) ) {
				$head->kind  = 'a' === $head->kind ? 'a' : 'v';
				$head->slots = array( array(), ...array_slice( $head->slots, 1 ) );
				return $head;
			}
		}
		if ( $is_joined ) {
			return new self();
		}
		$tail = self::of_word( $last, substr( $phrase, 0, strlen( $phrase ) - strlen( $last ) ) );
		return Pcre::match( '/^(?:e|re|co|de|un|pre)-[a-z]+$/iD', $phrase ) ? $tail : $tail->as_noun();
	}

	private static function of_word( string $word, string $lead = '', string $rest = '' ): self {
		// A word with more capitals is an abbreviation or a name.
		$pattern = self::pattern_of( lcfirst( $word ) ) ?? self::guess( $word );
		if ( null === $pattern ) {
			return new self();
		}
		if ( ! isset( self::$parsed[ $pattern ] ) ) {
			$parts                    = explode( '|', $pattern );
			$split                    = static fn( string $endings ): array => '' === $endings ? array() : explode( ',', $endings );
			self::$parsed[ $pattern ] = array( $parts[0], (int) $parts[1], array_map( $split, array_slice( $parts, 2 ) ) );
		}
		list( $kind, $cut, $slots ) = self::$parsed[ $pattern ];

		$forms       = new self( $kind, $slots );
		$forms->stem = $lead . substr( $word, 0, strlen( $word ) - $cut );
		$forms->rest = $rest;
		return $forms;
	}

	private static function pattern_of( string $word ): ?string {
		if ( null === self::$patterns ) {
			$patterns = array();
			foreach ( WordLists::get( 'forms' ) as $pattern => $words ) {
				$patterns += array_fill_keys( explode( ' ', $words ), (string) $pattern );
			}
			self::$patterns = $patterns;
		}
		return self::$patterns[ $word ] ?? null;
	}

	/**
	 * "Allowlist" inflects as "list" does. Of any other word, the regular forms are found but never written.
	 */
	private static function guess( string $word ): ?string {
		if ( ! self::$patterns || ! Pcre::match( '/^[a-z]{4,}$(?<![^s]s|ed|ing|ly)/D', $word ) ) {
			return null;
		}
		for ( $cut = 3, $end = strlen( $word ) - 4; $cut <= $end; $cut++ ) {
			$last = self::$patterns[ substr( $word, $cut ) ] ?? 'x';
			if ( ( 'n' === $last[0] || 'b' === $last[0] ) && isset( self::$patterns[ substr( $word, 0, $cut ) ] ) ) {
				return $last;
			}
		}
		if ( 'e' === $word[-1] ) {
			return 'u|1|?es|?es|?ed|?ed|?ing';
		}
		if ( Pcre::match( '/[^aeiou]y$/', $word ) ) {
			return 'u|1|?ies|?ies|?ied|?ied|?ying';
		}
		return Pcre::match( '/(?:[sxz]|[cs]h)$/', $word ) ? 'u|0|?es|?es|?ed|?ed|?ing' : 'u|0|?s|?s|?ed|?ed|?ing';
	}

	private function as_noun(): self {
		if ( ! $this->slots[0] && 'n' !== $this->kind ) {
			return new self();
		}
		$this->kind  = strtr( $this->kind, 'vb', 'nn' );
		$this->slots = array( $this->slots[0] ) + self::NO_SLOTS;
		return $this;
	}

	/**
	 * @return list<string>
	 */
	private function spellings( array $endings, string $without ): array {
		$spellings = array();
		foreach ( $endings as $ending ) {
			if ( $ending[0] !== $without ) {
				$spellings[] = $this->stem . substr( $ending, 1 ) . $this->rest;
			}
		}
		return $spellings;
	}

	/**
	 * The replacement tells in which sense a word is meant: "mistake", for "error", has no "mistook".
	 */
	private function is_meant( int $slot, array $term, self $other ): bool {
		$is_shared = $slot ? (bool) $other->slots[4] : 'n' === $other->kind || $other->slots[0];
		if ( 'a' === $this->kind ) {
			return $is_shared && in_array( $other->kind, array( $slot ? 'v' : 'n', 'b' ), true );
		}
		if ( $is_shared ) {
			return true;
		}
		// "Log in", for "login", is about the verb alone.
		if ( 'u' !== $other->kind && self::letters( $term['use'] ?? '' ) === self::letters( $term['avoid'] ) ) {
			return false;
		}
		if ( 'u' === $this->kind ) {
			return ! $slot || 'n' !== $other->kind;
		}
		return $slot ? 'n' !== $other->kind && ( 'n' !== $this->kind || 'u' === $other->kind ) : 'v' !== $this->kind || 'x' === $other->kind;
	}

	/**
	 * "Colored" is a word of its own, but whoever writes "colour" writes "coloured".
	 */
	private static function is_respelt( array $term ): bool {
		list( $avoid, $use ) = array( self::letters( $term['avoid'] ), self::letters( $term['use'] ?? '' ) );
		return strlen( $avoid ) > 3 && str_starts_with( $use, substr( $avoid, 0, 3 ) ) && abs( strlen( $use ) - strlen( $avoid ) ) < 3;
	}

	public static function kind_of( string $phrase ): string {
		return self::of( $phrase )->kind;
	}

	public static function letters( string $text ): string {
		return str_replace( array( ' ', '-' ), '', Words::key( $text ) );
	}

	/**
	 * The one spelling that it has in all of these forms.
	 *
	 * @param list<int> $slots
	 */
	private function write( array $slots, self $replaced ): ?string {
		// "Impacts" may be a noun, where "affects" would not do. "Assists" hardly is.
		if ( array( 0, 1 ) === array_slice( $slots, 0, 2 ) ) {
			if ( 'v' === $replaced->kind ) {
				$slots = array( 1 );
			} elseif ( 'v' === $this->kind ) {
				return null;
			}
		}
		$all = array_map( fn( int $slot ): array => $this->spellings( $this->slots[ $slot ], '?' ), $slots );
		return array_all( $all, static fn( array $one ): bool => 1 === count( $one ) && $one === $all[0] ) ? $all[0][0] ?? null : null;
	}
}
