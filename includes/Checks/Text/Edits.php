<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * Replaces text inside markup, and touches no tag. Mirrors src/checks/text/edits.ts.
 */
final class Edits {
	private const WORD_OR_SPACE = '/[' . Words::SPACE . ']++|[^' . Words::SPACE . ']++/u';

	/**
	 * @return list<array{int, int, string}> Ranges of the markup, and what goes in their place. None if that would harm a link or a format.
	 */
	public static function replace( Run $run, int $start, int $end, string $replacement ): array {
		$near     = $run->near( $start, $end );
		$old      = substr( $run->text, $start, $end - $start );
		$is_plain = count( $near->pieces ) < 2;
		$edits    = array();
		foreach ( $is_plain ? array( array( $old, $replacement ) ) : self::pair( $old, $replacement ) as list( $part, $next ) ) {
			$is_kept = $part === $next || ( ! $is_plain && self::are_spaces( $part, $next ) );
			$made    = $is_kept ? array() : self::replace_part( $near, $start, $start + strlen( $part ), $next );
			if ( null === $made ) {
				return array();
			}
			array_push( $edits, ...$made );
			$start += strlen( $part );
		}
		return $edits;
	}

	/**
	 * @param list<array{0: int, 1: int, 2: string}> $edits In order, and not overlapping.
	 */
	public static function apply( string $source, array $edits ): string {
		$result = '';
		$cursor = 0;
		foreach ( $edits as list( $from, $to, $text ) ) {
			$result .= substr( $source, $cursor, max( 0, $from - $cursor ) ) . $text;
			$cursor  = max( $cursor, $to );
		}
		return $result . substr( $source, $cursor );
	}

	/**
	 * Pairs the old words with the new, as far as they can be, so that each stays in its own link or format.
	 *
	 * @return list<array{0: string, 1: string}>
	 */
	private static function pair( string $old, string $next ): array {
		$differ_in_case = Words::fold( $old ) === Words::fold( $next ) && mb_strlen( $old, 'UTF-8' ) === mb_strlen( $next, 'UTF-8' );
		$part           = $differ_in_case ? '/./su' : self::WORD_OR_SPACE;
		$olds           = Pcre::all( $part, $old )[0];
		$nexts          = Pcre::all( $part, $next )[0];
		$is_alike       = static fn( string $a, string $b ): bool => $a === $b || self::are_spaces( $a, $b ) || Pcre::match( '/^an? an?$/iD', "$a $b" );

		list( $old_count, $next_count, $head, $tail ) = array( count( $olds ), count( $nexts ), 0, 0 );

		$shortest = min( $old_count, $next_count );
		while ( $head < $shortest - 1 && ( $old_count === $next_count || $is_alike( $olds[ $head ], $nexts[ $head ] ) ) ) {
			++$head;
		}
		while ( $head + $tail < $shortest - 1 && $is_alike( $olds[ $old_count - $tail - 1 ], $nexts[ $next_count - $tail - 1 ] ) ) {
			++$tail;
		}
		$group = static fn( array $parts ): array => array_merge(
			array_slice( $parts, 0, $head ),
			array( implode( '', array_slice( $parts, $head, count( $parts ) - $tail - $head ) ) ),
			array_slice( $parts, count( $parts ) - $tail )
		);
		return array_map( null, $group( $olds ), $group( $nexts ) );
	}

