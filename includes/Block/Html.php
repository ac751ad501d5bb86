<?php

declare( strict_types=1 );

namespace EditorGuidelines\Block;

/**
 * Writes a guideline's little formatting as HTML. Mirrors src/guidelines/markup.ts.
 */
final class Html {
	private const ITEM   = '/^\s*(?:[-*•]|(\d{1,3})[.)])\s+(.*)$/u';
	private const INLINE = '~`([^`]+)`|\*\*(?=\S)(.+?)\*\*|\[([^[\]]+)\]\((https?://(?:[^\s()]|\([^\s()]*\))+)\)|https?://(?:[^\s<>"()]|\([^\s()]*\))*(?:[^\s<>"().,;:!?\'”’*]|\([^\s()]*\))~u';

	/**
	 * Shortcodes run after blocks are rendered, so a bracket must not look like one. Core turns `&#91;` back into one.
	 */
	public static function escape( string $text ): string {
		return str_replace( '[', '&#091;', htmlspecialchars( $text, ENT_QUOTES, 'UTF-8' ) );
	}

	public static function passages( string $text ): string {
		$html = '';
		$open = '';
		foreach ( array_merge( explode( "\n", strtr( str_replace( "\r\n", "\n", $text ), "\r", "\n" ) ), array( '' ) ) as $line ) {
			$tag = '' === trim( $line ) ? '' : 'p';
			if ( preg_match( self::ITEM, $line, $item ) ) {
				$tag = '' === $item[1] ? 'ul' : 'ol';
			}
			if ( $tag !== $open ) {
				$html .= ( $open ? "</$open>" : '' ) . ( $tag ? sprintf( '<%s dir="auto"%s>', $tag, 'ol' === $tag ? ' start="' . (int) $item[1] . '"' : '' ) : '' );
			} elseif ( 'p' === $tag ) {
				$html .= '<br>';
			}
			$html .= $item ? '<li>' . self::inline( $item[2] ) . '</li>' : self::inline( trim( $line ) );
			$open  = $tag;
		}
		return $html;
	}

	private static function inline( string $line ): string {
		$html = '';
		$end  = 0;
		preg_match_all( self::INLINE, $line, $spans, PREG_SET_ORDER | PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL );
		foreach ( $spans as $span ) {
			list( $whole, $code, $bold, $label, $href ) = array_column( $span, 0 );

			$html .= self::escape( substr( $line, $end, $span[0][1] - $end ) );
			$end   = $span[0][1] + strlen( (string) $whole );
			if ( null !== $code ) {
				$html .= '<code>' . self::escape( $code ) . '</code>';
			} elseif ( null !== $bold ) {
				$html .= '<strong>' . self::inline( $bold ) . '</strong>';
			} else {
				$html .= sprintf( '<a href="%s">%s</a>', str_replace( '[', '%5B', esc_url( (string) ( $href ?? $whole ) ) ), self::escape( (string) ( $label ?? $whole ) ) );
			}
		}
		return $html . self::escape( substr( $line, $end ) );
	}
}
