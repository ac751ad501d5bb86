<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * The large lists of words that the build writes, each read when a check first asks for it. Mirrors src/checks/text/word-lists.ts.
 */
final class WordLists {
	/** @var array<string, array> */
	private static array $lists = array();

	/** @var array<string, array<string, int>> */
	private static array $sets = array();

	/**
	 * What the file of that name in src/checks/lists exports. It is empty if the plugin has not been built.
	 */
	public static function get( string $name ): array {
		if ( ! isset( self::$lists[ $name ] ) ) {
			$file                 = dirname( __DIR__, 3 ) . "/build/lists/$name.json";
			self::$lists[ $name ] = is_readable( $file ) ? (array) wp_json_file_decode( $file, array( 'associative' => true ) ) : array();
		}
		return self::$lists[ $name ];
	}

	/**
	 * Whether a lower-case word is among the common English words, or the rare ones.
	 *
	 * @param 'common'|'rare' $part
	 */
	public static function is_english( string $word, string $part ): bool {
		self::$sets[ $part ] ??= array_flip( explode( ' ', self::get( 'english' )[ $part ] ?? '' ) );
		return '' !== $word && isset( self::$sets[ $part ][ $word ] );
	}
}
