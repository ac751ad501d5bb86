<?php

declare( strict_types=1 );

namespace EditorGuidelines\Cli;

/**
 * Lays findings out for reading in a terminal: under their post, and wrapped at words.
 */
final class Page {
	private const WIDTH = 80;

	/** Room for the longest level. */
	private const MARGIN = 14;

	/** A finding may be a whole paragraph. */
	private const MOST_QUOTED = 120;

	private bool $is_dry;
	private int $post = 0;

	public function __construct( bool $is_dry ) {
		$this->is_dry = $is_dry;
	}

	/**
	 * @param array $finding As in JSON. Those of one post come together.
	 */
	public function finding( array $finding ): string {
		$heading = '';
		if ( $finding['post'] !== $this->post ) {
			$title      = html_entity_decode( get_post( $finding['post'] )->post_title ?? '', ENT_QUOTES, 'UTF-8' );
			$heading    = ( $this->post ? "\n" : '' ) . self::wrap( "#{$finding['post']} ", '' === $title ? __( '(no title)', 'editor-guidelines' ) : $title );
			$this->post = $finding['post'];
		}
		$message = self::wrap( str_pad( "  {$finding['level']}", self::MARGIN ), $finding['message'] );
		return $heading . $message . self::wrap( str_repeat( ' ', self::MARGIN ), $this->detail( $finding ) );
	}

	private function detail( array $finding ): string {
		$place = $finding['block'] ?? $finding['field'] ?? '';
		if ( $finding['path'] ) {
			$numbers = implode( '.', array_map( static fn( int $index ): int => $index + 1, $finding['path'] ) );
			/* translators: 1: A block's place in the post, such as 3 or 3.1. 2: Its type. */
			$place = sprintf( __( 'block %1$s (%2$s)', 'editor-guidelines' ), $numbers, preg_replace( '~^core/~', '', $place ) );
		}
		$pattern = $finding['pattern'] ?? null;
		if ( $pattern ) {
			/* translators: 1: A place in a post. 2: A synced pattern's title. 3: Its ID. */
			$place = sprintf( __( '%1$s, in the pattern “%2$s” (#%3$d)', 'editor-guidelines' ), $place, $pattern['title'], $pattern['id'] );
		}
		$fix   = isset( $finding['replacement'] ) ? ' → ' . self::quote( $finding['replacement'] ) : '';
		$words = '' === $finding['text'] ? '' : ': ' . self::quote( $finding['text'] ) . $fix;
		$fixed = $this->is_dry ? __( '(would be fixed)', 'editor-guidelines' ) : __( '(fixed)', 'editor-guidelines' );
		return $place . $words . ( empty( $finding['fixed'] ) ? '' : " $fixed" );
	}

	private static function quote( string $text ): string {
		$is_long = mb_strlen( $text ) > self::MOST_QUOTED;
		return '“' . ( $is_long ? preg_replace( '/ \S{0,20}$/uD', '', mb_substr( $text, 0, self::MOST_QUOTED ) ) . '…' : $text ) . '”';
	}

	/**
	 * @param string $lead ASCII. It starts the first line, and the others are indented to match.
	 */
	private static function wrap( string $lead, string $text ): string {
		$room  = self::WIDTH - strlen( $lead );
		$lines = array();
		$line  = '';
		// A terminal would obey a control character in someone's post.
		foreach ( explode( ' ', trim( (string) preg_replace( '/\p{Cc}+/u', ' ', wp_scrub_utf8( $text ) ) ) ) as $word ) {
			// Only what fits no line is broken: an address, or a script without spaces.
			foreach ( self::width( $word ) > $room ? (array) preg_split( '//u', $word, -1, PREG_SPLIT_NO_EMPTY ) : array( $word ) as $index => $piece ) {
				$longer = $line . ( $index || '' === $line ? '' : ' ' ) . $piece;
				if ( self::width( $longer ) > $room ) {
					$lines[] = rtrim( $line );
					$longer  = (string) $piece;
				}
				$line = $longer;
			}
		}
		return $lead . implode( "\n" . str_repeat( ' ', strlen( $lead ) ), array_merge( $lines, array( $line ) ) ) . "\n";
	}

	private static function width( string $text ): int {
		return function_exists( 'mb_strwidth' ) ? mb_strwidth( $text, 'UTF-8' ) : mb_strlen( $text, 'UTF-8' );
	}
}
