<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * What can be told of a paragraph's language and its capitals. Mirrors src/checks/text/language.ts.
 */
final class Language {
	private const VOWEL_SOUND = '/^(?!eu|ewe|one(?!r)|once|uni(?![nmd])|unanim|u[bcfgklrstv][aeiour])(?:[aeiou8]|hour|honest|honou?r|heir|1[18](?!\d))/i';

	/** Above 0 for English, below for another language, and 0 where there is no telling. */
	public int $english = 0;

	/** It has no lower-case letter. */
	public bool $is_upper;
	public bool $is_title_case;
	public int $words = 0;

	private string $prose;

	private static ?self $last = null;

	public static function of( string $prose ): self {
		if ( ! self::$last || self::$last->prose !== $prose ) {
			self::$last = new self( $prose );
		}
		return self::$last;
	}

	private function __construct( string $prose ) {
		$this->prose         = $prose;
		$this->is_upper      = ! Pcre::match( '/\p{Ll}/u', $prose );
		$this->is_title_case = ! Pcre::match( '/\p{Ll}\.[^\p{L}\p{N}]*+$/uD', Words::before( $prose, strlen( $prose ), 160 ) );
		Pcre::map(
			'/\p{L}[\p{L}\p{M}\'’-]*+/u',
			function ( array $found ): string {
				++$this->words;
				$lower               = Words::lower( $found[0] );
				$this->english      += (int) Words::is_listed( 'english', $lower ) - (int) Words::is_listed( 'foreign', $lower );
				$this->is_title_case = $this->is_title_case && ( Pcre::match( '/\p{Lu}/u', $found[0] ) || Words::is_listed( 'minor', $found[0] ) );
				return '';
			},
			$prose
		);
		$this->is_title_case = $this->is_title_case && $this->words > 1;
	}

	/**
	 * Whether what comes after this text starts a sentence. After "U.S." that is not certain.
	 */
	public static function ends_sentence( string $lead ): bool {
		return Pcre::match( '/(?:^|[!?:\x0B]|(?<!\p{L}\.\p{L})\.)[^\p{L}\p{N}]*+$/uD', $lead );
	}

	/**
	 * Whether an English word takes "an". Null for what is no word.
	 */
	public static function takes_an( string $phrase ): ?bool {
		// Spoken letter by letter.
		if ( Pcre::match( '/^(?:[A-Z]{1,3}|[B-DF-HJ-NP-TV-Z]+|[a-z](?=-))(?![A-Za-z])/', $phrase ) ) {
			return Pcre::match( '/^[aefhilmnorsx]/i', $phrase );
		}
		return Pcre::match( '/^[a-z\d]/i', $phrase ) ? Pcre::match( self::VOWEL_SOUND, $phrase ) : null;
	}
}
