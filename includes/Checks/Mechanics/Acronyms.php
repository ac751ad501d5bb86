<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Mechanics;

use EditorGuidelines\Checks\Batch;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Quoted;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Corpus;
use EditorGuidelines\Checks\Text\Element;
use EditorGuidelines\Checks\Text\Identifiers;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\Ranges;
use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Checks\Types\Mechanics;

/**
 * Acronyms that are not spelled out where a post first uses them. Mirrors src/checks/mechanics/acronyms.ts.
 */
final class Acronyms {

	/** Not part of a code, a Roman numeral or a run of capitals. */
	private const ACRONYM          = '/(?<![\p{L}\p{N}&]|[A-Z]{2} )(?![IVX]+(?![A-Za-z]))([A-Z]{3,6})s?(?![\p{L}\p{N}&]|[ -][0-9]| [A-Z]{2}|[\'’][A-Z])/u';
	private const NAME             = '/\b[A-Z][a-z]+(?:,?[ \n-](?:(?:of|for|and|the|on|in|to|&) ){0,2}[A-Z][a-z]+){1,7}/';
	private const EXPLAINED_BEFORE = '/(?:\p{L}[”"’]?[ \n]\((?:the |or )?|, or |(?:known as|called) (?:the |an? )?)[“"]?$/uD';
	private const EXPLAINED_AFTER  = '/^[”"]?(?:[ \n]\((?:\p{L}[\p{L}\'’,-]*[ \n])+\p{L}|,? (?:which )?(?:stands for|is short for|short for|means)|, or )/u';

	/**
	 * @return array<int, Subject> Those with an acronym, or a name that could explain one.
	 */
	public static function sift( Batch $batch ): array {
		return $batch->where( static fn( Corpus $corpus ): array => $corpus->grep( '/[A-Z]{3}/' ) + $corpus->grep( self::NAME ) );
	}

	/**
	 * @return list<array{0: string, 1: Hit|null}>|null Each acronym, and its hit unless it is explained there.
	 */
	public static function measure( Mechanics $rule, Subject $subject ): ?array {
		$uses = array();
		foreach ( $subject->markup->runs as $number => $run ) {
			// What the names in the text could be shortened to, with and without their small words.
			foreach ( Pcre::all( self::NAME, $run->prose )[0] as $name ) {
				$uses[] = array( Pcre::replace( '/[^A-Z]/', '', $name ), null );
				$uses[] = array( strtoupper( Pcre::replace( '/\B[a-z]|[^A-Za-z]/', '', $name ) ), null );
			}
			foreach ( self::uses_in( $rule, $subject, $number ) as $use ) {
				if ( ! $use[1] || $rule->applies_to( $subject ) ) {
					$uses[] = $use;
				}
			}
		}
		return $uses ? $uses : null;
	}

	/**
	 * @return iterable<array{0: int, 1: Hit}>
	 */
	public static function judge( array $measures ): iterable {
		$known = array();
		foreach ( $measures as $place => $uses ) {
			foreach ( $uses as list( $letters, $hit ) ) {
				if ( $hit && ! isset( $known[ $letters ] ) ) {
					yield array( $place, $hit );
				}
				$known[ $letters ] = true;
				// A name may have one more capital before it: "The", or its sentence's first word.
				$known[ $hit ? $letters : substr( $letters, 1 ) ] = true;
			}
		}
	}

	/**
	 * @return iterable<array{0: string, 1: Hit|null}>
	 */
	private static function uses_in( Mechanics $rule, Subject $subject, int $number ): iterable {
		$run     = $subject->markup->runs[ $number ];
		$matches = Pcre::match( '/[A-Z]{3}/', $run->prose ) ? Pcre::all( self::ACRONYM, $run->prose, PREG_SET_ORDER | PREG_OFFSET_CAPTURE ) : array();
		$found   = array();
		foreach ( $matches as list( list( $whole, $start ), list( $letters ) ) ) {
			if ( ! str_contains( ' ' . Usage::data()['familiar'] . ' ', " $letters " ) && ! English::has_word( strtolower( $letters ) ) ) {
				$found[] = array( $start, $start + strlen( $whole ), $letters );
			}
		}
		if ( ! $found || ! English::is_language_of( $run->prose ) ) {
			return;
		}
		$quoted  = new Ranges( Quoted::ranges( $subject, $number ) );
		$marked  = array_filter( $subject->markup->elements_in( $number ), static fn( Element $element ): bool => 'abbr' === $element->tag );
		$marked  = array_flip( array_column( $marked, 'start' ) );
		$seen    = array();
		$spelled = array();
		foreach ( Identifiers::outside( $run->prose, $found ) as list( $start, $end, $letters ) ) {
			if ( isset( $seen[ $letters ] ) || $rule->exceptions()->cover( $run->prose, $start, $end ) ) {
				continue;
			}
			$spelled[ $letters ] ??= self::is_spelled_in( $run->prose, $letters );

			$is_quoted = (bool) $quoted->overlapping( $start, $end );
			if ( Pcre::match( self::EXPLAINED_BEFORE, Words::before( $run->prose, $start, 40 ) )
				|| Pcre::match( self::EXPLAINED_AFTER, Words::after( $run->prose, $end, 80 ) )
				|| isset( $marked[ $start ] )
				|| $spelled[ $letters ]
			) {
				$seen[ $letters ] = true;
				yield array( $letters, null );
			} elseif ( ! Pcre::match( '/^h[1-6]$/D', $run->tag ) && ( ! $is_quoted || Quoted::are_checked_by( $rule ) ) ) {
				// A heading has no room for it, so the text below may explain.
				$seen[ $letters ] = true;
				$hit              = Hit::at( $subject, $number, $start, $end, $rule->describe() );
				$hit->is_quoted   = $is_quoted;
				yield array( $letters, $hit );
			}
		}
	}

	/**
	 * Whether words in a row start with its letters, as "content management system" does for "CMS".
	 */
	private static function is_spelled_in( string $prose, string $acronym ): bool {
		return Pcre::match( '/(?<![a-z])' . implode( '[a-z]{2,20}[ \n-](?:(?:of|for|and|the) )?', str_split( $acronym ) ) . '[a-z]{2}/i', $prose );
	}
}
