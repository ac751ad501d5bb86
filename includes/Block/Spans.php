<?php

declare( strict_types=1 );

namespace EditorGuidelines\Block;

/**
 * Writes the formatting inside a paragraph as HTML, in one pass. Mirrors src/guidelines/markup/spans.ts.
 */
final class Spans {
	private const MAX_OPEN    = 32;
	private const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\]^_`{|}~';

	/** A mark between these is being named, as in "an asterisk (*)". */
	private const QUOTES = array( '()', '""', "''", '“”', '‘’' );

	private string $text;

	/** @var array<int, string> The marks that wait for their partners. */
	private array $marks = array( '' );

	/** @var array<int, string> What has followed each. */
	private array $html = array( '' );

	public static function write( string $text ): string {
		$spans       = new self();
		$spans->text = $text;
		for ( $at = 0; isset( $text[ $at ] ); ) {
			$plain = strcspn( $text, "\\\n`*_~![]<h", $at );
			$spans->add( self::escape( substr( $text, $at, $plain ) ) );
			$at = isset( $text[ $at + $plain ] ) ? $spans->sign( $at + $plain ) : $at + $plain;
		}
		return $spans->close( 0 )[1];
	}

	/**
	 * Shortcodes run after blocks are rendered, so a bracket must not look like one. Core turns `&#91;` back into one.
	 */
	public static function escape( string $text ): string {
		return str_replace( '[', '&#091;', htmlspecialchars( $text, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8' ) );
	}

	private static function anchor( string $href, string $html ): string {
		return sprintf( '<a href="%s">%s</a>', str_replace( '[', '%5B', esc_url( $href ) ), $html );
	}

	/**
	 * This and the readers below give the place to go on from.
	 */
	private function sign( int $start ): int {
		$char = $this->text[ $start ];
		$next = $this->text[ $start + 1 ] ?? '';
		if ( '\\' === $char && strspn( $next, self::PUNCTUATION ) ) {
			$this->add( self::escape( $next ) );
			return $start + 2;
		}
		if ( strspn( $char, '`*_~' ) ) {
			$run = str_repeat( $char, strspn( $this->text, $char, $start ) );
			return '`' === $char ? $this->code( $run, $start ) : $this->emphasis( $run, $start );
		}
		// A picture is not fetched, and so reads as a link. After a word, it is an exclamation.
		if ( '[' === $char || ( '![' === $char . $next && ! self::is_word( $this->before( $start ) ) ) ) {
			$mark = '[' === $char ? '[' : '![';
			$this->open( $mark );
			return $start + strlen( $mark );
		}
		if ( ']' === $char ) {
			return $this->link( $start );
		}
		if ( ( 'ht' === $char . $next || '<h' === $char . $next ) && preg_match( '~^<?https?://~', substr( $this->text, $start, 9 ), $sign ) ) {
			return $this->address( $sign[0], $start );
		}
		$this->add( "\n" === $char ? '<br>' : self::escape( $char ) );
		return $start + 1;
	}

	private function code( string $run, int $start ): int {
		// It ends at the next run of backticks on its line that is just as long.
		if ( ! preg_match( '/\G(?<!`)(`++)(.*?)(?<!`)\1(?!`)/', $this->text, $found, 0, $start ) ) {
			$this->add( $run );
			return $start + strlen( $run );
		}
		$inside    = $found[2];
		$is_padded = strlen( $inside ) > 2 && ' ' === $inside[0] && ' ' === $inside[-1];
		$this->add( '<code>' . self::escape( $is_padded ? substr( $inside, 1, -1 ) : $inside ) . '</code>' );
		return $start + strlen( $found[0] );
	}

	private function emphasis( string $run, int $start ): int {
		$char   = $run[0];
		$left   = strlen( $run );
		$end    = $start + $left;
		$before = $this->before( $start );
		$after  = mb_substr( substr( $this->text, $end, 4 ) . ' ', 0, 1, 'UTF-8' );
		// One bold text straight after another.
		if ( '****' === $run && '**' === end( $this->marks ) && ! self::is_space( $after ) ) {
			return $end;
		}
		if ( $left > 3 || ( '~' === $char && 2 !== $left ) || ( 1 === $left && in_array( $before . $after, self::QUOTES, true ) ) ) {
			$this->add( $run );
			return $end;
		}
		// People write "**Note: **", but snake_case, 2 * 3 and Lehrer*innen are not emphasis.
		$can_close = '**' === $run || ( ! self::is_space( $before ) && ! ( '_' === $char && self::is_word( $after ) ) );
		$can_open  = ! self::is_space( $after ) && ! ( ( '_' === $char || '*' === $run ) && self::is_word( $before ) );
		while ( $can_close && $left ) {
			$sizes = 3 === $left ? array( 1, 2, 3 ) : array( $left, 3 );
			$place = $this->nearest( static fn( string $mark ): bool => $mark[0] === $char && in_array( strlen( $mark ), $sizes, true ) );
			if ( ! $place ) {
				break;
			}
			list( $mark, $html ) = $this->close( $place );

			$used = min( strlen( $mark ), $left, 2 );
			if ( strlen( $mark ) > $used ) {
				$this->open( substr( $mark, $used ) );
			}
			$tag = '~' === $char ? 'del' : ( 1 === $used ? 'em' : 'strong' );
			$this->add( "<$tag>$html</$tag>" );
			$left -= $used;
		}
		if ( $left && $can_open ) {
			$this->open( str_repeat( $char, $left ) );
		} else {
			$this->add( str_repeat( $char, $left ) );
		}
		return $end;
	}

	private function link( int $start ): int {
		$place  = $this->nearest( static fn( string $mark ): bool => '[' === $mark[-1] );
		$target = $place ? Links::target( $this->text, $start + 1 ) : null;
		if ( ! $target ) {
			if ( $place && count( $this->marks ) - 1 === $place ) {
				list( $mark, $html ) = $this->close( $place );
				$this->add( self::escape( $mark ) . $html );
			}
			$this->add( ']' );
			return $start + 1;
		}
		list( $href, $end ) = $target;

		$html = $this->close( $place )[1];
		// phpcs:ignore WordPress.WP.AlternativeFunctions.strip_tags_strip_tags -- These tags are ours, and only links are to go.
		$this->add( null === $href ? $html : self::anchor( $href, '' === $html ? self::escape( $href ) : strip_tags( $html, '<strong><em><del><code><br>' ) ) );
		return $end;
	}

	private function address( string $sign, int $start ): int {
		$lead  = '<' === $sign[0] ? '<' : '';
		$found = Links::address( $this->text, $start + strlen( $lead ), str_replace( '[', '', implode( '', $this->marks ) ) );
		if ( ! $found ) {
			$this->add( self::escape( $sign ) );
			return $start + strlen( $sign );
		}
		list( $href, $end ) = $found;

		$is_wrapped = $lead && '>' === ( $this->text[ $end ] ?? '' );
		$this->add( ( $is_wrapped ? '' : self::escape( $lead ) ) . self::anchor( $href, self::escape( $href ) ) );
		return $end + (int) $is_wrapped;
	}

	private function add( string $html ): void {
		$this->html[ count( $this->html ) - 1 ] .= $html;
	}

	private function open( string $mark ): void {
		if ( count( $this->marks ) > self::MAX_OPEN ) {
			$this->add( self::escape( $mark ) );
		} else {
			$this->marks[] = $mark;
			$this->html[]  = '';
		}
	}

	/**
	 * Takes a mark off the stack. Those opened after it have found no partner, and are text.
	 *
	 * @return array{string, string} The mark, and what has followed it.
	 */
	private function close( int $place ): array {
		$html = '';
		for ( $last = count( $this->marks ) - 1; $last > $place; $last-- ) {
			$html = self::escape( (string) array_pop( $this->marks ) ) . array_pop( $this->html ) . $html;
		}
		return array( (string) array_pop( $this->marks ), array_pop( $this->html ) . $html );
	}

	private function nearest( callable $fits ): int {
		$place = count( $this->marks ) - 1;
		while ( $place && ! $fits( $this->marks[ $place ] ) ) {
			--$place;
		}
		return $place;
	}

	private function before( int $offset ): string {
		$start = $offset - 1;
		while ( $start > 0 && 0x80 === ( ord( $this->text[ $start ] ) & 0xC0 ) ) {
			--$start;
		}
		return $offset ? substr( $this->text, $start, $offset - $start ) : ' ';
	}

	private static function is_space( string $char ): bool {
		return in_array( $char, array( ' ', "\t", "\n", "\u{A0}", "\u{202F}", "\u{3000}" ), true );
	}

	/**
	 * Up to U+1FFF. Scripts without spaces are left out, since their emphasis has to touch a letter.
	 */
	private static function is_word( string $char ): bool {
		return (bool) preg_match( '/^[0-9A-Za-z\xC3-\xE1]/', $char );
	}
}
