<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Checks\Text\Words;

/**
 * Says which blocks a heading is about, by the titles that guides in English give to such sections.
 *
 * A whole phrase of the title must be known, so "Word lists" and "Table of contents" are about none.
 * A noun must be plural or qualified, since "Button" alone is as likely an entry in a dictionary.
 */
final class BlockTopics {
	private const TOPICS = array(
		'core/heading'   => '(?:(?:section|page|question|topic) )?(?:sub-? ?)?(?:headings|headlines|headers)'
			. '|sub-?heads|heading (?:tags|levels|structure|hierarchy)',
		'core/list'      => 'lists|(?:bullet(?:ed)?|numbered|(?:un)?ordered|nested|vertical) lists?|bullets|bullet points|list items',
		'core/image'     => 'images|pictures|photos|photographs|photography|illustrations|screenshots'
			. '|alt(?:ernative)?[ -]text|(?:image|photo) (?:captions|credits|descriptions)',
		'core/table'     => '(?:data )?tables|table (?:captions|headers|headings)',
		'core/button'    => 'buttons|calls?[ -]to[ -]action(?: buttons)?|ctas',
		'core/paragraph' => 'paragraphs',
		'core/quote'     => 'quotes|quotations|block ?quot(?:es|ations)',
		'core/pullquote' => 'pull[ -]?quotes',
		'core/code'      => 'code (?:examples|samples|snippets|blocks)',
		'core/video'     => 'videos',
		'core/gallery'   => '(?:image |photo )?galleries',
	);

	private const BEFORE = '(?:(?:how|when(?: not)?) to |(?:general )?(?:guidelines|rules|tips) for |types of |working with |about '
		. '|(?:capitali[sz]ation|punctuation) (?:in|of) )?'
		. '(?:(?:us(?:e|ing)|writ(?:e|ing)|format(?:ting)?|creat(?:e|ing)|add(?:ing)?|choos(?:e|ing)|mak(?:e|ing)|styling|structuring|describing) )?'
		. '(?:(?:good|clear|short|punchy|simple|useful|descriptive|effective|accessible|meaningful|informative|better) )*';

	/** After the singular: "Button text". */
	private const ASPECT = '/^(heading|list|image|table|button|paragraph) '
		. '(?:text|copy|labels|style|styles|format|formatting|length|use|usage|guidelines|rules|capitali[sz]ation|punctuation)$/D';

	/** A chapter's number, a remark in brackets, closing punctuation and a purpose say nothing of the subject. */
	private const ASIDES = '/^(?:(?:chapter|section|part) )?\d[\d.]*[.):]? | ?\(.*\)$|[.:]$| to (?:make|help|break|organi[sz]e) .*/';

	/**
	 * @param string $context The titles above it.
	 * @return list<string>
	 */
	public static function of( string $title, string $context ): array {
		if ( strlen( $title ) > 100 || preg_match( '/^\p{Ll}/u', $title ) ) {
			return array();
		}
		$key     = (string) preg_replace( self::ASIDES, '', Words::key( $title ) );
		$subject = (string) preg_replace( '/^' . self::BEFORE . '|calls?[ -]to[ -]action/', '', $key );
		// In "Links in headings and lists", the subject is links.
		if ( preg_match( '/\b(?:in|with|to|of|from|before|after|footers)\b/', $subject ) ) {
			return array();
		}

		$blocks = array();
		foreach ( (array) preg_split( '~,? (?:and|or|&) |, | ?/ ?|: ~', $key ) as $phrase ) {
			$phrase   = (string) preg_replace( self::ASPECT, '$1s', (string) $phrase );
			$blocks[] = array_find_key( self::TOPICS, static fn( string $names ): bool => 1 === preg_match( '/^' . self::BEFORE . "(?:$names)$/D", $phrase ) );
		}
		// Among commas and dashes, quotes are quotation marks and bullets are still lists.
		$other_meanings = preg_match( '/punctuation|apostrophes/i', "$context $title" ) ? array( 'core/quote' ) : array();
		return array_values( array_diff( array_unique( array_map( 'strval', array_filter( $blocks ) ) ), $other_meanings ) );
	}
}
