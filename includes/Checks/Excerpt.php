<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\Sentences;
use EditorGuidelines\Checks\Text\Words;

/**
 * A finding in its sentence. Mirrors src/checks/excerpt.ts.
 */
final class Excerpt {
	/** In characters, on each side. */
	private const REACH = 90;

	/** In bytes, on each side. No more is read, as one long paragraph may have thousands of findings. */
	private const WINDOW = 2000;

	/**
	 * @param bool $is_fixed Whether to add `fixed`. Then `text` is all that the fix changes, which may include an article.
	 * @return array{before: string, text: string, after: string, fixed?: string}|null Null for a finding with no place in a text.
	 */
	public static function of( Finding $finding, bool $is_fixed = false ): ?array {
		$hit = $finding->hit;
		if ( '' === $hit->run_text ) {
			return null;
		}
		$changes = $is_fixed ? $hit->text_changes() : array();
		$start   = min( array( $hit->start, ...array_column( $changes, 0 ) ) );
		$end     = max( array( $hit->end, ...array_column( $changes, 1 ) ) );

		list( $first, $last ) = self::sentence_around( $hit->run_prose, $start, $end );

		$lead    = self::tidy( Words::before( $hit->run_text, $start, $start - $first ) );
		$trail   = self::tidy( Words::after( $hit->run_text, $end, $last - $end ) );
		$text    = substr( $hit->run_text, $start, $end - $start );
		$head    = mb_substr( $lead, -self::REACH, null, 'UTF-8' );
		$tail    = mb_substr( $trail, 0, self::REACH, 'UTF-8' );
		$excerpt = array(
			'before' => $head === $lead ? $lead : '…' . Pcre::replace( '/^\S{0,20} /u', '', $head ),
			'text'   => self::tidy( $text ),
			'after'  => $tail === $trail ? $trail : Pcre::replace( '/ \S{0,20}$/uD', '', $tail ) . '…',
		);
		foreach ( array_reverse( $changes ) as list( $from, $to, $words ) ) {
			$text = substr_replace( $text, $words, $from - $start, $to - $from );
		}
		return $changes ? $excerpt + array( 'fixed' => self::tidy( $text ) ) : $excerpt;
	}

	/**
	 * @return array{0: int, 1: int} From the start of the sentence that a range starts in, to the end of the one that it ends in.
	 */
	private static function sentence_around( string $prose, int $start, int $end ): array {
		$offset = $start - strlen( Words::before( $prose, $start, self::WINDOW ) );
		$first  = $start;
		foreach ( Sentences::split( Words::after( $prose, $offset, $end - $offset + self::WINDOW ) ) as list( $from, $to ) ) {
			$first = $offset + $from <= $start ? $offset + $from : $first;
			if ( $offset + $to >= $end ) {
				return array( $first, $offset + $to );
			}
		}
		return array( $first, $end );
	}

	private static function tidy( string $text ): string {
		return Pcre::replace( '/[\s\x{FEFF}]+/u', ' ', str_replace( Words::MASK, '', $text ) );
	}
}
