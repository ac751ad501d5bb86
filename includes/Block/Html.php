<?php

declare( strict_types=1 );

namespace EditorGuidelines\Block;

/**
 * Makes a guideline's text safe to put in a page.
 */
final class Html {
	/**
	 * Shortcodes run after blocks are rendered, so a bracket must not look like one. Core turns `&#91;` back into one.
	 */
	public static function escape( string $text ): string {
		return str_replace( '[', '&#091;', htmlspecialchars( $text, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8' ) );
	}

	/**
	 * @param int $level That of the text's top headings.
	 */
	public static function passages( string $text, int $level = 3 ): string {
		return ( new Passages( $level ) )->write( $text );
	}

	public static function link( string $href, string $html ): string {
		return sprintf( '<a href="%s">%s</a>', str_replace( '[', '%5B', esc_url( $href ) ), $html );
	}
}
