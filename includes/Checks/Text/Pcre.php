<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

use EditorGuidelines\Input\Problem;

/**
 * PHP's regular expressions answer a text that they give up on much as one with no match. These throw, so that it cannot pass.
 */
final class Pcre {
	/**
	 * @param array<mixed>|null $found
	 * @param 0|256|512|768     $flags
	 * @param-out array<mixed>  $found
	 */
	public static function match( string $pattern, string $text, ?array &$found = null, int $flags = 0, int $offset = 0 ): bool {
		$result = preg_match( $pattern, $text, $found, $flags, $offset );
		return false === $result ? self::give_up() : 1 === $result;
	}

	/**
	 * @return array<mixed> The matches.
	 */
	public static function all( string $pattern, string $text, int $flags = 0 ): array {
		return false === preg_match_all( $pattern, $text, $found, $flags ) ? self::give_up() : $found;
	}

	public static function count( string $pattern, string $text ): int {
		$count = preg_match_all( $pattern, $text );
		return is_int( $count ) ? $count : self::give_up();
	}

	public static function replace( string $pattern, string $replacement, string $text ): string {
		return preg_replace( $pattern, $replacement, $text ) ?? self::give_up();
	}

	public static function map( string $pattern, callable $replace, string $text, int $flags = 0 ): string {
		return preg_replace_callback( $pattern, $replace, $text, -1, $count, $flags ) ?? self::give_up();
	}

	/**
	 * @return never
	 */
	private static function give_up() {
		$message = __( 'content: a part of it is too long or too tangled to be read.', 'editor-guidelines' );
		throw new Problem( 'editor_guidelines_too_large', $message, 413, array( 'field' => 'content' ) );
	}
}
