<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Batch;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\ScopedRule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Corpus;
use EditorGuidelines\Checks\Text\Expression;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\Words;

/**
 * Capitals by Vale's measure: enough of the words are as a style has them. Unlike `case`, it knows no names but its exceptions.
 */
final class Capitalization extends ScopedRule {

	private const WORD  = '/[\p{L}\p{N}][^\t-\r\p{Z}]*+/u';
	private const SMALL = '/^(?:an?|and|as|at|but|by|en|for|if|in|nor|of|on|or|per|the|to|vs?\.?|via)$/D';

	public function sift( Batch $batch ): array {
		return $batch->where( static fn( Corpus $corpus ): array => $corpus->texts, $this->check['scope'] ?? array() );
	}

	public function find( Subject $subject ): iterable {
		foreach ( $this->stretches( $subject ) as list( $run, $at, $text ) ) {
			$expected = $this->expect( $text );
			if ( null !== $expected ) {
				$use         = '' === $expected ? array() : array( Words::visible( $expected ) );
				$hit         = Hit::at( $subject, $run, $at, $at + strlen( $text ), __( 'Check the capitals.', 'editor-guidelines' ) );
				$hit->values = compact( 'use' );
				// A name may be among the words, so the writer has to choose it.
				$hit->alternatives = ! empty( $this->check['fix'] ) && array( $expected ) === $use ? $use : array();
				yield $hit;
			}
		}
	}

	/**
	 * What the text should be, or null if it will do.
	 */
	private function expect( string $text ): ?string {
		$style = $this->check['style'];
		if ( ! in_array( $style, array( 'lower', 'upper', 'pattern' ), true ) ) {
			return $this->by_word( $text );
		}
		$cased    = 'upper' === $style ? Words::upper( $text ) : self::lower( $text );
		$is_right = 'pattern' === $style ? Expression::compile( $this->check['find'], true )->matches( $text ) : $cased === $text;
		if ( $is_right || $this->exceptions()->cover( $text, 0, strlen( $text ) ) ) {
			return null;
		}
		return 'pattern' === $style ? '' : $cased;
	}

	private function by_word( string $text ): ?string {
		$is_sentence = 'sentence' === $this->check['style'];
		$lead        = empty( $this->check['prefix'] ) ? null : Expression::compile( $this->check['prefix'], true )->matches( $text )[0] ?? null;
		$skipped     = $lead && ! $lead['start'] ? $lead['end'] : 0;
		$all         = Pcre::all( self::WORD, $text, PREG_OFFSET_CAPTURE )[0];
		$words       = array_values( array_filter( $all, static fn( array $word ): bool => $word[1] >= $skipped ) );
		$marks       = $is_sentence ? $this->check['indicators'] ?? array() : array( ':' );

		list( $expected, $cursor, $right, $starts_wrong ) = array( '', 0, 0, false );
		foreach ( $words as $place => list( $word, $start ) ) {
			$last     = $words[ $place - 1 ][0] ?? '';
			$is_first = $place
				? array_any( $marks, static fn( string $mark ): bool => str_ends_with( $last, $mark ) ) || ( 1 === $place && Pcre::match( '/[0-9]\./', $last ) )
				: false === strpos( substr( $text, 0, $start ), "\x01" );
			$wanted   = self::lower( $word );
			if ( ! $is_sentence ) {
				$wanted = $this->in_title( $word, $is_first || count( $words ) - 1 === $place );
			} elseif ( $is_first ) {
				$wanted = Words::capitalize( $wanted );
			}
			if ( $wanted !== $word && $this->exceptions()->cover( $text, $start, $start + strlen( $word ) ) ) {
				$wanted = $word;
			}
			$right       += (int) ( $wanted === $word );
			$starts_wrong = $starts_wrong || ( $is_sentence && ! $place && $wanted !== $word && Pcre::match( '/\p{L}\p{Lu}|(?<!\p{L})\p{Ll}/u', $word ) );
			$expected    .= substr( $text, $cursor, $start - $cursor ) . $wanted;
			$cursor       = $start + strlen( $word );
		}
		return $starts_wrong || 100 * $right < $this->check['threshold'] * count( $words ) ? $expected . substr( $text, $cursor ) : null;
	}

	private function in_title( string $word, bool $is_outer ): string {
		if ( ! Pcre::match( '/\p{Ll}/u', $word ) || Pcre::match( '/^\p{L}+(?:\p{Lu}|\.\p{L})/u', $word ) ) {
			return $word;
		}
		$parts = explode( '-', $word );
		foreach ( $parts as $place => $part ) {
			$lower           = self::lower( $part );
			$is_small        = Pcre::match( self::SMALL, $lower ) || ( 'chicago' === $this->check['style'] && Words::is_listed( 'prepositions', $lower ) );
			$parts[ $place ] = $is_small && ( $place || ! $is_outer ) ? $lower : Words::capitalize( $part );
		}
		return implode( '-', $parts );
	}

	/**
	 * Before 8.3, PHP has no final sigma.
	 */
	private static function lower( string $text ): string {
		return Words::lower( str_replace( 'Σ', 'σ', Pcre::replace( '/(?<=\p{L})Σ(?!\p{L})/u', 'ς', $text ) ) );
	}
}
