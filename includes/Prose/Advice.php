<?php

declare( strict_types=1 );

namespace EditorGuidelines\Prose;

use EditorGuidelines\Checks\Text\Words;

/**
 * What a guide says of some words: those to avoid, those to use, and on what terms.
 */
final class Advice {
	/** It holds only sometimes, so the writer must judge. */
	private const CONDITION = '/\b(?:unless|except|only|when|where|if(?! (?:possible|you can))|as an? (?:verb|noun|adjective|adverb|modifier))\b|\((?:verb|noun|adj(?:ective)?|v\.?|n\.?)\)/i';

	/** Guides name these to speak of writing, and not of the word itself. */
	private const TOPICS = '/\b(?:voice|tone|tense|person|language|jargon|case|lowercase|uppercase|caps|(?:noun|verb|adverb|adjective|pronoun|word|sentence|paragraph|numeral|number|digit|figure|letter|capital|abbreviation|acronym|contraction|hyphen|comma|semicolon|colon|period|stop|mark|quote|space|symbol|ampersand|bracket|italic|bullet|list|heading|table|link|image|photo|picture|screenshot|emoji|example|name|spelling|format|style)s?|(?:dash|slash)(?:es)?|parentheses|slang|idioms|clich[eé]s|synonyms|negatives|usage|(?:hyphenat|capitali[sz]|abbreviat|italici[sz])\w+|bold|underlin\w+|text|english)\b/iu';

	/** @var list<string> */
	public array $avoid;

	/** @var list<string> The first is the best. */
	public array $use;

	public string $note         = '';
	public bool $is_conditional = false;

	/** Whether the word is an item of a list or an entry's own, and not just named in a sentence. */
	public bool $is_listed = false;

	/** About one sense of a word, or only an example: most places where the word stands would be false alarms. */
	public bool $is_doubtful = false;

	/**
	 * Leaves out whatever is too long to be a term, such as a sentence that is given as an example.
	 *
	 * @param string[] $avoid With none, it only says that the others are right.
	 * @param string[] $use
	 */
	public function __construct( array $avoid, array $use = array() ) {
		$this->avoid = array_values( array_filter( $avoid, array( self::class, 'is_term' ) ) );
		$this->use   = array_values( array_filter( $use, array( self::class, 'is_term' ) ) );
	}

	public static function is_term( string $text ): bool {
		return mb_strlen( $text ) <= 60 && substr_count( $text, ' ' ) < 6 && preg_match( '/\p{L}.|.\p{L}|\p{Lo}|^[%&]$/u', $text ) && ! preg_match( '/^[-.\/]|-$|[<>{}[\]()_*?!:=\\\\§\x02\x03]|…|\.\.|\b[XY]\b/u', $text );
	}

	public static function is_topic( string $text ): bool {
		return (bool) preg_match( self::TOPICS, $text );
	}

	/**
	 * Whether two texts are spellings of one word, such as "e-mail" and "email", or "color" and "colour".
	 */
	public static function are_alike( string $one, string $other ): bool {
		list( $a, $b ) = array_map( static fn( string $text ): string => (string) preg_replace( '/[^\p{L}\p{N}]/u', '', Words::key( $text ) ), array( $one, $other ) );
		return $a === $b || ( strlen( $a ) > 3 && strlen( $a . $b ) < 120 && substr( $a, 0, 2 ) === substr( $b, 0, 2 ) && levenshtein( $a, $b ) <= ( strlen( $a ) > 5 ? 2 : 1 ) );
	}

	public function is_respelling(): bool {
		return array_any( $this->avoid, fn( string $word ): bool => array_any( $this->use, static fn( string $use ): bool => self::are_alike( $word, $use ) ) );
	}

	/**
	 * Keeps what the guide adds as the note.
	 */
	public function remark( string $marked ): self {
		if ( preg_match( '/\p{L}/u', $marked ) ) {
			$this->note           = trim( $this->note . ' ' . preg_replace( '/(?<![.!?])$/D', '.', Words::capitalize( trim( Mentions::quote( $marked ), ' ,;:' ) ) ) );
			$this->is_conditional = $this->is_conditional || self::has_condition( $marked );
		}
		return $this;
	}

	public static function has_condition( string $marked ): bool {
		return (bool) preg_match( self::CONDITION, (string) preg_replace( '/' . Mentions::ONE . '|\bwhe(?:n|re)(?:ever|ver)? (?:possible|you can)/', '', $marked ) );
	}
}
