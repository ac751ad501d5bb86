<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Mechanics;

use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Quoted;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\Ranges;
use EditorGuidelines\Checks\Types\Mechanics;

/**
 * The Flesch–Kincaid grade of a post or, under a block, of each such block. Mirrors src/checks/mechanics/reading-grade.ts.
 */
final class ReadingGrade {

	/** The formula says little about fewer words. */
	private const FEWEST_WORDS = 20;
	private const WORD         = '/[A-Za-z0-9][^\t-\r \x01\/-]*+/';

	/** Rougher than Sentences and far cheaper, which suits an average. */
	private const FURTHER_SENTENCE = '/(?<![^A-Za-z][A-Z]|Mr|Ms|Dr|St|Mrs)[.!?][^ \nA-Za-z0-9]*[ \n]+[A-Z0-9]|\x0B[A-Za-z0-9]/';

	/** A name counts as one syllable, since a writer cannot choose a shorter one. */
	private const NAME = '/(?<=[a-z,] )[A-Z][A-Za-z]*+/';

	/** Not the silent "e" of "make", "makes" and "walked". */
	private const SPOKEN_E = 'e(?![sd]?(?![a-z]))|(?<=[^aeiouyl]l)e|(?<=[td])ed|(?<=[cgsxz]|[cs]h)es';
	/** Each group of vowels after a word's first. */
	private const FURTHER_SYLLABLE = '/[aeiouy][b-df-hj-np-tv-xz]+(?=[aiouy]|' . self::SPOKEN_E . ')|[bdfhj-np-rv-z]i(?=[ao])/';

	/**
	 * @return array{0: int, 1: int, 2: int}|null Sentences, words and syllables.
	 */
	public static function measure( Mechanics $rule, Subject $subject ): ?array {
		if ( ! $subject->name || ! $rule->applies_to( $subject ) ) {
			return null;
		}
		$counts = array( 0, 0, 0 );
		foreach ( $subject->markup->runs as $number => $run ) {
			if ( Pcre::match( '/^(?:h[1-6]|t[hd])$/D', $run->tag ) || ! English::is_language_of( $run->prose ) ) {
				continue;
			}
			$quoted     = Quoted::are_checked_by( $rule ) ? array() : Quoted::ranges( $subject, $number );
			$left_out   = array_merge( $quoted, $rule->exceptions()->phrases_in( $run->prose ) );
			$text       = $left_out ? ( new Ranges( $left_out ) )->cover( $run->prose, ' ' ) : $run->prose;
			$words      = Pcre::count( self::WORD, $text );
			$counts[0] += $words ? 1 + Pcre::count( self::FURTHER_SENTENCE, $text ) : 0;
			$counts[1] += $words;
			$counts[2] += $words + Pcre::count( self::FURTHER_SYLLABLE, strtolower( Pcre::replace( self::NAME, '', $text ) ) );
		}
		return $counts;
	}

	/**
	 * @return iterable<array{0: int|null, 1: Hit}>
	 */
	public static function judge( Mechanics $rule, array $measures ): iterable {
		$sum  = static fn( int $column ): int => (int) array_sum( array_column( $measures, $column ) );
		$each = $rule->block() ? $measures : array( array_map( $sum, array( 0, 1, 2 ) ) );
		foreach ( $each as $place => list( $sentences, $words, $syllables ) ) {
			$grade = $words < self::FEWEST_WORDS ? 0 : (int) floor( 0.39 * $words / max( 1, $sentences ) + 11.8 * $syllables / $words - 15.59 + 0.5 );
			if ( $grade > $rule->check['max'] ) {
				$hit = new Hit( $rule->describe() );
				/* translators: %d: A school grade, such as 12. */
				$hit->note     = sprintf( __( 'This is grade %d.', 'editor-guidelines' ), $grade );
				$hit->identity = $rule->check['rule'];
				yield array( $rule->block() ? (int) $place : null, $hit );
			}
		}
	}
}
