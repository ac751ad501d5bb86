<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Input\Field;

/**
 * A heading or label in the other style of capitals. `case` is a reserved word, hence the name.
 */
final class LetterCase extends Rule {
	public const FIELDS = array( 'style', 'except' );

	/** A word, and the text since the word before. */
	private const WORD = '/\G([^\p{L}\p{N}]*+)([\p{L}\p{N}][\p{L}\p{M}\p{N}\'’.-]*+)/u';

	/** Anything longer is no heading. */
	private const MAX_WORDS = 60;

	public static function validate( array $check, string $field ): void {
		Field::choice( $check['style'] ?? null, "$field.style", array( 'sentence', 'title' ) );
		Field::texts( $check['except'] ?? array(), "$field.except" );
	}

	public function describe(): string {
		return 'title' === $this->check['style'] ? __( 'Use Title Case.', 'editor-guidelines' ) : __( 'Use sentence case.', 'editor-guidelines' );
	}

	public function find( Subject $subject ): iterable {
		foreach ( $subject->markup->runs as $number => $run ) {
			$text = $run->prose;
			foreach ( $this->check['except'] ?? array() as $name ) {
				$text = Pcre::replace( '/(?<![\p{L}\p{N}])' . preg_quote( Words::visible( $name ), '/' ) . '(?![\p{L}\p{N}])/iu', '0', $text );
			}
			if ( Pcre::count( self::WORD, $text ) > self::MAX_WORDS ) {
				continue;
			}
			$words = Pcre::all( self::WORD, $text, PREG_SET_ORDER );
			if ( 'title' === $this->check['style'] ? self::has_small_word( $words ) : self::is_title_case( $words ) ) {
				yield Hit::on_run( $subject, $number, $this->describe() );
			}
		}
	}

	/**
	 * Whether a word that Title Case would capitalise is all lower case.
	 */
	private static function has_small_word( array $words ): bool {
		return array_any( $words, static fn( array $word ): bool => Pcre::match( '/^\p{Ll}[\p{Ll}\p{M}\'’-]+\.?$/u', $word[2] ) && ! Words::is_listed( 'minor', rtrim( $word[2], '.' ) ) );
	}

	/**
	 * Capitals alone prove nothing, since names have them too. It takes capitals on words that are not names.
	 */
	private static function is_title_case( array $words ): bool {
		$evidence = 0;
		$ending   = 0;
		$previous = '';
		$earlier  = '';
		foreach ( $words as list( , $gap, $word ) ) {
			$lower  = strtolower( rtrim( $word, '.' ) );
			$starts = '' === $previous || '.' === substr( $previous, -1 ) || Pcre::match( '/[:!?—–|(“"\x0B]| -/u', $gap );
			if ( ! $starts && Pcre::match( '/^(?:A|[A-Z][a-z]+)\.?$/', $word ) ) {
				if ( Words::is_listed( 'neverNames', $lower ) || 'how to' === "$earlier $previous" ) {
					$evidence += 3;
				} elseif ( Words::is_listed( 'rarelyNames', $lower ) || in_array( $previous, array( 'a', 'an', 'your' ), true ) ) {
					$evidence += 2;
				} elseif ( Pcre::match( '/^.{4,}(?:ing|tions?|ments?|ness|ance|ful|able|ous|ly)$/', $lower ) ) {
					// Names end so too (Beijing, Fleming), so however many do, it only tips the scale.
					$ending = 1;
				}
			}
			$earlier  = $previous;
			$previous = strtolower( $word );
		}
		return $evidence + $ending >= 3 && ! self::has_small_word( $words );
	}
}
