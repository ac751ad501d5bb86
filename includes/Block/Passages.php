<?php

declare( strict_types=1 );

namespace EditorGuidelines\Block;

/**
 * Writes a guideline's headings, paragraphs, lists, quotations, tables and code as HTML. Mirrors src/guidelines/markup/passages.ts.
 *
 * Each reader gives null, or its HTML and the first line after it.
 */
final class Passages {
	/** Lists and quotations inside more than this many others are text. */
	private const MAX_DEPTH = 8;
	private const BLANK     = " \t";

	private int $top_level;

	/** @var int[] The levels of the headings that the text is under. */
	private array $above = array();

	public function __construct( int $top_level ) {
		$this->top_level = $top_level;
	}

	public function write( string $text ): string {
		$lines = array();
		foreach ( explode( "\n", strtr( str_replace( "\r\n", "\n", $text ), "\r", "\n" ) ) as $line ) {
			$indent  = strspn( $line, self::BLANK );
			$lines[] = str_replace( "\t", '    ', substr( $line, 0, $indent ) ) . substr( $line, $indent );
		}
		return $this->read( $lines, 0 );
	}

	/**
	 * @param string[] $lines
	 * @param bool     $is_item Whether the first paragraph goes without a tag.
	 */
	private function read( array $lines, int $depth, bool $is_item = false ): string {
		$html      = '';
		$paragraph = array();
		for ( $at = 0, $count = count( $lines ); $at <= $count; $at = $found ? min( $found[1], $count ) : $at + 1 ) {
			$text  = self::text( $lines, $at );
			$found = '' === $text ? null : (
				self::code( $lines, $at ) ?? $this->marked_heading( $text, $at ) ??
				( $depth < self::MAX_DEPTH ? $this->quote( $lines, $at, $depth ) ?? $this->items( $lines, $at, $depth ) : null ) ??
				self::table( $lines, $at ) ?? $this->underlined_heading( $lines, $at )
			);
			if ( '' !== $text && ! $found ) {
				$paragraph[] = $text;
			} elseif ( $paragraph ) {
				$spans     = Spans::write( implode( "\n", $paragraph ) );
				$html     .= $is_item && count( $paragraph ) === $at ? $spans : "<p dir=\"auto\">$spans</p>";
				$paragraph = array();
			}
			$html .= $found[0] ?? '';
		}
		return $html;
	}

	private static function code( array $lines, int $at ): ?array {
		$text = self::text( $lines, $at );
		$size = strspn( $text, $text[0] );
		if ( $size < 3 || ! strspn( $text, '`~' ) || false !== strpos( $text, $text[0], $size ) ) {
			return null;
		}
		$indent = strspn( $lines[ $at ], ' ' );
		$code   = array();
		while ( isset( $lines[ ++$at ] ) ) {
			$line = self::text( $lines, $at );
			if ( strlen( $line ) >= $size && self::is_made_of( $line, $text[0] ) ) {
				break;
			}
			$code[] = self::outdent( $lines[ $at ], $indent );
		}
		return array( '<pre dir="auto"><code>' . Html::escape( implode( "\n", $code ) ) . '</code></pre>', $at + 1 );
	}

	private function marked_heading( string $text, int $at ): ?array {
		$level = strspn( $text, '#' );
		if ( $level && $level <= 6 && strspn( $text, self::BLANK, $level ) ) {
			$open  = rtrim( $text, '#' );
			$title = trim( substr( ' ' === $open[-1] ? $open : $text, $level ), self::BLANK );
			return array( $this->heading( $level, '' === $title ? $text : $title ), $at + 1 );
		}
		return self::is_rule( $text ) ? array( '<hr>', $at + 1 ) : null;
	}

	private function underlined_heading( array $lines, int $at ): ?array {
		$text  = self::text( $lines, $at );
		$under = self::text( $lines, $at + 1 );
		// Dashes under a sentence are a rule.
		if ( strspn( $under, '=-' ) < 3 || ! self::is_made_of( $under, $under[0] ) || '.' === $text[-1] || '' !== self::text( $lines, $at - 1 ) ) {
			return null;
		}
		return array( $this->heading( '=' === $under[0] ? 1 : 2, $text ), $at + 2 );
	}

	private function heading( int $level, string $text ): string {
		$this->above   = array_filter( $this->above, static fn( int $other ): bool => $other < $level );
		$tag           = 'h' . min( 6, $this->top_level + count( $this->above ) );
		$this->above[] = $level;
		return "<$tag dir=\"auto\">" . Spans::write( $text ) . "</$tag>";
	}

