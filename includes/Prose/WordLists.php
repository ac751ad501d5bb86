<?php

declare( strict_types=1 );

namespace EditorGuidelines\Prose;

/**
 * Reads lists of words to avoid, and tables of don't and do.
 */
final class WordLists {
	private const WORDS  = '(?:words?|terms?|terminology|phrases?|expressions?|language|jargon|buzzwords?|clich[eé]s?)';
	private const FORBID = '(?:avoid|(?:don[\'’]t|do not|never|not to|shouldn[\'’]t) (?:use|say|write)|steer clear of|stay away from)';
	private const TITLE  = '/^\W*(?:' . self::FORBID . '(?: these| the following)?|buzzwords|jargon|clich[eé]s)\W*$|' . self::WORDS . '\b.{0,30}\b' . self::FORBID . '|' . self::FORBID . ' (?:these|the following) (?:\w+ )?' . self::WORDS . '|\b(?:banned|forbidden|prohibited|blocked|discouraged|avoided) ' . self::WORDS . '/iu';
	private const LEAD   = '/(?:' . self::FORBID . '\b[^.]{0,40}\b(?:' . self::WORDS . '|these|the following)|' . self::WORDS . '\b[^.]{0,20}\b' . self::FORBID . '|\b(?:figurative language|metaphors|buzzwords|clich[eé]s)\b.*for example)\b(?<rest>[^.]*):$/iu';

	/** What closes a list without naming anything. */
	private const AND_SO_ON = '/,? (?:(?:or|and) (?:any )?(?:other|similar|the like|so on|variations?)\b.*|etc\.?)$/i';
	private const NOTHING   = '/^\W*(?:omit|delete|cut|remove|drop it|leave (?:it )?out|nothing|none|n\/a|avoid|rewrite|rephrase|reword|be (?:more )?specific|(?:say|describe|explain|state|name|give|specify|use) \S+ \S+|something|an? (?:more )?specific|the (?:actual|specific))\b/i';

	/**
	 * @return list<Advice>|null Null if the passage is in no such list.
	 */
	public static function read( Passage $passage ): ?array {
		if ( Passage::ROW === $passage->kind ) {
			return self::read_row( $passage );
		}
		$lead = Mentions::strip( $passage->lead );
		// Under a bare "Avoid" or "Don't use", a guide lists habits as often as words.
		$title    = array_find( array_merge( array( $lead ), $passage->headings ), static fn( string $text ): bool => str_word_count( $text ) < 10 && preg_match( self::TITLE, $text ) );
		$has_lead = (bool) preg_match( self::LEAD, $lead, $found );
		if ( ( null === $title && ! $has_lead ) || ( ! $has_lead && $title !== $lead && preg_match( '/\b(?:instead|prefer\w*|fine|OK|examples?|try|see|do)\b[^.]*:$/i', $lead ) ) || preg_match( '/\b(?:instead|prefer\w*|to use)\b/i', $title === $passage->headings[0] ? '' : $passage->headings[0] ) ) {
			return null;
		}
		$advice = self::read_item( $passage->text );
		$words  = array_merge( ...array_column( $advice, 'avoid' ) );
		// "Long words (use “buy”, not “purchase”)" names a kind of word, and then gives its rule.
		$is_kind = "\x02" !== substr( $passage->text, 0, 1 ) && ( preg_match( '/\x03,? (?:not|instead of|rather than) \x02/', $passage->text ) || array_any( $words, static fn( string $word ): bool => Advice::is_topic( $word ) && preg_match( '/^\p{Lu}/u', $word ) && preg_match( '/ |s$|^slang|^jargon/i', $word ) ) );
		if ( ! $words || $is_kind || ( Passage::PARAGRAPH === $passage->kind && ! self::is_bare_list( $passage->text, $words ) ) ) {
			return null;
		}
		$names_words = $has_lead || preg_match( '/' . self::WORDS . '/iu', implode( ' ', array_merge( array( $lead ), $passage->headings ) ) );
		foreach ( $advice as $one ) {
			if ( ! $names_words && ! $one->use && ! Mentions::in( $passage->text ) ) {
				$one->avoid       = array_values( array_filter( $one->avoid, static fn( string $word ): bool => ! Advice::is_topic( $word ) ) );
				$one->is_doubtful = array_any( $one->avoid, static fn( string $word ): bool => str_contains( $word, ' ' ) );
			}
			if ( Advice::has_condition( $found['rest'] ?? '' ) ) {
				$one->remark( $found['rest'] ?? '' );
			}
		}
		return $advice;
	}

