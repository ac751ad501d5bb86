<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Mechanics;

use EditorGuidelines\Checks\Text\Language;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\WordLists;

/**
 * Mirrors src/checks/mechanics/english.ts.
 */
final class English {

	/** Common in English, and in no other language. */
	private const SIGNS = '/ (?:the|and|that|with|this|you|your|our|their|they|from|which|were|would|has been|to be|it is)(?= )/';

	public static function has_word( string $word ): bool {
		return WordLists::is_english( $word, 'common' ) || WordLists::is_english( $word, 'rare' );
	}

	/**
	 * By its small words where those settle it, and otherwise by the dictionary.
	 */
	public static function is_language_of( string $prose ): bool {
		if ( Pcre::count( self::SIGNS, $prose ) * 12 > substr_count( $prose, ' ' ) ) {
			return true;
		}
		// A word with a capital may be a name, which says nothing of the language.
		$plain = Pcre::all( '/(?<![\p{L}\'’])[\p{Ll}\p{Lo}]{3,}+(?![\p{L}\'’])/u', $prose )[0];
		if ( $plain ) {
			$known = count( array_filter( $plain, array( self::class, 'has_word' ) ) ) * 100;
			return $known >= count( $plain ) * 90 || ( $known >= count( $plain ) * 60 && Language::of( $prose )->english >= 0 );
		}
		$english = Language::of( $prose )->english;
		return $english > 0 || ( ! $english && ! Pcre::match( '/(?![a-zA-Z])\p{L}/u', $prose ) );
	}
}
