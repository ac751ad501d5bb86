<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * Whether a replacement is the same kind of word as the one that it is for, in this place. Mirrors src/checks/text/word-class.ts.
 */
final class WordClass {
	private const BEFORE_VERB = '/(?<![a-z-])(?:to|can|could|will|would|shall|should|may|might|must|cannot|not|please|i|we|you|they|who|[a-z]{1,6}n(?:\'|’)t) $/iD';
	private const AFTER_VERB  = '/\G (?:an?|the|this|these|those|your|our|their|its|his|her|my|it|them|us|me)(?![a-z-])/i';

	public static function suits( string $prose, int $start, int $end, string $avoid, string $use ): bool {
		if ( ! Pcre::match( '/^[a-z]+$/D', $avoid ) || str_replace( array( ' ', '-' ), '', Words::key( $use ) ) === $avoid ) {
			return true;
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
