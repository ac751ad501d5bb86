<?php

declare( strict_types=1 );

namespace EditorGuidelines\Block;

/**
 * Finds where addresses end. Mirrors src/guidelines/markup/links.ts.
 */
final class Links {
	/** Brackets go only three deep, which is what keeps a text of "[](" from being read over and over. */
	private const PLAIN  = '\\\\[()]?+|[^()\\\\\n]++';
	private const TARGET = '/\G\(((?:' . self::PLAIN . '|\((?:' . self::PLAIN . '|\((?:' . self::PLAIN . ')*+\))*+\))*+)\)/';

	/** An address ends at a space, a tag, a quotation mark, code, bold, a link's target or a bracket that has no partner. */
	private const LETTER  = '(?!\]\(|\*\*|\xC2\xA0|\xE2\x80\xAF|\xE3\x80\x80)[^ \t\n<>"`()]';
	private const ADDRESS = '/\G(?:' . self::LETTER . '|\((?:' . self::LETTER . ')*+\))*+/';

	/**
	 * Reads the `(address "title")` that follows a link's label.
	 *
	 * @return array{?string, int}|null The address, if it is on the web, and the end.
	 */
	public static function target( string $text, int $start ): ?array {
		if ( '(' !== ( $text[ $start ] ?? '' ) || ! preg_match( self::TARGET, $text, $found, 0, $start ) ) {
			return null;
		}
		$inside = $found[1];
		$end    = $start + strlen( $found[0] );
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
		$end      = $start + ( preg_match( self::ADDRESS, $text, $found, 0, $start ) ? strlen( $found[0] ) : 0 );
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
