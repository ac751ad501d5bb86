<?php

declare( strict_types=1 );

namespace EditorGuidelines\Prose;

/**
 * Reads the sentences that say which word to use, and the entries of an A to Z.
 */
final class Wording {
	private const MANY    = Mentions::MANY;
	private const NAMED   = '(?:(?:the|a) (?:words?|terms?|phrases?|spellings?|abbreviation|form) )?';
	private const INSTEAD = '(?:instead of|rather than|in place of|in preference to)';
	private const NOT     = '(?:(?:and |but )?(?:not|never)(?: just)?)';
	private const FORBID  = '(?:(?:don[\'’]t|do not|never) (?:use|say|write)|avoid(?: using| saying| writing)?)';
	private const PLAIN   = '[^,;:()\x02]{1,40}?';

	/** The words to avoid, up to where the sentence goes on to its next pair. */
	private const OTHERS = Mentions::ONE . '(?:(?:[,;]? (?:or|and|nor)|,) ' . Mentions::ONE . '(?!,? (?:' . self::INSTEAD . '|not|to|over) \x02))*+';

	/** Each names `use` and `avoid`. The plain forms, whose words are not set off, must be the whole sentence. */
	private const PAIRS = array(
		'told'   => '\b(?:use|write|say|prefer|choose|spell(?: it)?(?: as)?|it[\'’]s) ' . self::NAMED . '(?<use>' . self::MANY . ')(?:,? \(?(?:' . self::NOT . '|' . self::INSTEAD . ')|(?<over> (?:over|to))) ' . self::NAMED . '(?<avoid>' . self::OTHERS . ')\)?',
		'listed' => '(?<use>' . Mentions::ONE . '(?: or ' . Mentions::ONE . ')*+)(?:,? ' . self::INSTEAD . '|, ' . self::NOT . '(?= .*\x03, not )| is preferred (?:to|over|more than)) ' . self::NAMED . '(?<avoid>' . self::OTHERS . '|the [%&] (?:sign|symbol))',
		'turned' => '(?:' . self::INSTEAD . '|\breplace|\bchange) ' . self::NAMED . '(?<avoid>' . self::MANY . ')(?:,? (?:use|write|say|try)| with| to) (?<use>' . self::MANY . ')',
		'arrow'  => '(?<avoid>' . self::MANY . ') ?(?:→|⇒|->|=>) ?(?<use>' . self::MANY . ')',
		'bare'   => '(?<use>' . self::MANY . '|^' . self::PLAIN . ')(?:,| [–—-]| \() ?' . self::NOT . ' (?<avoid>' . self::MANY . '|[^;:()\x02]{1,60}?(?=\)|$| \(|,? (?:unless|except) | [–—-] ))\)?',
		'plain'  => '^(?:(?:always|we|please) )*(?:use|write|say|prefer) (?<use>' . self::PLAIN . '),? (?:' . self::NOT . '|' . self::INSTEAD . ') (?<avoid>' . self::PLAIN . ')(?=$| \(|,? (?:unless|except|when|if) )',
	);

	/** Headings under which a guide speaks of words, and those under which "X, not Y" describes a manner. */
	private const OF_WORDS  = '/\b(?:words?|wording|terms?|terminology|spellings?|usage|vocabulary|glossary|phrases?|plain|jargon|a ?(?:to|[–-]) ?z)\b/iu';
	private const OF_MANNER = '/\b(?:voice|tone|personality|principles?|values|brand)\b/i';

	private const NEGATED = '/\b(?:no|not|never|avoid|without)\b|n[\'’]t\b/iu';
	private const ALLOWED = '/\b(?:OK|okay|fine|acceptable|can|may)\b/';
	private const SENSE   = '/^,? ?(?:to|as|with|on|by|of|before|after|from|at|about|that)\b|\b(?:to (?:mean|refer|describe)|when you mean|as a synonym)\b/i';

	/** @var list<Advice> */
	private array $advice = array();

	/** @var list<string> The words that the entry is about, in an A to Z. */
	private array $headwords = array();

	private Passage $passage;

	/**
	 * @return list<Advice>
	 */
	public static function read( Passage $passage ): array {
		$reader          = new self();
		$reader->passage = $passage;
		$reader->read_entry( Passage::ROW === $passage->kind ? implode( ': ', array_slice( $passage->cells, 0, 2 ) ) : $passage->text );
		return $reader->advice;
	}

