<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * Judges one line's capitals, given how its post spells words. Mirrors src/checks/text/capitals.ts, which explains the kinds of word.
 *
 * @phpstan-type Fault array{is_doubtful: bool, wrong: list<Word>}
 */
final class Capitals {
	/** Few names end so. */
	private const ENDING = '/^.{3,}(?:ing|ed|ly|[st]ion|ment|ness|ity|ive|able|ible|ous|ful|less|ize|ise|[ae]nce|[ae]ncy|ship|ism|ology|ical|ional)s?$/';

	/** @var list<Word> */
	private array $words;
	private Spellings $spellings;

	/**
	 * @param list<Word> $words
	 */
	public function __construct( array $words, Spellings $spellings ) {
		$this->words     = $words;
		$this->spellings = $spellings;
	}

	/**
	 * @return Fault|null
	 */
	public function judge_sentence_case(): ?array {
		$has_capital = array_any( $this->words, static fn( Word $word ): bool => $word->key && $word->is_capital && ! $word->is_first );
		if ( ! $has_capital || Line::is_running_text( $this->words ) || ! $this->is_in_english() ) {
			return null;
		}
		$kinds         = $this->kinds();
		$wrong         = array();
		$grammar       = 0;
		$plain         = 0;
		$phrases       = 0;
		$is_new_phrase = true;
		foreach ( $this->words as $at => $word ) {
			$kind          = $kinds[ $at ];
			$is_new_phrase = $is_new_phrase || ! $word->is_joined || ! $word->is_capital || 'grammar' === $kind;
			if ( 'open' === $kind || 'name' === $kind ) {
				continue;
			}
			// "Cloud Foundry" is left whole.
			$leads_odd = 'common' === $kind && 'odd' === ( $kinds[ $at + 1 ] ?? '' ) && $this->word( $at + 1 )->is_joined;
			if ( 'odd' !== $kind && ( ! $leads_odd || self::has_ending( $word->key ) ) ) {
				$wrong[] = $word;
			}
			// Names begin with it too.
			if ( 'the' !== $word->key ) {
				$grammar      += (int) ( 'grammar' === $kind );
				$plain        += (int) ( 'plain' === $kind );
				$phrases      += (int) $is_new_phrase;
				$is_new_phrase = false;
			}
		}
		return $phrases ? array(
			'is_doubtful' => ! $grammar && ( $phrases < 2 || $plain < 2 ),
			// A single phrase of common words may well be a name.
			'wrong'       => $grammar || $plain || $phrases > 1 ? $wrong : array(),
		) : null;
	}

	/**
	 * @return Fault|null
	 */
	public function judge_title_case(): ?array {
		return array_any( $this->words, static fn( Word $word ): bool => Line::is_small( $word ) ) && $this->is_in_english() ? array(
			'is_doubtful' => ! Line::is_running_text( $this->words ),
			'wrong'       => array_values( array_filter( $this->words, array( $this, 'needs_capital' ), ARRAY_FILTER_USE_BOTH ) ),
		) : null;
	}

	/**
	 * An empty one beyond the line's ends.
	 */
	private function word( int $at ): Word {
		return $this->words[ $at ] ?? new Word();
	}

	private static function has_ending( string $key ): bool {
		return Pcre::match( self::ENDING, $key );
	}

	private function is_in_english(): bool {
		$english = 0;
		$foreign = 0;
		$known   = 0;
		foreach ( $this->words as $word ) {
			$english += (int) Words::is_listed( 'english', $word->key );
			$foreign += (int) ( Words::is_listed( 'foreign', $word->key ) && ( $word->is_first || ! $word->is_capital ) );
			if ( strlen( $word->key ) > 1 ) {
				$known += Line::is_known( $word->key ) ? 1 : -1;
			} elseif ( Pcre::match( '/(?![a-z])\p{Ll}/u', $word->text ) ) {
				--$known;
			}
		}
		if ( $english > $foreign ) {
			return $known + $english > 0;
		}
		$in_post = $foreign ? 0 : $this->spellings->count( Spellings::ENGLISH );
		return ! $foreign && $this->spellings->count( Spellings::FOREIGN ) <= $in_post && $known + min( 1, $in_post ) > 0;
	}

