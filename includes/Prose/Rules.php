<?php

declare( strict_types=1 );

namespace EditorGuidelines\Prose;

/**
 * Reads the sentences that state a check other than of words: a length, a style of capitals, alt text.
 */
final class Rules {
	private const NUMBERS = array( 'zero', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine', 'ten', 'eleven', 'twelve' );
	private const UNIT    = '(character|word|sentence)s?';
	private const NEGATED = '/\b(?:no|not|never|avoid|without)\b|n[\'’]t\b/iu';

	/** A category's text may state a rule for these by naming them. */
	private const BLOCKS = array(
		'core/heading'   => '/\b(?:sub-?)?head(?:ing|er)?s\b|\b(?:each|every|a) heading\b/i',
		'core/paragraph' => '/\bparagraphs\b|\b(?:each|every|per|a) paragraph\b/i',
		'core/button'    => '/(?<!radio )\bbuttons?\b/i',
	);

	/** What a length may be of, that no check of a block or of the whole post measures. */
	private const OTHER_TEXTS = '/\b(?:titles?|headlines?|descriptions?|summar(?:y|ies)|excerpts?|captions?|URLs?|slugs?|lines?|tweets?|links?|names?|intro\w*|cells?|items?|bullets?)\b/i';

	/**
	 * @param string $entry The entry that the sentence is in.
	 * @return list<array{0: string, 1: array}> Each check with the entry that it is for.
	 */
	public static function read( string $sentence, string $entry, bool $is_block ): array {
		$named = array_keys( array_filter( self::BLOCKS, static fn( string $pattern ): bool => (bool) preg_match( $pattern, $sentence ) ) );
		$block = $is_block ? $entry : ( 1 === count( $named ) ? $named[0] : null );
		$rules = array_map( static fn( array $check ): array => array( $entry, $check ), self::for_any( $sentence, null === $block ) );
		foreach ( null === $block ? array() : self::for_block( $sentence, $block, in_array( $block, $named, true ) ) as $check ) {
			$rules[] = array( (string) $block, $check );
		}
		return $rules;
	}

	public static function is_about_links( string $sentence ): bool {
		return preg_match( '/\b(?:click here|read more)\b/i', $sentence ) && preg_match( self::NEGATED, $sentence );
	}

	/**
	 * @return list<array>
	 */
	private static function for_any( string $sentence, bool $may_be_of_post ): array {
		$checks = HouseStyle::read( $sentence );
		$amount = self::amount( $sentence );
		$max    = array_intersect_key( $amount ?? array(), array( 'max' => true ) );
		if ( preg_match( '/\balt(?:ernative)?[ -]text/i', $sentence ) ) {
			if ( $max && 'characters' === ( $amount['unit'] ?? '' ) ) {
				$checks[] = array( 'type' => 'alt_text' ) + $max;
			} elseif ( ! preg_match( self::NEGATED, $sentence ) ) {
				$checks[] = array( 'type' => 'alt_text' );
			}
		} elseif ( self::is_of_sentences( $sentence, $amount ) ) {
			if ( $max && $max['max'] > 7 && $max['max'] <= 60 ) {
				$checks[] = array( 'type' => 'sentence_length' ) + $max;
			}
		} elseif ( $amount && $may_be_of_post && preg_match( '/\b(?:post|article|page|stor(?:y|ie))s?\b/i', $sentence ) && ! preg_match( self::OTHER_TEXTS, $sentence ) && 'words' === $amount['unit'] && max( $amount['min'] ?? 0, $amount['max'] ?? 0 ) >= 100 ) {
			// Under a category, length is that of the whole post.
			$checks[] = array( 'type' => 'length' ) + $amount;
		}
		if ( self::is_about_links( $sentence ) ) {
			$checks[] = array(
				'type'  => 'link_text',
				'avoid' => array( 'click here', 'here', 'read more' ),
			);
		}
		if ( preg_match( '/(?:not|n[\'’]t|never|without|avoid) skip\w* (?:a )?(?:head(?:ing|er) )?levels?/iu', $sentence ) ) {
			$checks[] = array( 'type' => 'heading_order' );
		}
		return $checks;
	}

	/**
	 * @return list<array>
	 */
	private static function for_block( string $sentence, string $block, bool $is_named ): array {
		$checks   = array();
		$amount   = self::amount( $sentence );
		$is_other = ! $is_named && preg_match( self::OTHER_TEXTS, (string) preg_replace( '/\btitle[ -]case/i', '', $sentence ) );
		if ( $amount && ! $is_other && ! self::is_of_sentences( $sentence, $amount ) && ! preg_match( '/\balt(?:ernative)?[ -]text|\b(?:if|when|unless|except)\b/i', $sentence ) ) {
			$checks[] = array( 'type' => 'length' ) + $amount;
		}
		$style = self::affirmed( $sentence, '\b(sentence|title)(?:[ -]case|-style capitalization)\b' );
		if ( $style && ! $is_other && ! preg_match( '~/(?:paragraph|table|list|image)$~', $block ) ) {
			$checks[] = array(
				'type'  => 'case',
				'style' => strtolower( $style[0] ),
			);
		}
		if ( ! $is_other && preg_match( '/(?:\bno|\bwithout|(?:not|n[\'’]t|never) (?:end\b.*? with|use|put)) (?:a |closing |trailing |final )*(?:full stop|period)s?\b(?!.*\b(?:if|unless)\b)/iu', $sentence ) ) {
			$checks[] = array(
				'type'  => 'ending',
				'avoid' => '.',
			);
		}
		if ( preg_match( '/\b(?:add|include|needs?|ha(?:ve|s)|give|write|requires?)\b.*?\b(caption|citation)\b/i', $sentence, $found ) && ! preg_match( self::NEGATED, $sentence ) && ! Advice::has_condition( $sentence ) && preg_match( '~/(?:image|video|audio|table|gallery|embed|quote|pullquote)$~', $block ) ) {
			$checks[] = array(
				'type'     => 'attribute',
				'name'     => strtolower( $found[1] ),
				'required' => true,
			);
		}
		return $checks;
	}

	private static function is_of_sentences( string $sentence, ?array $amount ): bool {
		return 'words' === ( $amount['unit'] ?? '' ) && preg_match( '/\bsentences?\b(?![ -]case)/i', $sentence );
	}

	/**
	 * @return array|null Its `unit`, and its `min`, `max` or both.
	 */
	private static function amount( string $sentence ): ?array {
		$number = '(\d[\d,]{0,7}|' . implode( '|', self::NUMBERS ) . ')';
		$unit   = self::UNIT;
		// "Under 4" is taken to allow 4: writers use it loosely, and a false alarm costs more than a miss.
		$forms = array(
			"\\b(?:between )?$number(?: to | and | ?[-–] ?)$number $unit\\b" => array( 'min', 'max' ),
			"\\b(?:at least|minimum of|no (?:fewer|less|shorter) than) $number $unit\\b" => array( 'min' ),
			"\\b(?:under|below|(?:fewer|less|shorter) than|no (?:more|longer) than|at most|up to|max(?:imum)?(?: of)?|(?:keep|limit)\\b.{0,80}? to) $number $unit\\b" => array( 'max' ),
			"\\b$number $unit,? (?:or (?:fewer|less)|max(?:imum)?|at most)\\b" => array( 'max' ),
		);
		foreach ( $forms as $pattern => $bounds ) {
			$found = self::affirmed( $sentence, $pattern );
			if ( $found ) {
				$name    = strtolower( (string) array_pop( $found ) ) . 's';
				$numbers = array_map( static fn( string $text ): int => ctype_digit( $text[0] ) ? (int) str_replace( ',', '', $text ) : (int) array_search( strtolower( $text ), self::NUMBERS, true ), $found );
				return $numbers[0] > end( $numbers ) || ! end( $numbers ) ? null : array( 'unit' => $name ) + (array) array_combine( $bounds, $numbers );
			}
		}
		return null;
	}

	/**
	 * What a phrase captures, unless its clause turns it round: "never under 300 words" is no maximum.
	 *
	 * @return list<string>
	 */
	private static function affirmed( string $sentence, string $pattern ): array {
		if ( ! preg_match( "/$pattern/iu", $sentence, $found, PREG_OFFSET_CAPTURE ) ) {
			return array();
		}
		$clauses = (array) preg_split( '/[,:]|\b(?:and|but)\b/i', substr( $sentence, 0, $found[0][1] ) );
		return preg_match( self::NEGATED, (string) end( $clauses ) ) ? array() : array_column( array_slice( $found, 1 ), 0 );
	}
}