	/**
	 * A word or several, each with any remark: "commit or pledge (be specific)", "utilize – use “use”".
	 *
	 * @return list<Advice>
	 */
	public static function read_item( string $text ): array {
		$skip                       = '(?:' . Mentions::ONE . '|\([^()]*+\))(*SKIP)(*FAIL)|';
		list( $head, $sign, $rest ) = Mentions::split( "/$skip(:(?: |$)| ?(?:→|⇒|->|=>) ?| [–-] | ?— ?|(?<!\\.\\w)\\. |(?:[,;] |(?<=\\)) )(?=(?:use|say|try|write|instead|unless|except|but|because|which|it['’]s)\\b)| (?=unless |except ))/iu", $text, 2, PREG_SPLIT_DELIM_CAPTURE ) + array( '', '', '' );
		$rest                       = preg_match( '/[→⇒>]/u', $sign ) ? "use $rest" : $rest;
		if ( ! Advice::is_term( Mentions::strip( $head ) ) || Mentions::in( $head ) ) {
			$head = (string) preg_replace( '/^[^(,\x02]+ (?:like|such as) /i', '', $head );
		}

		$advice = array();
		$shared = array();
		foreach ( Mentions::split( "/$skip\\s*[,;]\\s*/u", $head ) as $part ) {
			preg_match_all( '/\(([^()]*+)\)/', $part, $remarks );
			$names = (string) preg_replace( array( '/\s*\([^()]*+\)/', self::AND_SO_ON, '/^ ?(?:or|and) /i' ), '', " $part" );
			$words = preg_match( '/^(?:any )?(?:other|similar)\b|^etc\b/', trim( $names ) ) && $advice ? array() : Mentions::words( $names );
			// A sentence is no item, and nor are its clauses.
			if ( ! array_all( $words, static fn( string $word ): bool => substr_count( $word, ' ' ) < 6 ) ) {
				return array();
			}
			$one            = new Advice( $words );
			$one->is_listed = true;
			$advice[]       = $one;
			foreach ( $remarks[1] as $remark ) {
				self::explain( $one, $remark );
			}
			// A condition after several words is on them all. A replacement may fit only the last.
			foreach ( $one->is_conditional ? $shared : array() as $earlier ) {
				$earlier->remark( implode( ' ', $remarks[1] ) );
			}
			$shared = $remarks[1] ? array() : array_merge( $shared, array( $one ) );
		}
		foreach ( $advice as $one ) {
			self::explain( $one, $rest );
		}
		return $advice;
	}

	/**
	 * Takes the replacements from a remark, and keeps it as the note if it says more.
	 */
	private static function explain( Advice $advice, string $remark ): void {
		$verb = '(?:use|say|write|try|prefer|replace (?:it )?with)';
		if ( preg_match( "/(?:^|[,.;:–—-] |just |instead )$verb:? (" . Mentions::MANY . ')/iu', $remark, $found ) ) {
			$use = Mentions::in( $found[1] );
		} elseif ( preg_match( "/^(?:instead,? |just )?$verb:? ([^.;:()\\x02]+?)(?: instead)?(?=\\.?$|[.;] )/iu", $remark, $found ) && ! preg_match( '/^(?:an?|the|as|for|in|only|with|when|if|it|this|that|what|who|how|words|something|more|sparingly|carefully|rarely|consistently|lower\w*|upper\w*|capitals?|hyphens?|instead)\b(?!$)|^(?:sparingly|carefully|rarely|consistently|lowercase|capitals|hyphen)$/i', $found[1] ) && ! Advice::has_condition( $found[1] ) ) {
			$use = array_filter( Mentions::words( $found[1] ), static fn( string $word ): bool => substr_count( $word, ' ' ) < 3 && ! preg_match( self::NOTHING, $word ) );
		} elseif ( preg_match( '/^' . Mentions::MANY . '\.?$/u', $remark, $found ) ) {
			$use = Mentions::in( $remark );
		}
		// No check can tell a verb from a noun.
		$advice->is_doubtful = $advice->is_doubtful || preg_match( '/^(?:only )?(?:as an? )?(?:verb|noun|adjective)\b/i', $remark );
		$advice->use         = $advice->use ? $advice->use : ( new Advice( array(), $use ?? array() ) )->use;
		if ( empty( $use ) || preg_match( '/\p{L}/u', str_ireplace( array( $found[0] ?? '', 'instead' ), '', $remark ) ) ) {
			$advice->remark( $remark );
		}
	}

	/**
	 * Whether a paragraph is only words, with any remarks on them.
	 *
	 * @param list<string> $words
	 */
	private static function is_bare_list( string $text, array $words ): bool {
		$is_short = array_all( $words, static fn( string $word ): bool => substr_count( $word, ' ' ) < 3 );
		return $is_short && ( count( $words ) > 3 || preg_match( '/^' . Mentions::ONE . '|^[^,.:]+(?:\(|→|->| [–—-] )|^\p{Ll}/u', $text ) );
	}