	/**
	 * By the word alone.
	 */
	private function kind_of( Word $word ): string {
		$key = $word->key;
		if ( '' === $key ) {
			// An acronym or a number is seldom the start of a longer name, as "GitHub" is.
			return Pcre::match( '/^\p{L}.*\p{Ll}|^[0-9]+[A-Z]$/u', $word->text ) && ! Pcre::match( '/^[A-Z]++[\'’]?s$/u', $word->text ) ? 'name' : 'open';
		}
		if ( 1 === strlen( $key ) ) {
			return 'open';
		}
		if ( Words::is_listed( 'neverNames', $key ) || 'the' === $key ) {
			return 'grammar';
		}
		$small   = $this->spellings->count( $key );
		$capital = $this->spellings->count( ucfirst( $key ) );
		if ( $capital > $small && ! Words::is_listed( 'rarelyNames', $key ) ) {
			return 'name';
		}
		if ( Words::is_listed( 'alsoNames', $key ) && ( $capital || $small < 2 || 'may' === $key ) ) {
			return 'open';
		}
		if ( $small > 2 * $capital || Words::is_listed( 'rarelyNames', $key ) ) {
			return 'plain';
		}
		if ( ! Line::is_known( $key ) && ! $small ) {
			return self::has_ending( $key ) && strlen( $key ) > 8 ? 'odd' : 'name';
		}
		$singular = static fn(): string => Pcre::replace( '/s$/', '', Pcre::replace( '/ies$/', 'y', $key ) );
		return ! $capital && ( Line::is_common( $key ) || self::has_ending( $key ) || Line::is_common( $singular() ) ) ? 'common' : 'odd';
	}

	/**
	 * @param list<string> $kinds
	 * @return list<array{0: int, 1: int}> The first and last place of each stretch of words that looks like a name.
	 */
	private function names( array $kinds ): array {
		$may_be_in = fn( int $at ): bool => 'name' === ( $kinds[ $at ] ?? '' ) || ( $this->word( $at )->is_capital && 'grammar' !== $kinds[ $at ] );
		$is_linked = fn( int $at ): bool => $may_be_in( $at ) && $this->word( $at )->is_joined && $may_be_in( $at - 1 );
		$is_loose  = static fn( int $at ): bool => in_array( $kinds[ $at ] ?? '', array( 'common', 'odd' ), true );
		$names     = array();
		$first     = 0;
		foreach ( $this->words as $at => $word ) {
			$last     = $this->word( $at - 1 )->key;
			$may_lead = $is_loose( $at - 1 ) && ! self::has_ending( $last );
			// "Section 508".
			if ( $word->is_joined && $may_lead && Pcre::match( '/^[0-9]/', $word->text ) ) {
				$names[] = array( $at - 1, $at );
			}
			// "Authority to Operate (ATO)".
			if ( ' (' === $word->gap && Pcre::match( '/^[A-Z][A-Za-z]{0,4}[A-Z]$/', $word->text ) ) {
				$from        = $at - strlen( $word->text );
				$has_initial = fn( int $place ): bool => str_starts_with( $this->word( $place )->text, $word->text[0] );
				$names[]     = array( array_find( array( $from, $from - 1 ), $has_initial ) ?? $at, $at );
			}
			// "Bureau of Land Management".
			if ( 'of' === $word->key && $may_be_in( $at - 1 ) && Words::is_listed( 'nameEnds', $last ) && $may_be_in( $at + 1 ) ) {
				$names[] = array( $at - 1, $at + 1 + (int) $is_linked( $at + 2 ) );
			}
			if ( ! $is_linked( $at ) ) {
				$first = $at;
				continue;
			}
			// As the post has it, or "Google Maps", "New York" and "New Jersey".
			if (
				$this->spellings->count( ucwords( "$last $word->key" ) ) ||
				( 'name' === $kinds[ $at - 1 ] && $is_loose( $at ) ) ||
				( $may_lead && 'name' === $kinds[ $at ] ) ||
				( 'new' === $last && Words::is_listed( 'alsoNames', $word->key ) )
			) {
				$names[] = array( $at - 1, $at );
			}
			// A name or initials lead it, as in "California Child Welfare System".
			$is_led = $first ? Pcre::match( '/^[A-Z]\.[A-Z]$/', $this->word( $first - 1 )->text ) : 'name' === $kinds[0];
			if ( $is_led && ! Words::is_listed( 'rarelyNames', $word->key ) ) {
				$names[] = array( $at, $at );
			}
			// "Federal Aviation Administration".
			if ( Words::is_listed( 'nameEnds', $word->key ) && 'plain' !== $kinds[ $at ] ) {
				$names[] = array( max( $first, $at - 3 ), $at );
			}
			// "the Digital Economy Practice".
			$is_third_after_the = $at === $first + 2 && $first > 1 && 'the' === $this->word( $first - 1 )->key;
			if ( $is_third_after_the && ! in_array( 'plain', array_slice( $kinds, $first, 3 ), true ) ) {
				$names[] = array( $first, $at );
			}
		}
		return $names;
	}

