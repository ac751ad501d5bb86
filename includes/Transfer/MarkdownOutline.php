<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

/**
 * Splits Markdown at its headings.
 */
final class MarkdownOutline {
	/** Between these, an export says in words what only JSON can carry. */
	public const OPEN_ASIDE  = '<!-- not imported -->';
	public const CLOSE_ASIDE = '<!-- /not imported -->';

	/** A line that would be read as structure, after any backslashes. An export puts one more before it. */
	public const STRUCTURE = '\\\\*(?:#|```|~~~|<!--|=+ *$|-+ *$)';

	private const MAX_HEADINGS = 20000;

	/** @var list<array{level: int, title: string, line: int, text: string, id?: string}> The first is what stands above any heading. */
	public array $sections = array();

	/** @var list<string> */
	public array $warnings = array();

	public function __construct( string $markdown ) {
		$this->start( 0, '', 1 );
		$offset = 0;
		if ( preg_match( '/^\s*---\n(?=[\w-]+:).*?\n---[ \t]*(?:\n|$)/sD', $markdown, $found ) ) {
			$offset           = strlen( $found[0] );
			$this->warnings[] = Fault::at( 1, __( 'The front matter was left out.', 'editor-guidelines' ) );
		}

		$pattern = '/^(?:[ \t]{0,3}(?<fence>`{3,}+(?=[^`\n]*$)|~{3,}+).*'
			. '|(?<aside>' . self::OPEN_ASIDE . ')[ \t]*'
			. '|<!-- entry: (?<id>\S+) -->[ \t]*'
			. '|[ \t]{0,3}(?<hashes>#{1,6})(?:[ \t]|\xC2\xA0)++(?<title>.*)'
			. '|(?:\G|(?<![^\n]\n))[ \t]{0,3}(?<underlined>[^\s>*\\\\-].{0,200})\n[ \t]{0,3}(?<rule>={3,}|-{3,})[ \t]*)$/m';
		$line    = Fault::line_of( $markdown, $offset );
		while ( preg_match( $pattern, $markdown, $found, PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL, $offset ) ) {
			$part  = array_map( static fn( array $group ): ?string => $group[0], $found );
			$start = $found[0][1];
			$end   = $start + strlen( (string) $part[0] );
			$line += substr_count( substr( $markdown, $offset, $start - $offset ), "\n" );
			$this->add_prose( substr( $markdown, $offset, $start - $offset ) );

			if ( $part['fence'] ) {
				$end = self::end_of( $markdown, "[ \\t]{0,3}{$part['fence']}+", $end, $line );
				$this->add( substr( $markdown, $start, $end - $start ) );
			} elseif ( $part['aside'] ) {
				$end              = self::end_of( $markdown, self::CLOSE_ASIDE, $end, $line );
				$this->warnings[] = Fault::at( $line, __( 'Checks and settings that are put in words were left out. A JSON export carries them.', 'editor-guidelines' ) );
			} elseif ( $part['id'] ) {
				$this->sections[ count( $this->sections ) - 1 ]['id'] = $part['id'];
			} else {
				$level = $part['hashes'] ? strlen( $part['hashes'] ) : 1 + (int) ( '-' === ( $part['rule'][0] ?? '' ) );
				$this->start( $level, CsvRows::trim( (string) preg_replace( '/ #+ *$/', '', $part['title'] ?? $part['underlined'] ?? '' ) ), $line );
			}
			$line  += substr_count( substr( $markdown, $start, $end - $start ), "\n" );
			$offset = $end;
		}
		$this->add_prose( substr( $markdown, $offset ) );
	}

	private function start( int $level, string $title, int $line ): void {
		if ( array_push( $this->sections, compact( 'level', 'title', 'line' ) + array( 'text' => '' ) ) > self::MAX_HEADINGS ) {
			throw Fault::of( __( 'The file has too many headings.', 'editor-guidelines' ), $line );
		}
	}

	/**
	 * Spaces at the end of a line cannot be seen, and would make two copies of one file differ.
	 */
	private function add_prose( string $text ): void {
		$this->add( (string) preg_replace( array( '/(?<![ \t])[ \t]++$/m', '/^([ \t]{0,3})\\\\(?=' . self::STRUCTURE . ')/m' ), array( '', '$1' ), $text ) );
	}

	private function add( string $text ): void {
		$this->sections[ count( $this->sections ) - 1 ]['text'] .= $text;
	}

	private static function end_of( string $markdown, string $closer, int $offset, int $line ): int {
		if ( ! preg_match( "%^{$closer}[ \\t]*$%m", $markdown, $found, PREG_OFFSET_CAPTURE, $offset ) ) {
			throw Fault::of( __( 'A block of code or a comment is opened and never closed. The file may be cut short.', 'editor-guidelines' ), $line );
		}
		return $found[0][1] + strlen( $found[0][0] );
	}
}
