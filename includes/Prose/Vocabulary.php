<?php

declare( strict_types=1 );

namespace EditorGuidelines\Prose;

use EditorGuidelines\Checks\Text\TermIndex;
use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Checks\Types\Terms;
use EditorGuidelines\Input\Limits;

/**
 * Turns advice into terms, knowing all that the guide says: one page may prefer what another seems to forbid.
 */
final class Vocabulary {
	/** No guide means to ban these outright. */
	private const GRAMMAR = '/^(?:an?|the|and|or|but|if|of|to|in|on|at|by|for|with|from|over|up|down|that|which|who|this|it|is|are|will|can|may|not|i|we|us|our|you|he|him|she|her|they|where|when)$/';

	/** A word that a guide itself writes this often is wrong only in some places. */
	private const IN_USE = 4;

	/** @var array<string, int> How often the guide writes each word that it advises against, other than to name it. */
	private array $uses = array();

	/** @var array<string, true> Spellings that the guide asks for, by their exact key. */
	private array $preferred = array();

	/** @var array<string, true> The same, whatever their case. */
	private array $preferred_loosely = array();

	/** @var array<string, true> */
	private array $avoided = array();

	/** @var array<string, list<string>> For a word to avoid, what the guide prefers that has it or a form of it inside. */
	private array $exceptions = array();

	/**
	 * @param list<Advice> $all
	 * @param list<string> $prose The guide's marked texts.
	 */
	public function __construct( array $all, array $prose ) {
		array_walk( $all, fn( Advice $advice ) => $this->learn( $advice ) );
		$this->learn_exceptions( $all );
		$index = TermIndex::of_phrases( array_merge( ...array_column( $all, 'avoid' ) ) );
		foreach ( $prose as $text ) {
			foreach ( $index->search( (string) preg_replace( '/' . Mentions::ONE . '/', ' | ', $text ) ) as list( , , $term ) ) {
				$key                = Words::key( $term['avoid'] ?? '' );
				$this->uses[ $key ] = ( $this->uses[ $key ] ?? 0 ) + 1;
			}
		}
	}

	/**
	 * @return list<string> What the guide prefers, and the term would find.
	 */
	public function exceptions( array $term ): array {
		$own = array( $term['use'] ?? '', ...$term['alternatives'] ?? array() );
		return array_values( array_filter( $this->exceptions[ $term['avoid'] ] ?? array(), static fn( string $phrase ): bool => ! in_array( $phrase, $own, true ) && ( empty( $term['match_case'] ) || str_contains( $phrase, $term['avoid'] ) ) ) );
	}

	/**
	 * @param list<Advice> $all
	 */
	private function learn_exceptions( array $all ): void {
		$words = array_unique( array_merge( ...array_column( $all, 'avoid' ) ) );
		$index = TermIndex::of_phrases( $words, true );
		// An exception holds in any case, so one that is also avoided would hide that fault.
		$avoided = array_flip( array_map( array( Words::class, 'key' ), $words ) );
		foreach ( array_unique( array_merge( ...array_column( $all, 'use' ) ) ) as $phrase ) {
			if ( isset( $this->preferred[ Words::key( $phrase, true ) ] ) && ! isset( $avoided[ Words::key( $phrase ) ] ) ) {
				foreach ( $index->search( $phrase ) as list( , , $term ) ) {
					$this->exceptions[ $term['listed'] ?? '' ][] = $phrase;
				}
			}
		}
	}

	public function is_doubtful( Advice $advice, string $word ): bool {
		$is_spelling = array_any( $advice->use, static fn( string $use ): bool => Advice::are_alike( $word, $use ) );
		return $advice->is_doubtful || preg_match( self::GRAMMAR, $word ) || ( ! $advice->is_listed && ! $is_spelling && ( $this->uses[ Words::key( $word ) ] ?? 0 ) >= self::IN_USE );
	}

	private function learn( Advice $advice ): void {
		if ( $advice->is_doubtful || $advice->is_conditional ) {
			return;
		}
		foreach ( $advice->avoid as $word ) {
			$this->avoided[ Words::key( $word, true ) ] = true;
		}
		// One choice among several is not how the guide writes the word.
		foreach ( $advice->avoid && count( $advice->use ) > 1 && ! $advice->is_respelling() ? array() : $advice->use as $word ) {
			$this->preferred[ Words::key( $word, true ) ]   = true;
			$this->preferred_loosely[ Words::key( $word ) ] = true;
		}
	}

	/**
	 * @return list<array>
	 */
	public function terms( Advice $advice ): array {
		$terms = array();
		foreach ( $advice->avoid as $word ) {
			if ( isset( $this->preferred[ Words::key( $word, true ) ] ) || in_array( $word, $advice->use, true ) ) {
				continue;
			}
			$choices = $this->choices( $advice, $word );
			// With several words on each side, there is no telling which goes with which.
			$is_fix  = ! $advice->is_conditional && ! $advice->is_doubtful && preg_match( '/\p{L}/u', $word ) && 1 === min( count( $choices ), count( $advice->avoid ) );
			$fixes   = $is_fix ? array_values( array_diff( array_unique( array_filter( array_map( static fn( string $use ): ?string => Agreement::of( $word, $use ), $choices ) ) ), array( $word ) ) ) : array();
			$others  = array_filter( $fixes ? array() : $choices, static fn( string $use ): bool => ! str_contains( $advice->note, $use ) );
			$offer   = $others ? 'Try “' . implode( '” or “', $others ) . '”.' : '';
			$terms[] = array_filter(
				array(
					'avoid'        => $word,
					'use'          => $fixes[0] ?? '',
					'alternatives' => array_slice( $fixes, 1, Terms::ALTERNATIVES ),
					'note'         => self::shorten( trim( "$advice->note $offer" ) ),
					// "US" is not "us", and "Internet" is wrong only for its capital.
					'match_case'   => isset( $this->preferred_loosely[ Words::key( $word ) ] ) || preg_match( '/\p{Lu}\P{Ll}*\p{Lu}(?!\p{Ll})/u', str_replace( '.', 'a', $word ) ) || array_any( $advice->use, static fn( string $use ): bool => Words::key( $use ) === Words::key( $word ) ),
				)
			);
		}
		return $terms;
	}

	/**
	 * @return list<string> What to use for one word. Its own spelling comes first, and is enough.
	 */
	private function choices( Advice $advice, string $word ): array {
		$choices = array_filter( $advice->use, fn( string $use ): bool => isset( $this->preferred[ Words::key( $use, true ) ] ) || ! isset( $this->avoided[ Words::key( $use, true ) ] ) );
		$alike   = array_filter( $choices, static fn( string $use ): bool => Advice::are_alike( $word, $use ) );
		return array_values( $alike ? $alike : $choices );
	}

	private static function shorten( string $note ): string {
		return mb_strlen( $note ) > Limits::NOTE ? mb_substr( $note, 0, Limits::NOTE - 1 ) . '…' : $note;
	}
}