	private function read_entry( string $text ): void {
		// An entry's word leads its line, or else is its heading.
		$has_own   = preg_match( '/^(?<word>' . self::MANY . ')(?:[:.]| [–—-]|(?= \p{Lu})) ?|^(?<plain>[^.:\x02]{1,50}?)(?::| [–—-]) (?=\p{L})/u', $text, $found ) && ! preg_match( '/^\W*(?:note|tip|examples?|exception|important|avoid|use|do|don[\'’]t)\b/iu', $found[0] );
		$is_spelt  = $has_own || ( Passage::ITEM === $this->passage->kind && preg_match( '/^(?<word>' . self::MANY . ')/u', $text, $found ) );
		$headword  = $is_spelt ? ( $found['word'] ?? '' ) . ( $found['plain'] ?? '' ) : $this->passage->headings[0];
		$sentences = Mentions::sentences( $has_own ? substr( $text, strlen( $found[0] ?? '' ) ) : $text );

		$this->headwords = Mentions::words( (string) preg_replace( array( '/ \([^()]*\)/', '/ vs\.? /' ), array( '', ', ' ), $headword ) );
		$is_opening      = $has_own || $this->passage->is_first;

		foreach ( $sentences as $place => $sentence ) {
			$next = $sentences[ $place + 1 ] ?? '';
			if ( ! $this->read_pairs( $sentence ) && ! $this->read_ban( $sentence, $next, $is_opening && 0 === $place ) && 0 === $place ) {
				$this->read_shorthand( $text );
			}
		}
		// A word that leads an entry, and is not banned in it, is written as the guide wants it.
		$banned = array_merge( ...array_column( $this->advice, 'avoid' ) );
		if ( ( $is_spelt && ! $has_own && $this->speaks_of( self::OF_WORDS ) ) || ( $is_opening && preg_match( '/^(?:one|two) words?\b|^hyphenate/i', $sentences[0] ?? '' ) ) ) {
			$this->advice[] = new Advice( array(), array_diff( $this->headwords, $banned ) );
		}
	}

	private function read_pairs( string $sentence ): bool {
		$rest  = Mentions::unpunctuated( $sentence );
		$pairs = array();
		$frame = $rest;
		// Several may share a sentence, and what is left of it then says when they hold.
		foreach ( self::PAIRS as $form => $pattern ) {

			preg_match_all( "/$pattern/iu", $frame, $matches, PREG_SET_ORDER | PREG_OFFSET_CAPTURE );
			foreach ( $matches as $found ) {
				$clauses = (array) preg_split( '/[,:;(]|\b(?:and|but)\b/i', substr( $frame, 0, $found[0][1] ) );
				$advice  = new Advice( Mentions::words( (string) preg_replace( '/^the ([%&]) \w+$/', '$1', $found['avoid'][0] ) ), Mentions::words( $found['use'][0] ) );
				$is_pair = ! preg_match( self::NEGATED, (string) end( $clauses ) ) && ! preg_match( self::ALLOWED, (string) end( $clauses ) ) && ( empty( $found['over'][0] ) || 0 === stripos( $found[0][0], 'prefer' ) ) && $this->is_about_words( $advice, $form, $found[0][0] );
				if ( $is_pair ) {
					$advice->is_listed = Passage::ITEM === $this->passage->kind && 0 === $found[0][1];
					$pairs[]           = $advice;
				}
				if ( $is_pair || 'bare' !== $form ) {
					$frame = substr_replace( $frame, str_repeat( "\x01", strlen( $found[0][0] ) ), $found[0][1], strlen( $found[0][0] ) );
				}
			}
		}
		foreach ( $pairs as $advice ) {
			$this->qualify( $advice, (string) strstr( $frame, "\x01", true ), (string) substr( (string) strrchr( $frame, "\x01" ), 1 ), $sentence );
		}
		return str_contains( $frame, "\x01" );
	}

