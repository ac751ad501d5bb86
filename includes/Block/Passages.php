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
	private int $depth = -1;

	/** @var int[] The levels of the headings that the text is under. */
	private array $above = array();

	/** @var list<Line> Each reader gives its HTML and moves `$at` past the lines that it has read, or gives null. */
	private array $lines;
	private int $at;

	/**
	 * @param int $level That of the text's top headings.
	 */
	public static function write( string $text, int $level = 3 ): string {
		$passages            = new self();
		$passages->top_level = $level;
		// A tab that indents a line counts as four spaces.
		return $passages->nested( explode( "\n", (string) preg_replace( array( '/\r\n?/', '/(?:^|\G) *+\K\t/m' ), array( "\n", '    ' ), $text ) ) );
	}

	/**
	 * @param list<string> $texts
	 * @param bool         $is_item Whether the first paragraph goes without a tag.
	 */
	private function nested( array $texts, bool $is_item = false ): string {
		$inner        = clone $this;
		$inner->above = &$this->above;
		$inner->lines = array_map( static fn( string $text ): Line => new Line( $text ), $texts );
		++$inner->depth;
		return $inner->read( $is_item );
	}

	private function read( bool $is_item ): string {
		$html      = '';
		$paragraph = array();
		for ( $this->at = 0, $count = count( $this->lines ); $this->at <= $count; $this->at += (int) ( null === $found ) ) {
			$is_first = count( $paragraph ) === $this->at;
			$line     = $this->line();
			$found    = Line::BLANK === $line->kind ? null : $this->passage( $line );
			if ( null === $found && Line::BLANK !== $line->kind ) {
				$paragraph[] = $line->text();
			} elseif ( $paragraph ) {
				$spans     = Spans::write( implode( "\n", $paragraph ) );
				$html     .= $is_item && $is_first ? $spans : "<p dir=\"auto\">$spans</p>";
				$paragraph = array();
			}
			$html .= $found;
		}
		return $html;
	}

	private function passage( Line $line ): ?string {
		if ( Line::FENCE === $line->kind && ! str_contains( $line->content(), $line->mark[0] ) ) {
			return $this->code( $line );
		}
		if ( Line::HEADING === $line->kind || Line::RULE === $line->kind ) {
			++$this->at;
			return Line::RULE === $line->kind ? '<hr>' : $this->heading( strlen( $line->mark ), $line->content() );
		}
		return ( $this->depth < self::MAX_DEPTH ? $this->quote() ?? $this->items() : null ) ?? $this->table() ?? $this->underlined_heading( $line->text() );
	}

	private function code( Line $fence ): string {
		$is_code = static fn( Line $line ): bool => ! str_starts_with( $line->mark, $fence->mark ) || '' !== $line->content();
		$code    = $this->lines_below( $is_code, $fence->spaces() );
		++$this->at;
		return '<pre dir="auto"><code>' . Spans::escape( implode( "\n", $code ) ) . '</code></pre>';
	}

	private function underlined_heading( string $text ): ?string {
		$level = $this->line( 1 )->underlines();
		// Dashes under a sentence are a rule.
		if ( ! $level || '.' === $text[-1] || Line::BLANK !== $this->line( -1 )->kind ) {
			return null;
		}
		$this->at += 2;
		return $this->heading( $level, $text );
	}

	private function heading( int $level, string $text ): string {
		$this->above   = array_filter( $this->above, static fn( int $other ): bool => $other < $level );
		$tag           = 'h' . min( 6, $this->top_level + count( $this->above ) );
		$this->above[] = $level;
		return "<$tag dir=\"auto\">" . Spans::write( $text ) . "</$tag>";
	}

	private function quote(): ?string {
		$quoted = array();
		$line   = $this->line();
		while ( Line::QUOTE === $line->kind && $line->spaces() === $line->indent ) {
			$quoted[] = (string) substr( $line->raw, $line->indent + strlen( $line->mark ) );
			$line     = $this->lines[ ++$this->at ] ?? $this->line();
		}
		return $quoted ? '<blockquote dir="auto">' . $this->nested( $quoted ) . '</blockquote>' : null;
	}

	private function items(): ?string {
		$number_of = static fn( Line $item ): ?int => strspn( $item->mark, '0123456789' ) ? (int) $item->mark : null;
		$start     = $number_of( $this->line() );
		$html      = '';
		for ( $count = 0, $item = $this->line(); Line::ITEM === $item->kind; $count++, $item = $this->line() ) {
			$number = $number_of( $item );
			// After a gap, a number out of turn starts a list of its own.
			$is_in_turn = Line::BLANK !== $this->line( -1 )->kind || $number === $start || $number === $start + $count;
			if ( ( null === $number ) !== ( null === $start ) || ! $is_in_turn ) {
				break;
			}
			$is_inside = static fn( Line $line ): bool => Line::BLANK === $line->kind || $line->spaces() > $item->spaces() + 1;
			$inside    = $this->lines_below( $is_inside, $item->spaces() + mb_strlen( $item->mark, 'UTF-8' ) );
			$html     .= '<li>' . $this->nested( array( $item->content(), ...$inside ), true ) . '</li>';
		}
		return $html ? ( null === $start ? "<ul dir=\"auto\">$html</ul>" : "<ol dir=\"auto\" start=\"$start\">$html</ol>" ) : null;
	}

	private function table(): ?string {
		$rules = $this->line( 1 )->is_table_rule() ? $this->line( 1 )->cells() : array();
		$head  = $rules ? $this->line()->cells() : array();
		if ( ! $head || count( $head ) !== count( $rules ) || preg_grep( '/^:*+-[-:]*+$/', $rules, PREG_GREP_INVERT ) ) {
			return null;
		}
		$html = ( '' === implode( '', $head ) ? '' : '<thead>' . self::row( 'th', $head, $rules ) . '</thead>' ) . '<tbody>';
		++$this->at;
		foreach ( $this->lines_below( static fn( Line $line ): bool => str_contains( $line->raw, '|' ), 0 ) as $row ) {
			$html .= self::row( 'td', ( new Line( $row ) )->cells(), $rules );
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

	/**
	 * @return list<string> The next lines that pass a test, with up to `$outdent` spaces taken off each.
	 */
	private function lines_below( callable $belongs, int $outdent ): array {
		$texts = array();
		while ( isset( $this->lines[ ++$this->at ] ) && $belongs( $this->line() ) ) {
			$texts[] = (string) substr( $this->line()->raw, min( $outdent, $this->line()->spaces() ) );
		}
		return $texts;
	}

	private function line( int $ahead = 0 ): Line {
		return $this->lines[ $this->at + $ahead ] ?? new Line( '' );
	}
}
