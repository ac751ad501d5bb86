<?php

declare( strict_types=1 );

namespace EditorGuidelines\Guidelines;

use Generator;

/**
 * Says what a line of Markdown is. Whatever reads a guideline or a guide's file on the server starts from here.
 */
final class Line {
	/** Each kind of line is the pattern of the mark that opens it. The order is that in which they are tried. */
	public const BLANK   = '$';
	public const FENCE   = '`{3,}+(?![^`\n]*+`)|~{3,}+';
	public const HEADING = '#{1,6}(?=[ \t]++.)';
	public const RULE    = '(?=(?:[-*_] *+){3})(?:[- ]++|[* ]++|[_ ]++)[ \t]*+$';
	public const ITEM    = '(?:[-*+]|•|[0-9]{1,3}[.)])[ \t]++(?=.)';

	/** ">5 items" and ">= 5" are comparisons. */
	public const QUOTE = '>(?![0-9=]) ?';
	public const TEXT  = '';

	/** A whole block of code with both its fences, which all_in() gives as one line. */
	public const CODE = 'code';

	private const KINDS = array( self::BLANK, self::FENCE, self::HEADING, self::RULE, self::ITEM, self::QUOTE, self::TEXT );

	/** A longer fence is never closed, as its closer would not fit in a pattern. */
	private const LONGEST_FENCE = 1000;

	public string $raw;
	public string $kind;
	public string $mark;

	/** How many spaces and tabs it starts with. */
	public int $indent;

	public function __construct( string $raw ) {
		static $pattern;
		$pattern ??= '/\G(?:(' . implode( ')|(', self::KINDS ) . '))/';

		$this->raw    = $raw;
		$this->indent = strspn( $raw, " \t" );
		preg_match( $pattern, $raw, $found, 0, $this->indent );
		$this->mark = $found[0];
		$this->kind = self::KINDS[ count( $found ) - 2 ];
	}

	/**
	 * @param string $markdown With "\n" between its lines.
	 * @param int    $deepest  How far a fence may be indented.
	 * @param string $opening  A pattern that passes over the lines that do not open with it, of which a file may have millions.
	 * @return Generator<int, self> By the offset of each. A FENCE is one that is never closed.
	 */
	public static function all_in( string $markdown, int $deepest = 1000, string $opening = '', int $offset = 0 ): Generator {
		// For each character, the shortest fence that nothing further on closes.
		$unclosed = array_fill_keys( array( '`', '~' ), self::LONGEST_FENCE );
		$wanted   = '/(?<![^\n])[ \t]{0,' . $deepest . "}(?:$opening).*+/";
		while ( preg_match( $wanted, $markdown, $found, PREG_OFFSET_CAPTURE, $offset ) ) {
			$line   = new self( $found[0][0] );
			$offset = $found[0][1];
			$end    = $offset + strlen( $line->raw );
			if ( self::FENCE === $line->kind && $line->indent > $deepest ) {
				$line->kind = self::TEXT;
			} elseif ( self::FENCE === $line->kind && strlen( $line->mark ) < $unclosed[ $line->mark[0] ] ) {
				if ( preg_match( '/^[ \t]{0,' . $deepest . '}' . $line->mark . '++[ \t]*+$\K/m', $markdown, $found, PREG_OFFSET_CAPTURE, $end ) ) {
					$end        = $found[0][1];
					$line->kind = self::CODE;
					$line->raw  = substr( $markdown, $offset, $end - $offset );
				} else {
					$unclosed[ $line->mark[0] ] = strlen( $line->mark );
				}
			}
			yield $offset => $line;
			$offset = $end + 1;
		}
	}

	/**
	 * As its writer meant it, if a no-break space follows its mark.
	 */
	public function as_meant(): self {
		$gap   = self::TEXT === $this->kind ? strpos( substr( $this->raw, $this->indent, 8 ), "\u{A0}" ) : false;
		$meant = $gap ? new self( substr_replace( $this->raw, ' ', $this->indent + $gap, 2 ) ) : $this;
		return self::TEXT === $meant->kind ? $this : $meant;
	}

	public function spaces(): int {
		return strspn( $this->raw, ' ' );
	}

	public function text(): string {
		return trim( $this->raw, " \t" );
	}

	/**
	 * What follows the mark. A heading may end with hashes too.
	 */
	public function content(): string {
		$content = (string) substr( $this->text(), strlen( $this->mark ) );
		$content = trim( self::HEADING === $this->kind ? (string) preg_replace( '/ #++$/', '', $content ) : $content, " \t" );
		return '' === $content && self::HEADING === $this->kind ? $this->text() : $content;
	}

	/**
	 * @return int The level of the heading that it makes of the line above, or 0.
	 */
	public function underlines(): int {
		return preg_match( '/^[ \t]*+(?:={3,}+|(-){3}-*+)[ \t]*+$/', $this->raw, $found ) ? count( $found ) : 0;
	}

	/**
	 * Whether it is the row of dashes under a table's header.
	 */
	public function is_table_rule(): bool {
		return str_contains( $this->raw, '-' ) && str_contains( $this->raw, '|' ) && '' === trim( $this->raw, "|:- \t" );
	}

	/**
	 * @return list<string> Those that it has as a table's row. None if it has no bar.
	 */
	public function cells(): array {
		$cells = str_contains( $this->raw, '|' ) ? explode( '|', str_replace( '\|', "\r", $this->text() ) ) : array( '' );
		$cells = array_slice( $cells, '' === $cells[0] ? 1 : 0, '' === end( $cells ) ? -1 : null );
		return array_map( static fn( string $cell ): string => strtr( trim( $cell, " \t" ), "\r", '|' ), $cells );
	}
}