	/**
	 * "Email, not e-mail" is. "Friendly, not formal" and "Use numerals rather than words" are not.
	 */
	private function is_about_words( Advice $advice, string $form, string $match ): bool {
		if ( ! $advice->avoid || ! $advice->use ) {
			return false;
		}
		if ( $advice->is_respelling() && ! preg_match( '/^(?:use|write|say) /i', $advice->use[0] ) ) {
			return true;
		}
		if ( 'arrow' === $form ) {
			return $this->speaks_of( self::OF_WORDS ) || ( "\x02" === $this->passage->text[0] && ! preg_match( '/\x02\p{Lu}/u', $match ) );
		}
		if ( 'bare' !== $form && 'plain' !== $form ) {
			return true;
		}
		$words     = array_merge( $advice->avoid, $advice->use );
		$is_marked = preg_match( '/^\x02.*\x03\)?$/u', $match );
		$are_words = $is_marked || array_all( $words, static fn( string $word ): bool => substr_count( $word, ' ' ) < 3 && ! Advice::is_topic( $word ) && ! preg_match( '/^(?:an?|the|for|to|with|in|your|our|their|what|how|it|we|you|be|use|write|say|keep|make) /i', $word ) ) || array( 'to' ) === $advice->use;
		return $are_words && ( $this->speaks_of( self::OF_WORDS ) || ( ( $is_marked || 'plain' === $form ) && ! $this->speaks_of( self::OF_MANNER ) ) );
	}

	/**
	 * "Don't use *X*", "Avoid words like *X*", and in an entry a bare "Don't use." or "Not *X*."
	 */
	private function read_ban( string $sentence, string $next, bool $is_opening ): bool {
		$lead = '^(?<before>(?:[^,\x02]{0,80}, |\(|.{0,80}[.:;–—] )?(?:(?:we|please|try to|always|generally|also|so|but|you should) )*)';
		if ( preg_match( "/$lead" . self::FORBID . '(?:(?:(?!\buse\b|\bas an? )[^.\x02]){0,90}?(?:\blike|such as|\bpeople as|(?:iterations|forms|variations) of|:))? ' . self::NAMED . '(?<avoid>' . self::MANY . ')(?<after>.*)/iu', $sentence, $found ) ) {
			$advice = new Advice( Mentions::in( $found['avoid'] ) );
		} elseif ( preg_match( '/^(?:(?:one|two) words?, )?(?:not|never) (?<avoid>' . self::MANY . '|[^\x02]{1,60}$)(?<after>.*)/iu', $sentence, $found ) ) {
			$advice = new Advice( Mentions::words( $found['avoid'] ), $this->headwords );
			if ( ! Mentions::in( $found['avoid'] ) && ! $advice->is_respelling() ) {
				return false;
			}
			// Of two spellings, such as a noun's and a verb's, only the writer can choose.
			$spellings   = array_filter( array_unique( array_merge( $advice->use, array_diff( Mentions::in( $this->passage->text ), $advice->avoid ) ) ), static fn( string $word ): bool => Advice::are_alike( $word, $advice->avoid[0] ?? '' ) );
			$is_sole     = 1 === count( $advice->use ) && $this->passage->is_first;
			$advice->use = 1 === count( $spellings ) || ! $is_sole ? array_values( $spellings ) : $advice->use;
			if ( count( $spellings ) > 1 ) {
				$advice->use = array();
				$advice->remark( "Use \x02" . implode( "\x03 or \x02", $spellings ) . "\x03" );
			}
		} elseif ( $is_opening && preg_match( '/^' . self::FORBID . '(?: (?:it|this(?: word| term| phrase)?))?(?<after>\W*$|[,;:] .*| (?:[–—-]|unless|except|to|as|when\w*|where\w*|if|in|because)\b.*| [–—-] .*)/iu', $sentence, $found ) ) {
			$advice = new Advice( array_filter( $this->headwords, static fn( string $word ): bool => ! preg_match( '/^\p{Lu}/u', $word ) || ! Advice::is_topic( $word ) ) );

			$advice->is_listed = true;
		} else {
			return false;
		}

		$offer = '/(?:^|[,;:–—-] )(?:instead,? |just )?(?:use|say|write|try|prefer) ' . self::NAMED . '(?<use>' . self::MANY . '|[^\x02,.;]{1,30}?(?= instead\W*$)|(?<=instead, use )[^\x02,.; ]+(?: [^\x02,.; ]+)?(?=\.?$))(?: instead)?(?<after>.*)/iu';
		$after = $found['after'];
		$then  = array();
		if ( preg_match( $offer, $after, $then ) ) {
			$after = str_replace( $then[0], '', $after );
		} elseif ( ! preg_match( '/^(?:instead|just|use|say|write|try|prefer)\b/i', $next ) || preg_match( '/' . self::INSTEAD . '|\bnot\b/i', $next ) || ! preg_match( $offer, $next, $then ) ) {
			$advice->remark( preg_match( '/^instead\b|\binstead\W*$/i', $next ) ? $next : '' );
		}
		if ( $then ) {
			$advice->use = ( new Advice( array(), preg_match( '/^(?:an?|the) /i', $then['use'] ) ? array() : Mentions::words( $then['use'] ) ) )->use;
			// "Use *A* for this and *B* for that" leaves a choice.
			if ( ! $advice->use || preg_match( '/^,? ?\(?(?!or |instead|because)\p{L}/u', $then['after'] ) || Advice::has_condition( $then['after'] ) ) {
				$advice->is_conditional = true;
				$advice->remark( ltrim( $then[0], ',;: -' ) );
			}
		}
		$this->qualify( $advice, $found['before'] ?? '', $after, $sentence );
		return true;
	}

