<?php

declare( strict_types=1 );

namespace EditorGuidelines\Prose;

use EditorGuidelines\Checks\Text\Words;

/**
 * Tells the words that a guide talks about from those that it talks in. It sets them off by emphasis, quotation marks or code.
 */
final class Mentions {
	/** One mention in a marked text, and several in a row. The patterns are for the `u` flag. */
	public const ONE  = '\x02[^\x03]*+\x03';
	public const MANY = self::ONE . '(?:(?: \([^()\x02]{1,30}\))?(?:[,;]? (?:or|and|nor) |, | ?\/ ?| )' . self::ONE . ')*+';

	private const EMPHASIS = '/(?<![\p{L}\p{N}*_\\\\])(\*{1,3}+|_{1,3}+)(?! )([^*_]{1,300}+)(?<![ \\\\])\1(?![\p{L}\p{N}])/u';
	private const QUOTED   = '/`([^`]{1,200}+)`|["“„«] ?([^"“”«»]{1,300}+)["”“»]|(?<![\p{L}\p{N}])[\'‘](?! )((?:[^\'‘’]|(?<=\p{L})[\'’](?=\p{L})){1,200}+)[\'’](?![\p{L}\p{N}])/u';

	/** Emphasis on these stresses the advice, and names no word. */
	private const STRESS = '/^(?:not|never|only|always|instead|unless|(?:don[\'’]t|do not|never|avoid|use) .*|do not|don[\'’]t)\W*$/iu';

	/**
	 * Puts each mention between \x02 and \x03, and takes the rest of the Markdown away.
	 */
	public static function mark( string $markdown ): string {
		$text = (string) preg_replace( array( '/[\x01-\x03]|<\/?(?:div|p|span|br)\b[^<>]*>/', '/!?\[([^[\]]*+)\]\([^()]*+\)|\x{2060}/u' ), array( ' ', '$1' ), $markdown );
		$text = (string) preg_replace_callback( self::EMPHASIS, array( self::class, 'mark_emphasis' ), Words::visible( $text ) );
		$text = (string) preg_replace_callback( self::QUOTED, static fn( array $found ): string => self::enclose( self::strip( (string) end( $found ) ) ), $text );
		// Code inside emphasis is one mention.
		$text = (string) preg_replace( array( '/\x02([^\x02\x03]*+)\x02([^\x03]*+)\x03([^\x02\x03]*+)\x03/', '/\\\\(?=[[:punct:]])|\*\*/' ), array( "\x02\$1\$2\$3\x03", '' ), $text );
		return trim( $text );
	}

	/**
	 * @return list<string> The mentions in a marked text.
	 */
	public static function in( string $marked ): array {
		preg_match_all( '/\x02([^\x03]*+)\x03/', $marked, $found );
		return $found[1];
	}

	public static function strip( string $marked ): string {
		return trim( str_replace( array( "\x02", "\x03" ), '', $marked ) );
	}

	/**
	 * As a note shows it.
	 */
	public static function quote( string $marked ): string {
		return str_replace( array( "\x02", "\x03" ), array( '“', '”' ), trim( $marked ) );
	}

	/**
	 * @return list<string> The sentences of a marked text.
	 */
	public static function sentences( string $marked ): array {
		// Nothing ends inside a mention or a remark in brackets.
		return self::split( '/(?:' . self::ONE . '|\([^()]{0,300}+(?<!\.)\)|\b(?:e\.g|i\.e|vs)\.)(*SKIP)(*FAIL)|(?<=;) +|(?<=[.!?]|\.\)) +(?!\p{Ll})|(?<=\.\x03) +(?=\p{Lu})/u', $marked, -1, PREG_SPLIT_NO_EMPTY );
	}

	/**
	 * The mentions, or else the items of a plain list such as "US or USA".
	 *
	 * @return list<string>
	 */
	public static function words( string $marked ): array {
		$words = self::in( $marked );
		return $words ? $words : array_map( array( self::class, 'unpunctuated' ), self::split( '/\s*[,;]\s*(?:(?:or|and) )?| or | \/ /u', trim( $marked ), -1, PREG_SPLIT_NO_EMPTY ) );
	}

	/**
	 * Without the punctuation of the sentence around it. An abbreviation keeps its dot.
	 */
	public static function unpunctuated( string $word ): string {
		$word = rtrim( trim( $word ), ',;:' );
		return preg_match( '/(?:(?:^|[ .])\p{L}\.\p{L}|\b(?:etc|vs|cf|viz|approx|et al)|\.)\.$/iu', $word ) || mb_strlen( $word ) < 2 ? $word : rtrim( $word, '.' );
	}

	/**
	 * @return list<string> As preg_split(), and nothing if PCRE gives up.
	 */
	public static function split( string $pattern, string $text, int $limit = -1, int $flags = 0 ): array {
		$parts = preg_split( $pattern, $text, $limit, $flags );
		return array_values( array_filter( (array) $parts, 'is_string' ) );
	}

	/**
	 * Guides set a whole list in italics, commas and all.
	 *
	 * @param string[] $found
	 */
	private static function mark_emphasis( array $found ): string {
		if ( preg_match( self::STRESS, $found[2] ) || preg_match( '/["“`]/u', $found[2] ) ) {
			return $found[2];
		}
		return implode( ', ', array_map( array( self::class, 'enclose' ), preg_match( '/\d, |\p{L}[.!?] /u', $found[2] ) || str_word_count( $found[2] ) > 4 * ( 1 + substr_count( $found[2], ',' ) ) ? array( $found[2] ) : self::split( '/, (?:(?:or|and) )?/', $found[2] ) ) );
	}

	private static function enclose( string $text ): string {
		$text = trim( $text );
		$word = self::unpunctuated( $text );
		return "\x02$word\x03" . substr( $text, strlen( $word ) );
	}
}