	private static function replace_part( Run $run, int $start, int $end, string $replacement ): ?array {
		$pieces = self::overlapping( $run->pieces, $start, $end );
		$least  = self::narrow( $run->text, $start, $end, $replacement );

		list( $from, $to ) = $least;

		$touched     = $from === $to ? self::overlapping( $pieces, $from - 1, $to + 1 ) : self::overlapping( $pieces, $from, $to );
		$follows_tag = static fn( array $piece, int $index ): bool => $index > 0 && $touched[ $index - 1 ][3] !== $piece[2];
		$nearest     = $from < $to && array_any( $touched, $follows_tag ) ? array() : $touched;

		$choices = array(
			// Leaving what the two have in common keeps the formatting inside a word where it was.
			array( $least, $nearest, 1, false ),
			// Failing that, a link or a format gets the whole replacement.
			array( array( $start, $end, $replacement ), $pieces, -1, false ),
			// In one word, such as "e-mail", a tag was in the middle already.
			array( $least, $nearest, 1, Pcre::count( self::WORD_OR_SPACE, substr( $run->text, $start, $end - $start ) ) < 2 ),
		);
		foreach ( $choices as list( $change, $receivers, $order, $may_split ) ) {
			usort( $receivers, static fn( array $a, array $b ): int => array( $order * $a[4], $a[0] ) <=> array( $order * $b[4], $b[0] ) );
			$is_safe  = static fn( array $piece ): bool => ! self::damages( $run, $change, $piece, $may_split );
			$receiver = false === strpbrk( $change[2], Words::MASK . Words::LINE_BREAK ) ? array_find( $receivers, $is_safe ) : null;
			if ( $receiver ) {
				return array_map(
					static fn( array $piece ): array => array(
						self::to_source( $piece, $change[0] ),
						self::to_source( $piece, $change[1] ),
						$piece === $receiver ? htmlspecialchars( $change[2], ENT_NOQUOTES, 'UTF-8' ) : '',
					),
					$pieces
				);
			}
		}
		return null;
	}

	/**
	 * Whether a change leaves a link or a format with no text, or brings its edge inside a word.
	 */
	private static function damages( Run $run, array $change, array $receiver, bool $may_split ): bool {
		list( $from, $to, $inserted ) = $change;

		$text        = $run->text;
		$after       = static fn( int $offset ): string => mb_substr( substr( $text, $offset, 4 ), 0, 1, 'UTF-8' );
		$lead        = Words::before( $text, $from, 4 );
		$rest        = $after( $to );
		$splits_word = static fn( int $edge ): bool => ! $may_split && $edge >= $from && $edge <= $to
			&& ! self::is_in_word( Words::before( $text, $edge, 4 ), $after( $edge ) )
			&& ( $edge <= $receiver[0] ? self::is_in_word( $lead, $inserted . $rest ) : self::is_in_word( $lead . $inserted, $rest ) );
		foreach ( $run->formats as list( $start, $end ) ) {
			if ( $start === $end || $end < $from || $start > $to ) {
				continue;
			}
			$receives = $start <= $receiver[0] && $receiver[1] <= $end;
			$left     = substr( $text, $start, max( 0, $from - $start ) ) . ( $receives ? $inserted : '' ) . substr( $text, $to, max( 0, $end - $to ) );
			if ( ( $start < $to && $end > $from && self::is_space( $left ) ) || $splits_word( $start ) || $splits_word( $end ) ) {
				return true;
			}
		}
		return false;
	}

	private static function is_in_word( string $left, string $right ): bool {
		return Pcre::match( '/[\p{L}\p{N}\p{M}]$/uD', $left ) && Pcre::match( '/^[\p{L}\p{N}\p{M}]/u', $right );
	}

	private static function is_space( string $text ): bool {
		return ! Pcre::match( '/[^' . Words::SPACE . ']/u', $text );
	}

	private static function are_spaces( string $a, string $b ): bool {
		return '' !== $a && '' !== $b && self::is_space( $a . $b );
	}

	/**
	 * @template T of array
	 * @param list<T> $ranges
	 * @return list<T>
	 */
	private static function overlapping( array $ranges, int $start, int $end ): array {
		return array_values( array_filter( $ranges, static fn( array $range ): bool => $range[0] < $end && $range[1] > $start ) );
	}

	private static function narrow( string $text, int $start, int $end, string $replacement ): array {
		$old = (array) preg_split( '//u', substr( $text, $start, $end - $start ), -1, PREG_SPLIT_NO_EMPTY );
		$new = (array) preg_split( '//u', $replacement, -1, PREG_SPLIT_NO_EMPTY );
		while ( $old && $new && $old[0] === $new[0] ) {
			$start += strlen( (string) array_shift( $old ) );
			array_shift( $new );
		}
		while ( $old && $new && end( $old ) === end( $new ) ) {
			$end -= strlen( (string) array_pop( $old ) );
			array_pop( $new );
		}
		return array( $start, $end, implode( '', $new ) );
	}

	/**
	 * An entity is a piece of its own, so inside any other piece text and markup run in step.
	 */
	private static function to_source( array $piece, int $offset ): int {
		return $offset >= $piece[1] ? $piece[3] : $piece[2] + max( 0, $offset - $piece[0] );
	}
}
