<?php

declare( strict_types=1 );

namespace EditorGuidelines\Context;

use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Checks\Types\Terms;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Outline;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Schema;
use Generator;

/**
 * Finds the sections and terms of the published guidelines that answer a question.
 */
final class Search {
	private const FOUND = 10;

	/** Of a longer section, only the lines that match are given. */
	private const LONG = 4000;

	/** The words of a question that say nothing of its subject. */
	private const ASKING = '/^(?:an?|the|how|what|which|do|does|i|we|should|can|is|are|to|of|for|in|about)$/D';

	/**
	 * @return array<string, array> The schema of each argument of answer().
	 */
	public static function args(): array {
		$range = array( 'minimum' => 1 ) + array( 'maximum' => 100 );
		return array(
			'q'     => Schema::field( 'string', __( 'The words to look for.', 'editor-guidelines' ), array( 'maxLength' => Limits::LABEL ) ),
			'limit' => Schema::field( 'integer', __( 'The most sections to return. 10 by default.', 'editor-guidelines' ), $range ),
		);
	}

	/**
	 * Those that have every word or, if none has, any. A rare word counts for more, and so does one in a heading.
	 *
	 * @return array{sections: list<array{entry: string, heading: string, text: string}>} Best first.
	 */
	public static function answer( array $args ): array {
		$query    = self::fold( Field::filled( $args['q'] ?? null, 'q', Limits::LABEL ) );
		$patterns = self::patterns( $query );
		$matches  = array();
		$spread   = array_fill_keys( array_keys( $patterns ), 0 );
		foreach ( self::sections() as list( $section, $label ) ) {
			list( $heading, $name, $text ) = array_map( array( self::class, 'fold' ), array( $section['heading'], $label, $section['text'] ) );

			$scores = array();
			foreach ( $patterns as $word => $pattern ) {
				$count = (int) preg_match_all( $pattern, $text );
				$score = 2 * preg_match( $pattern, $heading ) + 0.5 * preg_match( $pattern, $name ) + 2 * $count / ( $count + 0.5 + strlen( $text ) / 1000 );
				if ( $score > 0 ) {
					$scores[ $word ] = $score * ( $heading === $query ? 3 : 1 ) * ( str_contains( $text, $query ) ? 1.5 : 1 );
					++$spread[ $word ];
				}
			}
			if ( $scores ) {
				$matches[] = compact( 'section', 'scores' );
			}
		}

		$complete = array_filter( $matches, static fn( array $match ): bool => count( $match['scores'] ) === count( $patterns ) );
		$ranks    = array();
		foreach ( $complete ? $complete : $matches as $place => $match ) {
			$weigh   = static fn( int $word ): float => $match['scores'][ $word ] * log( 1 + count( $matches ) / $spread[ $word ] );
			$ranks[] = array( -array_sum( array_map( $weigh, array_keys( $match['scores'] ) ) ), $place );
		}
		sort( $ranks );
		$best = array_column( array_slice( $ranks, 0, $args['limit'] ?? self::FOUND ), 1 );
		return array( 'sections' => array_map( static fn( int $place ): array => self::shorten( $matches[ $place ]['section'], $patterns ), $best ) );
	}

	/**
	 * @return list<string> For each word, what finds it at the start of a word, singular or plural.
	 */
	private static function patterns( string $query ): array {
		$words    = array_diff( (array) preg_replace( '/^["\'(]+|["\'),;:?!]+$|(?<=\p{L}{3})\.$/u', '', explode( ' ', $query ) ), array( '' ) );
		$subject  = preg_grep( self::ASKING, $words, PREG_GREP_INVERT );
		$patterns = array();
		foreach ( array_unique( $subject ? $subject : $words ) as $word ) {
			$singular   = preg_quote( (string) preg_replace( '/(?<=[a-z]{2}[a-rt-z])s$/', '', $word ), '/' );
			$whole      = preg_match( '/^[a-z]{1,2}$/', $word ) ? '(?![a-z])' : '';
			$patterns[] = preg_match( '/^[a-z]/', $word ) ? "/(?<![a-z])$singular$whole/" : "/$singular/";
		}
		return $patterns;
	}

	/**
	 * @return Generator<array{0: array{entry: string, heading: string, text: string}, 1: string}> Each with its entry's name.
	 */
	private static function sections(): Generator {
		foreach ( Entries::complete( Published::get()->entries ) as $id => $entry ) {
			$label = $entry['label'] ?? \WP_Block_Type_Registry::get_instance()->get_registered( $id )->title ?? $id;
			$parts = Outline::split( $entry['guidelines'] );
			foreach ( $entry['variants'] ?? array() as $heading => list( 'guidelines' => $text ) ) {
				$parts[] = compact( 'heading', 'text' );
			}
			foreach ( $entry['checks'] ?? array() as $check ) {
				foreach ( 'terms' === $check['type'] ? $check['terms'] : array() as $term ) {
					$parts[] = array( 'heading' => $term['avoid'] ) + array( 'text' => Terms::describe_term( $term ) );
				}
			}
			foreach ( $parts as $part ) {
				$text = empty( $part['level'] ) ? $part['text'] : trim( (string) strstr( $part['text'], "\n" ) );
				if ( '' !== $text ) {
					$heading = '' === $part['heading'] ? $label : $part['heading'];
					yield array( array( 'entry' => $id ) + compact( 'heading', 'text' ), $label );
				}
			}
		}
	}

	/**
	 * @param array{entry: string, heading: string, text: string} $section
	 * @param list<string>                                        $patterns
	 * @return array{entry: string, heading: string, text: string}
	 */
	private static function shorten( array $section, array $patterns ): array {
		if ( mb_strlen( $section['text'] ) > self::LONG ) {
			$matches         = static fn( string $line ): bool => null !== preg_filter( $patterns, '', self::fold( $line ) );
			$lines           = array_filter( explode( "\n", $section['text'] ), $matches );
			$section['text'] = $lines ? implode( "\n", $lines ) : mb_substr( $section['text'], 0, self::LONG ) . '…';
		}
		return $section;
	}

	/**
	 * Without case or accents.
	 */
	private static function fold( string $text ): string {
		return (string) preg_replace( '/[\x{300}-\x{36F}]/u', '', Words::key( $text ) );
	}
}