	/**
	 * By the words around it, too.
	 *
	 * @return list<string>
	 */
	private function kinds(): array {
		$kinds = array_map( array( $this, 'kind_of' ), $this->words );
		$names = $this->names( $kinds );
		foreach ( $this->words as $at => $word ) {
			$is_minor = 'grammar' === $kinds[ $at ] && Words::is_listed( 'minor', $word->key );
			if ( ! $is_minor && array_any( $names, static fn( array $name ): bool => $name[0] <= $at && $at <= $name[1] ) ) {
				$kinds[ $at ] = 'name';
			}
		}

		$counts = array_any( array_slice( $this->words, 1, 3 ), static fn( Word $word ): bool => str_ends_with( $word->key, 's' ) );
		$result = array();
		foreach ( $this->words as $at => $word ) {
			$last = $this->word( $at - 1 );
			// The number may be the heading's own, as in "2 Safety", unless it counts something.
			$is_numbered = 1 === $at && Pcre::match( '/^[0-9]++(?:\.[0-9]++)*$/', $last->text ) && ( str_contains( $last->text, '.' ) || ! $counts );
			$is_lone_a   = 'a' === $word->key && ' ' === $word->gap && ' ' === $this->word( $at + 1 )->gap;
			$is_article  = $is_lone_a && 'grammar' !== $kinds[ $at + 1 ] && ! Words::is_listed( 'beforeLetters', $last->key );
			$is_verb     = 'name' !== $kinds[ $at ] && 'to' === $last->key && 'how' === $this->word( $at - 2 )->key && Line::is_known( $word->key );
			if ( $word->is_first || ! $word->is_capital || $is_numbered ) {
				$result[] = 'open';
			} elseif ( $is_article || $is_verb ) {
				$result[] = 'grammar';
			} else {
				// A lone rare word after a small one is often a product.
				$is_lone_odd = 'odd' === $kinds[ $at ] && 'grammar' === $kinds[ $at - 1 ] && 'the' !== $last->key;
				$result[]    = $is_lone_odd && ! self::has_ending( $word->key ) && ! str_ends_with( $word->key, 's' ) ? 'open' : $kinds[ $at ];
			}
		}
		return $result;
	}

	/**
	 * Whether Title Case is sure to give it a capital.
	 */
	private function needs_capital( Word $word, int $at ): bool {
		$key  = $word->key;
		$last = $this->word( $at - 1 );
		$next = $this->word( $at + 1 );
		// Not an unknown word, which may be a name such as "npm", nor "e-mail", ".env", "--force" or "file(s)".
		$is_apart = '-' === $word->gap ? strlen( $last->key ) > 2 : ! Pcre::match( '/[.\/\\\\-]$/D', $word->gap ) && ! ( $at && '(' === $word->gap );
		if ( $word->is_capital || ! $is_apart || ! ( Line::is_known( $key ) || self::has_ending( $key ) ) ) {
			return false;
		}
		// "Do" is minor only inside a Portuguese name.
		if ( strlen( $key ) > 1 && ( ! Words::is_listed( 'minor', $key ) || ( 'do' === $key && ! $last->is_capital ) ) ) {
			return true;
		}
		$is_start = ! $at || str_starts_with( $word->gap, ':' );
		return strlen( $key ) > 1
			? $is_start || ( '' === $next->text && ' ' === $word->gap && ! Pcre::match( '/^[0-9]/', $last->text ) )
			: $is_start && 'a' === $key && ' ' === $next->gap;
	}
}
