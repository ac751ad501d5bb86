<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * Whether a replacement is the same kind of word as the one that it is for, in this place. Mirrors src/checks/text/word-class.ts.
 */
final class WordClass {
	private const MODAL       = 'can|could|will|would|shall|should|may|might|must|cannot';
	private const BEFORE_VERB = '/(?<![a-z-])(?:to|' . self::MODAL . '|not|please|i|we|you|they|who|[a-z]{1,6}n(?:\'|’)t) $/iD';
	private const AFTER_VERB  = '/\G (?:an?|the|this|these|those|your|our|their|its|his|her|my|it|them|us|me)(?![a-z-])/i';

	private const DETERMINER = '/(?:(?<![a-z-])(?:an?|the|your|our|their|its|his|my)|[a-z\d](?:\'|’)s) $/iD';
	private const PARTICIPLE = '/^[a-z]{3,}(?:ed|en|ing)$/D';

	/**
	 * "Data-driven" and "a driven crew" have an adjective of its own, and no form of "drive".
	 */
	public static function is_adjective( string $prose, int $start, string $avoid, string $use ): bool {
		$lead = str_ends_with( $avoid, 'en' ) ? '/(?:[a-z]-|(?<![a-z])(?:an?|of) )$/iD' : '/[a-z]-$/iD';
		return Pcre::match( self::PARTICIPLE, $avoid ) && Pcre::match( $lead, Words::before( $prose, $start, 4 ) ) && ! self::is_respelling( $avoid, $use );
	}

	private static function is_respelling( string $avoid, string $use ): bool {
		return str_starts_with( Forms::letters( $use ), substr( $avoid, 0, 3 ) );
	}

	public static function suits( string $prose, int $start, int $end, string $avoid, string $use ): bool {
		if ( ! Pcre::match( '/^[a-z]+$/D', $avoid ) || Forms::letters( $use ) === $avoid ) {
			return true;
		}
		// "They assisted us" can be "they helped us", but "an assisted purchase" is no "helped purchase".
		$are_participles = Pcre::match( self::PARTICIPLE, $avoid ) && Pcre::match( '/(?:ed|ing)$/D', $use );
		if ( $are_participles && Pcre::match( self::DETERMINER, Words::before( $prose, $start, 24 ) ) && ! self::is_respelling( $avoid, $use ) ) {
			return false;
		}
		list( $own, $other ) = array( Forms::kind_of( $avoid ), Forms::kind_of( $use ) );
		// "We purchase it" can be "we buy it", but "the purchase" is not "the buy".
		if ( 'b' === $own && 'v' === $other ) {
			return Pcre::match( self::BEFORE_VERB, Words::before( $prose, $start, 24 ) ) || Pcre::match( self::AFTER_VERB, $prose, $found, 0, $end );
		}
		// Nor are "elderly parents" "older person parents".
		return ! ( 'n' === $other && str_contains( $use, ' ' ) && ( 'a' === $own || ( 'x' === $own && str_ends_with( $avoid, 'ly' ) ) ) );
	}
}