	/**
	 * "utilize (use *use*)" and "utilize → use", outside a list of words to avoid.
	 */
	private function read_shorthand( string $text ): void {
		$arrows = preg_match_all( '/→|⇒|->|=>/u', $text );
		if ( 1 === $arrows || preg_match( '/^[^()]{1,80}(?:\([^()]*\),? )?\((?:instead,? )?(?:use|say|write|try) /iu', $text ) ) {
			foreach ( WordLists::read_item( $text ) as $advice ) {
				// "Settings → Reading" is a way through a menu, and "Dates (use *5 May*)" names a topic.
				$is_label          = preg_match( '/^\W*\p{Lu}/u', $text ) && ! $this->speaks_of( self::OF_WORDS ) && ! $advice->is_respelling() && ( $arrows ? ! $this->passage->is_capitalized : preg_match( '/\d/', $text ) || Advice::is_topic( $text ) );
				$advice->is_listed = true;
				if ( $advice->use && ! $is_label && ( Passage::ITEM === $this->passage->kind || str_word_count( $text ) < 12 ) && array_all( $advice->avoid, static fn( string $word ): bool => substr_count( $word, ' ' ) < 5 ) ) {
					$this->advice[] = $advice;
				}
			}
		}
	}

	/**
	 * Weighs what a sentence says before and after its words, and keeps the advice.
	 */
	private function qualify( Advice $advice, string $before, string $after, string $sentence ): void {
		$after        = (string) preg_replace( '/\b(?:whe(?:n|re)(?:ever|ver)?|if) (?:possible|you can)\b|\bin general\b|,? (?:or|and) (?:so on|(?:an? |any )?(?:similar|other) \w+.*)|^,? ?(?:because|since|which|as (?:it|they|this))\b.*|^ ?[–—:(].*|\binstead\b|\bat all\b/iu', '', $after );
		$is_example   = preg_match( '/\b(?:for (?:example|instance)|e\.g\.)/i', $before ) && ! $advice->is_respelling();
		$is_narrowed  = preg_match( '/^,? ?(?:in|for|unless|except|when|where|if|only)\b/i', $after ) || preg_match( '/^(?:in(?! general)|for(?! example| instance)|when|if(?! possible))\b/i', $before );
		$has_its_word = preg_match( '/^ \p{L}/u', $after ) && ! $is_narrowed;

		$advice->is_doubtful = $is_example || ( ( preg_match( self::SENSE, $after ) || $has_its_word ) && ! $advice->is_respelling() ) || ( ! $advice->is_respelling() && preg_match( '/\d/', implode( $advice->avoid ) ) && $advice->use );
		if ( $is_narrowed || $has_its_word || $is_example || preg_match( self::SENSE, $after ) || Advice::has_condition( $sentence ) ) {
			$advice->is_conditional = true;
			$advice->note           = trim( Mentions::quote( $sentence ) . ' ' . $advice->note );
		}
		$this->advice[] = $advice;
	}

	private function speaks_of( string $topic ): bool {
		return (bool) preg_grep( $topic, array_merge( $this->passage->headings, array( substr( $this->passage->lead, -120 ) ) ) );
	}
}
