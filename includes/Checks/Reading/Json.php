<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Reading;

/**
 * Edits one string inside stored JSON, and leaves every other byte as it is.
 */
final class Json {
	/** @var array{string, int, array<string, int>}|null The field and offset last read, and their strings. All of a post's footnotes are one JSON. */
	private static ?array $read = null;

	/** @var array{0: int, 1: int, 2: int} The last that offset() was asked of those: a string's start, its decoded bytes, and the answer. */
	private static array $reached = array( -1, 0, 0 );

	/**
	 * @param int                              $at   The JSON starts at the first bracket from here.
	 * @param list<string>                     $keys
	 * @param array{0: int, 1: int, 2: string} $edit Of the decoded string.
	 * @return array{0: int, 1: int, 2: string}|null
	 */
	public static function edit( string $stored, int $at, array $keys, array $edit ): ?array {
		if ( ! self::$read || $at !== self::$read[1] || $stored !== self::$read[0] ) {
			self::$read    = array( $stored, $at, self::strings( $stored, $at + strcspn( $stored, '{[', $at ) ) );
			self::$reached = array( -1, 0, 0 );
		}
		$start = self::$read[2][ self::name( $keys ) ] ?? null;
		// As a block's comment needs it, which suits any JSON.
		$text = substr( serialize_block_attributes( array( $edit[2] ) ), 2, -2 );
		return null === $start ? null : array( self::offset( $stored, $start, $edit[0] ), self::offset( $stored, $start, $edit[1] ), $text );
	}

	private static function name( array $keys ): string {
		return (string) wp_json_encode( array_map( 'strval', $keys ) );
	}

	/**
	 * @return array<string, int> Where each string's text starts, by the name of its keys. Of a key that is given twice, the last counts.
	 */
	private static function strings( string $json, int $offset ): array {
		// For each open object its key, or null until that has come; for each open list its index.
		$path  = array();
		$found = array();
		do {
			$last = count( $path ) - 1;
			$sign = $json[ $offset++ ] ?? '';
			if ( '{' === $sign || '[' === $sign ) {
				$path[] = '{' === $sign ? null : 0;
			} elseif ( ',' === $sign ) {
				$path[ $last ] = is_int( $path[ $last ] ) ? $path[ $last ] + 1 : null;
			} elseif ( '"' === $sign ) {
				$start = $offset;
				for ( $offset += strcspn( $json, '"\\', $offset ); '\\' === ( $json[ $offset ] ?? '' ); $offset += strcspn( $json, '"\\', $offset ) ) {
					$offset += 2;
				}
				if ( null === $path[ $last ] ) {
					$path[ $last ] = (string) json_decode( substr( $json, $start - 1, $offset - $start + 2 ) );
				} else {
					$found[ self::name( $path ) ] = $start;
				}
				++$offset;
			} else {
				array_pop( $path );
			}
			$offset += strcspn( $json, '{}[],"', $offset );
		} while ( $path );
		return $found;
	}

	/**
	 * Where a string has decoded to so many bytes.
	 */
	private static function offset( string $json, int $start, int $wanted ): int {
		list( , $passed, $offset ) = $start === self::$reached[0] && $wanted >= self::$reached[1] ? self::$reached : array( $start, 0, $start );

		$bytes = $wanted - $passed;
		while ( $bytes > 0 ) {
			$plain   = strcspn( $json, '\\', $offset, $bytes );
			$offset += $plain;
			$bytes  -= $plain;
			if ( $bytes > 0 ) {
				$length  = 'u' === $json[ $offset + 1 ] ? ( preg_match( '/^d[89ab]/i', substr( $json, $offset + 2, 2 ) ) ? 12 : 6 ) : 2;
				$bytes  -= strlen( (string) json_decode( '"' . substr( $json, $offset, $length ) . '"' ) );
				$offset += $length;
			}
		}
		self::$reached = array( $start, $wanted - $bytes, $offset );
		return $offset;
	}
}
