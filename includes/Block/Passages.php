<?php

declare( strict_types=1 );

namespace EditorGuidelines\Block;

use EditorGuidelines\Guidelines\Line;

/**
 * Writes a guideline's headings, paragraphs, lists, quotations, tables and code as HTML. Mirrors src/guidelines/markup/passages.ts.
 */
final class Passages {
	/** Lists and quotations inside more than this many others are text. */
	private const MAX_DEPTH = 8;

	private int $top_level;

	/** @var int[] The levels of the headings that the text is under. */
	private array $above = array();

	public function __construct( int $top_level ) {
		$this->top_level = $top_level;
	}

	public function write( string $text ): string {
		// A tab that indents a line counts as four spaces.
		return $this->read( explode( "\n", (string) preg_replace( array( '/\r\n?/', '/(?:^|\G) *+\K\t/m' ), array( "\n", '    ' ), $text ) ), 0 );
	}

	/**
	 * Each of the readers below gives its HTML and moves `$at` past what it has read, or gives null.
	 *
	 * @param string[] $texts
	 * @param bool     $is_item Whether the first paragraph goes without a tag.
	 */
	private function read( array $texts, int $depth, bool $is_item = false ): string {
		// With a blank line at each end, every other has two neighbours.
		$lines     = array_map( static fn( string $text ): Line => new Line( $text ), array_merge( array( '' ), $texts, array( '' ) ) );
		$html      = '';
		$paragraph = array();
		for ( $at = 1; isset( $lines[ $at ] ); $at += (int) ( null === $found ) ) {
			$start = $at;
			$found = Line::BLANK === $lines[ $at ]->kind ? null : $this->passage( $lines, $at, $depth );
			if ( null === $found && Line::BLANK !== $lines[ $at ]->kind ) {
				$paragraph[] = $lines[ $at ]->text();
			} elseif ( $paragraph ) {
				$spans     = Spans::write( implode( "\n", $paragraph ) );
				$html     .= $is_item && count( $paragraph ) + 1 === $start ? $spans : "<p dir=\"auto\">$spans</p>";
				$paragraph = array();
			}
			$html .= $found;
		}
		return $html;
	}

	/**
	 * @param list<Line> $lines
	 */
	private function passage( array $lines, int &$at, int $depth ): ?string {
		$line = $lines[ $at ];
		if ( Line::FENCE === $line->kind && ! str_contains( $line->content(), $line->mark[0] ) ) {
			return self::code( $lines, $at );
		}
		if ( Line::HEADING === $line->kind || Line::RULE === $line->kind ) {
			++$at;
			return Line::RULE === $line->kind ? '<hr>' : $this->heading( strlen( $line->mark ), $line->content() );
		}
		$nested = $depth < self::MAX_DEPTH ? $this->quote( $lines, $at, $depth ) ?? $this->items( $lines, $at, $depth ) : null;
		return $nested ?? self::table( $lines, $at ) ?? $this->underlined_heading( $lines, $at );
	}

	/**
	 * @param list<Line> $lines
	 */
	private static function code( array $lines, int &$at ): string {
		$fence = $lines[ $at ];
		$code  = array();
		while ( ++$at < count( $lines ) - 1 && ! ( str_starts_with( $lines[ $at ]->mark, $fence->mark ) && '' === $lines[ $at ]->content() ) ) {
			$code[] = self::outdent( $lines[ $at ], strspn( $fence->raw, ' ' ) );
		}
		++$at;
		return '<pre dir="auto"><code>' . Html::escape( implode( "\n", $code ) ) . '</code></pre>';
	}

	/**
	 * @param list<Line> $lines
	 */
	private function underlined_heading( array $lines, int &$at ): ?string {
		$text  = $lines[ $at ]->text();
		$level = $lines[ $at + 1 ]->underlines();
		// Dashes under a sentence are a rule.
		if ( ! $level || '.' === $text[-1] || Line::BLANK !== $lines[ $at - 1 ]->kind ) {
			return null;
		}
		$at += 2;
		return $this->heading( $level, $text );
	}

