<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

/**
 * Finds a title by how it reads. WordPress stores a sign as itself or as an entity, by who saved it, and shows straight quotes as curly.
 */
final class TitleSearch {
	/** The ampersand is last, so that what it gives is not read again. */
	private const SPELLINGS = array(
		"'"   => array( '‘', '’', '&#039;', '&#8216;', '&#8217;', '&apos;', '&lsquo;', '&rsquo;' ),
		'"'   => array( '“', '”', '&quot;', '&#8220;', '&#8221;', '&ldquo;', '&rdquo;' ),
		'-'   => array( '–', '—', '&#8211;', '&#8212;' ),
		'...' => array( '…', '&#8230;' ),
		' '   => array( "\u{A0}", '&nbsp;' ),
		'<'   => array( '&lt;' ),
		'>'   => array( '&gt;' ),
		'&'   => array( '&#038;', '&amp;' ),
	);

	public static function condition( string $search ): string {
		global $wpdb;
		$title = 'post_title';
		foreach ( self::SPELLINGS as $sign => $spellings ) {
			$search = str_replace( $spellings, $sign, $search );
			foreach ( str_contains( $search, $sign ) ? $spellings : array() as $spelling ) {
				$title = "REPLACE($title, " . $wpdb->prepare( '%s, %s', $spelling, $sign ) . ')';
			}
		}
		return "$title LIKE " . $wpdb->prepare( '%s', '%' . $wpdb->esc_like( $search ) . '%' );
	}
}