	/**
	 * @return list<Advice>|null
	 */
	private static function read_row( Passage $row ): ?array {
		$columns = array_map( array( self::class, 'column_of' ), $row->header );
		// Beside a replacement, or under "Words to avoid", the word is one to avoid. Elsewhere it is one that is explained.
		if ( ! in_array( 'avoid', $columns, true ) && ( in_array( 'instead', $columns, true ) || preg_grep( self::TITLE, $row->headings ) ) ) {
			$columns = str_replace( 'word', 'avoid', $columns );
		} elseif ( ! array_intersect( $columns, array( 'use', 'instead' ) ) ) {
			$columns = str_replace( 'word', 'use', $columns );
		}
		$cell = static fn( string ...$names ): string => $row->cells[ array_key_first( array_intersect( $columns, $names ) ) ?? -1 ] ?? '';
		if ( ! in_array( 'avoid', $columns, true ) ) {
			return null;
		}
		$wrong = $cell( 'avoid' );
		$right = $cell( 'use', 'instead' );
		if ( self::is_example( $wrong ) ) {
			return array();
		}
		$advice   = self::read_item( $wrong );
		$choices  = Mentions::words( (string) preg_replace( array( '/\([^()]*+\)|^(?:use|say|write|try) (?=\x02)/i', '/^[, ]+/' ), '', $right ) );
		$is_talk  = self::is_example( $right ) || preg_match( self::NOTHING, $choices[0] ?? '' ) || ( Mentions::in( $right ) && ! preg_match( '/^(?:(?:use|say|write|try) )?\x02/i', $right ) );
		$is_habit = ! Mentions::in( $wrong ) && preg_match( '/^(?:use|write|say|be|make|keep|add|start|include|put|give|leave|assume|avoid|using|writing) \S/i', $wrong );
		foreach ( $is_habit ? array() : $advice as $one ) {
			$one->use = $is_talk ? array() : ( new Advice( array(), array_filter( $choices, static fn( string $word ): bool => ! preg_match( self::NOTHING, $word ) ) ) )->use;
			$one->remark( $is_talk || str_contains( $right, '(' ) || ( str_word_count( $right ) > 3 && Advice::has_condition( $right ) ) ? (string) preg_replace( '/^\(([^()]*)\)/', '$1', $right ) : '' )->remark( $cell( 'note' ) );
			// In a row of several words, a longer phrase or one of several fits only some of them.
			if ( count( $advice ) > 1 && ! $one->is_respelling() && ( count( $one->use ) > 1 || substr_count( $one->use[0] ?? '', ' ' ) > 1 + substr_count( $one->avoid[0] ?? '', ' ' ) ) ) {
				$one->is_conditional = true;
			}
			// Beside a sentence that is no instruction, it is part of an example.
			$one->is_doubtful = $one->is_doubtful || ( self::is_example( $right ) && count( $advice ) > 2 );
		}
		return $is_habit ? array() : $advice;
	}

	private static function is_example( string $cell ): bool {
		$text = Mentions::strip( (string) preg_replace( '/\([^()]*+\)/', '', $cell ) );
		return preg_match( '/^\p{Lu}\S* .*[.!?]$/u', $text ) || array_any( Mentions::words( $text ), static fn( string $word ): bool => substr_count( $word, ' ' ) > 5 );
	}

	private static function column_of( string $cell ): string {
		$name = strtolower( trim( Mentions::strip( str_replace( array( '’', '…' ), array( "'", '' ), $cell ) ), ' .:' ) );
		foreach ( array(
			'avoid'   => "❌|🚫|✗|✘|👎|\\b(?:don'?ts?|not|never|avoid|instead of|rather than|incorrect|wrong|bad|banned|deprecated|outdated|jargon|buzzwords?|complex|before)\\b|^no$|^non",
			'instead' => '\b(?:instead|replace\w*|alternatives?|prefer\w*|substitutes?|suggest\w*|plain\w*|simpler?|better)\b',
			'use'     => '✅|✓|✔|👍|^(?:we |do )?(?:use|say|write|try|do|dos|do\'s|yes|correct|right|good|recommended|approved|after)(?: this| these| it| terms?| words?)?$',
			'word'    => '^(?:words?|terms?|phrases?)(?:\W.{0,12})?$',
		) as $column => $pattern ) {
			if ( preg_match( "/$pattern/u", $name ) && 'note' !== Columns::named( $name ) && ! str_starts_with( $name, 'why' ) ) {
				return $column;
			}
		}
		return 'note' === Columns::named( $name ) || str_starts_with( $name, 'why' ) ? 'note' : '';
	}
}
