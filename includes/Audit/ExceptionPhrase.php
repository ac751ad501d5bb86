<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Checks\Declarations;
use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Input\Limits;

/**
 * A phrase for a check's `except` that would spare a finding and its like, without turning the rule off.
 */
final class ExceptionPhrase {
	private const LETTERS = '\p{L}\p{N}\p{M}';
	private const WORD    = '[' . self::LETTERS . ']++(?:[\'’-][' . self::LETTERS . ']++)*+';
	private const GAP     = '[\t\n\p{Zs}-]++';

	/** In bytes, on each side. */
	private const REACH = 120;

	private const DETERMINERS = 'a|an|the|this|that|these|those|my|our|your|his|her|its|their|some|any|all|more';
	private const CONNECTIVES = 'and|or|but|if|as|than|of|to|in|on|at|by|for|from|with|about|into|not|also';
	private const PRONOUNS    = 'i|we|you|he|she|it|they|them|us|who|which|what|how|when';
	private const AUXILIARIES = 'is|are|was|were|be|been|has|have|had|do|does|can|will|would|should';

	/** Beside a term, these say nothing of what is meant by it. */
	private const STOP_WORD = '/^(?:' . self::DETERMINERS . '|' . self::CONNECTIVES . '|' . self::PRONOUNS . '|' . self::AUXILIARIES . ')$/iD';

	public static function of( Finding $finding ): ?string {
		$check    = $finding->rule->check;
		$hit      = $finding->hit;
		$rule     = 'mechanics' === $check['type'] ? $check['rule'] : null;
		$is_blank = Words::is_blank( substr( $hit->run_prose, $hit->start, $hit->end - $hit->start ) );
		if ( $is_blank || 'reading_grade' === $rule || ! Declarations::takes_exceptions( $check['type'] ) ) {
			return null;
		}
		if ( 'case' === $check['type'] ) {
			$phrase = self::miscased_name( $hit );
		} else {
			$phrase = 'acronyms' === $rule ? $hit->text : self::with_neighbours( $hit );
		}
		// In a list, an asterisk stands for any ending.
		$is_literal = false === strpbrk( $phrase, '*' . Words::MASK );
		return '' !== $phrase && $is_literal && mb_strlen( $phrase, 'UTF-8' ) <= Limits::LABEL ? Words::visible( $phrase ) : null;
	}

	/**
	 * The first word whose case is wrong or, where that is in doubt, the line's second capital; with the capitalised words that follow it.
	 */
	private static function miscased_name( Hit $hit ): string {
		$start = $hit->changes[0][0] ?? strlen( self::first( '/^.+? (?=\p{Lu})/su', $hit->run_prose ) );
		return self::first( '/^' . self::WORD . '(?: (?=\p{Lu})' . self::WORD . ')*+/u', Words::after( $hit->run_prose, $start, self::REACH ) );
	}

	private static function with_neighbours( Hit $hit ): string {
		$before = Words::before( $hit->run_prose, $hit->start, self::REACH );
		$after  = Words::after( $hit->run_prose, $hit->end, self::REACH );
		$text   = substr( $hit->run_prose, $hit->start, $hit->end - $hit->start );

		// An exception is whole words, though a pattern may find a part of one.
		$head = self::first( '/[' . self::LETTERS . ']++$/uD', $before );
		$tail = self::first( '/^(?:[\'’]?[' . self::LETTERS . ']++)++/u', $after );
		if ( '' !== $head . $tail ) {
			return $head . $text . $tail;
		}

		$earlier = self::first( '/' . self::WORD . self::GAP . '$/uD', $before );
		$later   = self::first( '/^' . self::GAP . self::WORD . '/u', $after );
		if ( ! Pcre::match( '/[' . self::LETTERS . ']/u', $text ) ) {
			return '' === $earlier . $later ? '' : $earlier . $text . $later;
		}
		if ( self::is_telling( $later ) && ( '-' === $later[0] || '-' !== substr( $earlier, -1 ) ) ) {
			return $text . $later;
		}
		if ( self::is_telling( $earlier ) ) {
			return $earlier . $text;
		}

		// "Utilize the" would spare half of the archive, so go on to a word that says something.
		foreach ( array( 2, 3 ) as $count ) {
			$more = self::first( '/^(?:' . self::GAP . self::WORD . '){' . $count . '}/u', $after );
			if ( self::is_telling( self::first( '/' . self::WORD . '$/uD', $more ) ) ) {
				return $text . $more;
			}
		}
		$marks   = '[^' . self::LETTERS . '\x01\x0B]{1,3}';
		$earlier = self::first( '/(?:' . self::WORD . $marks . '){1,2}$/uD', $before );
		$later   = '' === $earlier ? self::first( '/^(?:' . $marks . self::WORD . '){1,2}/u', $after ) : $later;
		return '' === $earlier . $later ? '' : $earlier . $text . $later;
	}

	private static function is_telling( string $neighbour ): bool {
		return '' !== $neighbour && ! Pcre::match( self::STOP_WORD, trim( Words::visible( $neighbour ), ' -' ) );
	}

	private static function first( string $expression, string $text ): string {
		return Pcre::match( $expression, $text, $found ) ? $found[0] : '';
	}
}