	private function quote( array $lines, int $at, int $depth ): ?array {
		$quoted = array();
		// ">5 items" and ">= 5" are comparisons.
		while ( preg_match( '/^ *+>(?![0-9=]) ?/', $lines[ $at ] ?? '', $mark ) ) {
			$quoted[] = substr( $lines[ $at++ ], strlen( $mark[0] ) );
		}
		return $quoted ? array( '<blockquote dir="auto">' . $this->read( $quoted, $depth + 1 ) . '</blockquote>', $at ) : null;
	}

	private function items( array $lines, int $at, int $depth ): ?array {
		$items = array();
		$start = null;
		while ( true ) {
			$text = self::text( $lines, $at );
			if ( ! preg_match( '/^(?:[-*+]|•|([0-9]{1,3})[.)])[ \t]++/', $text, $marker ) || self::is_rule( $text ) ) {
				break;
			}
			$number = isset( $marker[1] ) ? (int) $marker[1] : null;
			$start  = $items ? $start : $number;
			// After a gap, a number out of turn starts a list of its own.
			$is_in_turn = null === $start ? null === $number : null !== $number && ( '' !== self::text( $lines, $at - 1 ) || $number === $start || $number === $start + count( $items ) );
			if ( ! $is_in_turn ) {
				break;
			}
			$indent = strspn( $lines[ $at ], ' ' );
			$inside = array( substr( $text, strlen( $marker[0] ) ) );
			// A bullet is one column, and three bytes.
			$width = strlen( str_replace( '•', '-', $marker[0] ) );
			while ( isset( $lines[ ++$at ] ) && ( '' === self::text( $lines, $at ) || strspn( $lines[ $at ], ' ' ) > $indent + 1 ) ) {
				$inside[] = self::outdent( $lines[ $at ], $indent + $width );
			}
			$items[] = '<li>' . $this->read( $inside, $depth + 1, true ) . '</li>';
		}
		$html = implode( '', $items );
		return $items ? array( null === $start ? "<ul dir=\"auto\">$html</ul>" : "<ol dir=\"auto\" start=\"$start\">$html</ol>", $at ) : null;
	}

	private static function table( array $lines, int $at ): ?array {
		if ( false === strpos( $lines[ $at ], '|' ) || false === strpos( $lines[ $at + 1 ] ?? '', '|' ) ) {
			return null;
		}
		$head  = self::cells( $lines[ $at ] );
		$rules = self::cells( $lines[ $at + 1 ] );
		if ( ! $head || count( $head ) !== count( $rules ) || array_filter( $rules, static fn( string $rule ): bool => false === strpos( $rule, '-' ) || ! self::is_made_of( $rule, '-:' ) ) ) {
			return null;
		}
		$html = ( '' === implode( '', $head ) ? '' : '<thead>' . self::row( 'th', $head, $rules ) . '</thead>' ) . '<tbody>';
		$at  += 2;
		while ( false !== strpos( $lines[ $at ] ?? '', '|' ) ) {
			$html .= self::row( 'td', self::cells( $lines[ $at++ ] ), $rules );
		}
		// It can scroll, so the keyboard has to reach it.
		return array( "<div class=\"editor-guidelines-table\" tabindex=\"0\"><table dir=\"auto\">$html</tbody></table></div>", $at );
	}

	/**
	 * @param string[] $cells
	 * @param string[] $rules
	 */
	private static function row( string $tag, array $cells, array $rules ): string {
		$html = '';
		foreach ( array_slice( $cells, 0, count( $rules ) ) as $column => $cell ) {
			$rule  = $rules[ $column ];
			$align = ':' === $rule[-1] ? sprintf( ' style="text-align:%s"', ':' === $rule[0] ? 'center' : 'right' ) : '';
			// Cells beyond the last column go into it, so that none is lost.
			$html .= "<$tag$align>" . Spans::write( count( $rules ) - 1 === $column ? implode( ' | ', array_slice( $cells, $column ) ) : $cell ) . "</$tag>";
		}
		return "<tr>$html</tr>";
	}

	/**
	 * @return list<string>
	 */
	private static function cells( string $line ): array {
		$cells = explode( '|', str_replace( '\|', "\r", trim( $line, self::BLANK ) ) );
		$cells = array_slice( $cells, '' === $cells[0] ? 1 : 0, '' === end( $cells ) ? -1 : null );
		return array_map( static fn( string $cell ): string => strtr( trim( $cell, self::BLANK ), "\r", '|' ), $cells );
	}

	private static function is_rule( string $text ): bool {
		$marks = str_replace( ' ', '', $text );
		return strspn( $marks, '-*_' ) > 2 && self::is_made_of( $marks, $marks[0] );
	}

	private static function is_made_of( string $text, string $chars ): bool {
		return strspn( $text, $chars ) === strlen( $text );
	}

	private static function outdent( string $line, int $most ): string {
		return substr( $line, min( $most, strspn( $line, ' ' ) ) );
	}

	private static function text( array $lines, int $at ): string {
		return trim( $lines[ $at ] ?? '', self::BLANK );
	}
}
