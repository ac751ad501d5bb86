<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Memory;

/**
 * Finds what is wrong with JSON and on which line, which json_decode() does not say.
 *
 * It also refuses what json_decode() would take badly: a key given twice, or more values than memory holds.
 */
final class JsonSyntax {
	private const TEXT   = '"(?:[^"\\\\\x00-\x1F]++|\\\\["\\\\\/bfnrt]|\\\\u[\da-fA-F]{4})*+"';
	private const NUMBER = '-?(?:0|[1-9]\d*+)(?:\.\d++)?(?:[eE][+-]?\d++)?';
	private const TOKEN  = '/\G\s*+\K(?:' . self::TEXT . '|' . self::NUMBER . '|true|false|null|[{}\[\]:,])/';

	/** Well above what guidelines at every limit hold. */
	private const MAX_CONTAINERS = 250000;
	private const MAX_TOKENS     = Limits::DOCUMENT_SIZE / 2;
	private const MAX_DEPTH      = 64;

	public static function assert_valid( string $json ): void {
		// For each open object its keys, and for each open list null.
		$open       = array();
		$expected   = 'value';
		$previous   = '';
		$offset     = 0;
		$tokens     = 0;
		$containers = 0;
		while ( preg_match( self::TOKEN, $json, $found, PREG_OFFSET_CAPTURE, $offset ) ) {
			list( $token, $start ) = $found[0];
			$last                  = count( $open ) - 1;
			$in_object             = isset( $open[ $last ] );

			if ( $open && ( $in_object ? '}' : ']' ) === $token && ( 'comma' === $expected || '{' === $previous || '[' === $previous ) ) {
				array_pop( $open );
				$expected = 'comma';
			} elseif ( 'comma' === $expected && $open && ',' === $token ) {
				$expected = $in_object ? 'key' : 'value';
			} elseif ( 'colon' === $expected && ':' === $token ) {
				$expected = 'value';
			} elseif ( 'key' === $expected && '"' === $token[0] ) {
				if ( isset( $open[ $last ][ $token ] ) ) {
					/* translators: %s: A key in a JSON file. */
					throw Fault::of( sprintf( __( 'The key %s is given twice.', 'editor-guidelines' ), $token ), Fault::line_of( $json, $start ) );
				}
				$open[ $last ][ $token ] = true;
				$expected                = 'colon';
			} elseif ( 'value' === $expected && ( '{' === $token || '[' === $token ) ) {
				$open[]   = '{' === $token ? array() : null;
				$expected = '{' === $token ? 'key' : 'value';
				++$containers;
			} elseif ( 'value' === $expected && false === strpos( '}]:,', $token ) ) {
				$expected = 'comma';
			} else {
				break;
			}
			$keys = count( $open[ $last ] ?? array() );
			if ( max( $containers, $keys ) > self::MAX_CONTAINERS || ++$tokens > self::MAX_TOKENS || count( $open ) > self::MAX_DEPTH ) {
				$message = __( 'The file has more in it, or is nested deeper, than guidelines can be.', 'editor-guidelines' );
				throw Fault::of( $message, Fault::line_of( $json, $start ) );
			}
			$previous = $token;
			$offset   = $start + strlen( $token );
		}

		$rest = trim( substr( $json, $offset ) );
		if ( '' === $rest ? $open : preg_match( '/^"[^"\n]*+$/D', $rest ) ) {
			throw Fault::of( __( 'The JSON is cut short.', 'editor-guidelines' ), Fault::line_of( $json, strlen( rtrim( $json ) ) ) );
		}
		if ( '' !== $rest ) {
			/* translators: %s: A piece of a file. */
			$message = sprintf( __( 'This is not valid JSON, at: %s', 'editor-guidelines' ), mb_substr( explode( "\n", $rest, 2 )[0], 0, 40 ) );
			throw Fault::of( $message, Fault::line_of( $json, (int) strpos( $json, $rest, $offset ) ) );
		}
		// What PHP takes for an array, and for each value in one.
		Memory::assert_room_for_file( min( $offset, Limits::DOCUMENT_SIZE ) + 400 * $containers + 32 * $tokens );
	}
}
