<?php

declare( strict_types=1 );

namespace EditorGuidelines\Prose;

namespace EditorGuidelines\Prose;

/**
 * Reads the sentences that state a rule of house style, such as "Use the Oxford comma".
 */
final class HouseStyle {
	private const REFUSED = '(?:no|avoid|omit|skip|never|(?:do not|don[\'’]t)(?: ever)?)(?: (?:use|using|include|add|write in))?';
	private const WANTED  = '(?:always )?(?:use|include|add|prefer|write in)';
	private const COMMA   = '(?:the |an? )?(?:serial|Oxford)(?: \(?(?:or )?(?:serial|Oxford)\)?)? commas?';

	/** Each rule with its option, by how a sentence that asks for it starts. */
	private const RULES = array(
		self::WANTED . ' ' . self::COMMA               => array( 'serial_comma', 'always' ),
		self::REFUSED . ' ' . self::COMMA              => array( 'serial_comma', 'never' ),
		'(?:use|write) (?:the |a )?(?:%|per ?cent (?:sign|symbol))' => array( 'percent', 'sign' ),
		'spell out (?:the word )?\W?per ?cent\b'       => array( 'percent', 'word' ),
		'(?:write|format|give) dates (?:as|like)\W+(?:this\W+)?' . self::MONTH . ' \d{1,2}\b' => array( 'dates', 'month_first' ),
		'(?:write|format|give) dates (?:as|like)\W+(?:this\W+)?\d{1,2} ' . self::MONTH => array( 'dates', 'day_first' ),
		'use (?:lowercase )?\W?a\.m\.\W? (?:and|or) \W?p\.m\.' => array( 'times', 'a.m.' ),
		'use (?:lowercase )?\W?(?-i:am)\W? (?:and|or) \W?(?-i:pm)\b' => array( 'times', 'am' ),
		'use (?:uppercase )?\W?(?-i:AM)\W? (?:and|or) \W?(?-i:PM)\b' => array( 'times', 'AM' ),
		'(?:do not|don[\'’]t|never) (?:use|put|add) spaces (?:around|on either side of|before (?:and|or) after) (?:an |the )?em[ -]dash|use (?:an )?em[ -]dash(?:es)?(?: \(—\))?,? with(?:out| no) spaces' => array( 'dashes', 'closed_em' ),
		'(?:use|put|add) (?:a )?spaces? (?:around|on (?:either|each) side of|before and after) (?:an |the )?em[ -]dash|use (?:a )?spaced em[ -]dash' => array( 'dashes', 'spaced_em' ),
		'use (?:a )?spaced en[ -]dash'                 => array( 'dashes', 'spaced_en' ),
		'(?:spell|write) out (?:an |all )?(?:acronym|abbreviation)s?\b.*\bfirst\b' => array( 'acronyms' ),
		self::WANTED . ' (?:the )?active voice|' . self::REFUSED . ' (?:the )?passive voice' => array( 'passive' ),
		self::REFUSED . ' exclamation (?:mark|point)s' => array( 'exclamation' ),
		self::REFUSED . ' (?:an )?ampersands?\b'       => array( 'ampersand' ),
		'(?:use|put|leave) (?:only )?(?:one|a single) space (?:after|between) (?:a |each )?(?:period|full stop|sentence)|' . self::REFUSED . ' (?:double|two) spaces' => array( 'double_space' ),
	);

	private const MONTH = '(?:January|February|March|April|May|June|July|August|September|October|November|December)\b';
	private const START = '(?:^|\bwe )(?:please )?';

	/** "Never use exclamation marks in alerts" is about alerts. */
	private const NOT_IN = '(?![^\pL]* in (?!most\b|(?:a )?(?:list|series)))';

	/** Numbers that a guide may spell out up to, by the first that it does not. */
	private const BELOW = array(
		10 => '(?:(?:under|below|less than) (?:ten|10)|(?:from )?(?:zero|one|0|1) (?:to|through) (?:nine|9))',
		11 => '(?:up to|(?:from )?(?:zero|one|0|1) (?:to|through)) (?:ten|10)',
	);

	/**
	 * @return list<array> Checks of the type `mechanics`.
	 */
	public static function read( string $sentence ): array {
		// A check would hold everywhere, and the sentence does not.
		if ( preg_match( '/\b(?:if|when|unless|except|only (?:in|for)|in (?:head|title|table|chart|UI)\w*)\b/i', $sentence ) ) {
			return array();
		}
		$sentence = trim( str_replace( array( '*', '_', '`' ), '', $sentence ) );
		$says     = static fn( string $pattern ): bool => (bool) preg_match( '/' . self::START . "(?>$pattern)" . self::NOT_IN . '/iu', $sentence );
		$checks   = array();
		foreach ( self::RULES as $pattern => $rule ) {
			if ( $says( $pattern ) ) {
				$checks[] = array( 'rule' => $rule[0] ) + ( isset( $rule[1] ) ? array( 'style' => $rule[1] ) : array() );
			}
		}
		foreach ( self::BELOW as $below => $range ) {
			if ( $says( "(?:spell|write) out (?:the |whole )*(?:numbers? )?$range\\b" ) ) {
				$checks[] = array(
					'rule'  => 'numbers',
					'below' => $below,
				);
			}
		}
		return array_map( static fn( array $check ): array => array( 'type' => 'mechanics' ) + $check, $checks );
	}
}
