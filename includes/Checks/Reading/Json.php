<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Reading;

/**
 * Edits one string inside stored JSON, and leaves every other byte as it is.
 */
final class Json {
	/**
	 * @param int                              $at   The JSON starts at the first bracket from here.
	 * @param list<string>                     $keys
	 * @param array{0: int, 1: int, 2: string} $edit Of the decoded string.
	 * @return array{0: int, 1: int, 2: string}|null
	 */
	public static function edit( string $stored, int $at, array $keys, array $edit ): ?array {
		$start = self::find( $stored, $at + strcspn( $stored, '{[', $at ), $keys );
		// As a block's comment needs it, which suits any JSON.
		$text = substr( serialize_block_attributes( array( $edit[2] ) ), 2, -2 );
		return null === $start ? null : array( self::offset( $stored, $start, $edit[0] ), self::offset( $stored, $start, $edit[1] ), $text );
	}

	/**
	 * @param list<string> $keys
	 * @return int|null Where the string's text starts. Of a key that is given twice, the last counts.
	 */
	private static function find( string $json, int $offset, array $keys ): ?int {
		// For each open object its key, or null until that has come; for each open list its index.
		$path  = array();
		$found = null;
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
				} elseif ( array_map( 'strval', $path ) === $keys ) {
					$found = $start;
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
	private static function offset( string $json, int $offset, int $bytes ): int {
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
		return $offset;
	}
}
