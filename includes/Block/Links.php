<?php

declare( strict_types=1 );

namespace EditorGuidelines\Block;

/**
 * Finds where addresses end. Mirrors src/guidelines/markup/links.ts.
 */
final class Links {
	public const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\]^_`{|}~';
	public const WIDE_SPACES = array( "\u{A0}", "\u{202F}", "\u{3000}" );

	private const MAX_BRACKETS = 3;

	/**
	 * Reads the `(address "title")` that follows a link's label.
	 *
	 * @return array{?string, int}|null The address, if it is on the web, and the end.
	 */
	public static function target( string $text, int $start ): ?array {
		if ( '(' !== ( $text[ $start ] ?? '' ) ) {
			return null;
		}
		// The limit on brackets is what keeps a text of "[](" from being read over and over.
		for ( $end = $start + 1, $depth = 1; $depth; $end++ ) {
			$char = $text[ $end ] ?? "\n";
			if ( "\n" === $char || $depth > self::MAX_BRACKETS ) {
				return null;
			}
			if ( '\\' === $char && strspn( $text, '()', $end + 1, 1 ) ) {
				++$end;
			} else {
				$depth += (int) ( '(' === $char ) - (int) ( ')' === $char );
			}
		}
		$inside = substr( $text, $start + 1, $end - $start - 2 );
		$words  = '<' === ( $inside[0] ?? '' ) && strpos( $inside, '>' )
			? array( substr( $inside, 1, strcspn( $inside, '>' ) - 1 ) )
			: array_values( array_diff( explode( ' ', $inside ), array( '' ) ) );
		// Several words are a remark, unless they are a title or a site generator's template.
		if ( isset( $words[1] ) && ! strspn( $words[1], '"\'' ) && false === strpos( $inside, '{' ) ) {
			return null;
		}
		return array( self::is_web( $words[0] ?? '' ) ? str_replace( ' ', '%20', self::unescape( $words[0] ) ) : null, $end );
	}

	/**
	 * Reads an address that stands in the text, less the punctuation and the closers of emphasis that follow it.
	 *
	 * @return array{string, int}|null The address and the end.
	 */
	public static function address( string $text, int $start, string $closers ): ?array {
		$open = null;
		for ( $end = $start; isset( $text[ $end ] ); $end++ ) {
			$char = $text[ $end ];
			if (
				strspn( $char, " \t\n<>\"`" ) || ( null === $open ? ')' : '(' ) === $char ||
				in_array( substr( $text, $end, 2 ), array( '](', '**', "\u{A0}" ), true ) || in_array( substr( $text, $end, 3 ), self::WIDE_SPACES, true )
			) {
				break;
			}
			if ( '(' === $char || ')' === $char ) {
				$open = '(' === $char ? $end : null;
			}
		}
		$end      = $open ?? $end;
		$trailing = ".,;:!?'*\\$closers" . ( strcspn( $text, '[', $start, $end - $start ) < $end - $start ? '' : ']' );
		do {
			$step = in_array( substr( $text, $end - 3, 3 ), array( '”', '’' ), true ) ? 3 : strspn( $text[ $end - 1 ], $trailing );
			$end -= $step;
		} while ( $step );
		$address = substr( $text, $start, $end - $start );
		return self::is_web( $address ) ? array( self::unescape( $address ), $end ) : null;
	}

	private static function is_web( string $address ): bool {
		return (bool) preg_match( '~^https?://.~', substr( $address, 0, 9 ) );
	}

	private static function unescape( string $text ): string {
		return preg_replace( '/\\\\([!-\/:-@[-`{-~])/', '$1', $text ) ?? $text;
	}
}