	private function heading( int $level, string $text ): string {
		$this->above   = array_filter( $this->above, static fn( int $other ): bool => $other < $level );
		$tag           = 'h' . min( 6, $this->top_level + count( $this->above ) );
		$this->above[] = $level;
		return "<$tag dir=\"auto\">" . Spans::write( $text ) . "</$tag>";
	}

	/**
	 * @param list<Line> $lines
	 */
	private function quote( array $lines, int &$at, int $depth ): ?string {
		$quoted = array();
		for ( ; Line::QUOTE === $lines[ $at ]->kind && strspn( $lines[ $at ]->raw, ' ' ) === $lines[ $at ]->indent; $at++ ) {
			$quoted[] = substr( $lines[ $at ]->raw, $lines[ $at ]->indent + strlen( $lines[ $at ]->mark ) );
		}
		return $quoted ? '<blockquote dir="auto">' . $this->read( $quoted, $depth + 1 ) . '</blockquote>' : null;
	}

	/**
	 * @param list<Line> $lines
	 */
	private function items( array $lines, int &$at, int $depth ): ?string {
		$number_of = static fn( Line $item ): ?int => strspn( $item->mark, '0123456789' ) ? (int) $item->mark : null;
		$start     = $number_of( $lines[ $at ] );
		$html      = '';
		for ( $count = 0; Line::ITEM === $lines[ $at ]->kind; $count++ ) {
			$item   = $lines[ $at ];
			$number = $number_of( $item );
			// After a gap, a number out of turn starts a list of its own.
			$is_in_turn = Line::BLANK !== $lines[ $at - 1 ]->kind || $number === $start || $number === $start + $count;
			if ( ( null === $number ) !== ( null === $start ) || ! $is_in_turn ) {
				break;
			}
			$indent = strspn( $item->raw, ' ' );
			$inside = array( $item->content() );
			while ( ++$at < count( $lines ) - 1 && ( Line::BLANK === $lines[ $at ]->kind || strspn( $lines[ $at ]->raw, ' ' ) > $indent + 1 ) ) {
				$inside[] = self::outdent( $lines[ $at ], $indent + mb_strlen( $item->mark, 'UTF-8' ) );
			}
			$html .= '<li>' . $this->read( $inside, $depth + 1, true ) . '</li>';
		}
		return $html ? ( null === $start ? "<ul dir=\"auto\">$html</ul>" : "<ol dir=\"auto\" start=\"$start\">$html</ol>" ) : null;
	}

	/**
	 * @param list<Line> $lines
	 */
	private static function table( array $lines, int &$at ): ?string {
		$rules = $lines[ $at + 1 ]->is_table_rule() ? $lines[ $at + 1 ]->cells() : array();
		$head  = $rules ? $lines[ $at ]->cells() : array();
		if ( ! $head || count( $head ) !== count( $rules ) || preg_grep( '/^:*+-[-:]*+$/', $rules, PREG_GREP_INVERT ) ) {
			return null;
		}
		$html = ( '' === implode( '', $head ) ? '' : '<thead>' . self::row( 'th', $head, $rules ) . '</thead>' ) . '<tbody>';
		for ( $at += 2; str_contains( $lines[ $at ]->raw, '|' ); $at++ ) {
			$html .= self::row( 'td', $lines[ $at ]->cells(), $rules );
		}
		// It can scroll, so the keyboard has to reach it.
		return "<div class=\"editor-guidelines-table\" tabindex=\"0\"><table dir=\"auto\">$html</tbody></table></div>";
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
			$text  = count( $rules ) - 1 === $column ? implode( ' | ', array_slice( $cells, $column ) ) : $cell;
			$html .= "<$tag$align>" . Spans::write( $text ) . "</$tag>";
		}
		return "<tr>$html</tr>";
	}

	private static function outdent( Line $line, int $most ): string {
		return substr( $line->raw, strspn( $line->raw, ' ', 0, $most ) );
	}
}
