<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Memory;
use EditorGuidelines\Input\Problem;

/**
 * Splits Markdown at its headings.
 */
final class MarkdownOutline {
	/** Between these, an export says in words what only JSON can carry. */
	public const OPEN_ASIDE  = '<!-- not imported -->';
	public const CLOSE_ASIDE = '<!-- /not imported -->';

	/** Says that a file's text is to be taken exactly. */
	public const EXPORTED = '<!-- exported by Editor Guidelines -->';

	/** A line that would be read as structure, after any backslashes. An export puts one more before it. */
	public const STRUCTURE = '\\\\*(?:#|```|~~~|<!--|=+ *$|-+ *$)';

	public const FENCE = '`{3,}+(?=[^`\n]*$)|~{3,}+';

	public const MAX_HEADINGS = 50000;

	/** @var list<array{level: int, title: string, line: int, text: string, id?: string}> The first is what stands above any heading. */
	public array $sections = array();

	/** @var list<string> */
	public array $warnings = array();

	public bool $has_front_matter = false;
	public bool $is_export;

	/** From the front matter. */
	public ?string $title = null;

	/** @var array<int, int> By how many levels an export moved the headings inside each section. */
	private array $shifts = array();

	/** Of the text so far, in bytes. */
	private int $size = 0;

	private bool $may_be_export;
	private bool $is_wrapped;

	/** @var array<string, int> For each fence character, the shortest fence that nothing further on closes. */
	private array $unclosed = array();

	/**
	 * @param bool $may_be_export False for one page among several, or one that has been given a title.
	 */
	public function __construct( string $markdown, bool $may_be_export = true ) {
		$this->start( 0, '', 1 );
		$offset = $this->read_front_matter( $markdown );

		// The first release's exports have no mark of their own.
		$marks               = '/^(?:' . self::EXPORTED . '|' . self::OPEN_ASIDE . '|<!-- entry: \S+ -->)[ \t]*$/m';
		$this->may_be_export = $may_be_export;
		$this->is_export     = $may_be_export && ( preg_match( $marks, $markdown ) || 0 === strpos( $markdown, MarkdownExport::title() . "\n\n## " ) );
		$this->is_wrapped    = ! $this->is_export && HardWraps::are_in( $markdown );

		$pattern = '/^(?:[ \t]{0,3}(?<fence>' . self::FENCE . ').*'
			. '|(?<aside>' . self::OPEN_ASIDE . ')[ \t]*'
			. '|(?<exported>' . self::EXPORTED . ')[ \t]*'
			. '|<!-- entry: (?<id>\S+)(?: headings: \+(?<shift>\d))? -->[ \t]*'
			. '|[ \t]{0,3}(?<hashes>#{1,6})(?:[ \t]|\xC2\xA0)++(?<title>.*)'
			. '|(?:\G|(?<![^\n]\n))[ \t]{0,3}(?<underlined>[^\s>*|\\\\-].{0,200})\n[ \t]{0,3}(?<rule>={3,}|-{3,})[ \t]*)$/m';
		$line    = Fault::line_of( $markdown, $offset );
		while ( preg_match( $pattern, $markdown, $found, PREG_OFFSET_CAPTURE | PREG_UNMATCHED_AS_NULL, $offset ) ) {
			$part  = array_map( static fn( array $group ): ?string => $group[0], $found );
			$start = $found[0][1];
			$end   = $start + strlen( (string) $part[0] );
			$line += substr_count( $markdown, "\n", $offset, $start - $offset );
			$this->add_prose( $this->take( $markdown, $offset, $start ) );

			if ( $part['fence'] ) {
				$end = $this->add_code( $markdown, $part['fence'], $start, $end, $line );
			} elseif ( $part['aside'] ) {
				$end = self::end_of( $markdown, self::CLOSE_ASIDE, $end );
				if ( null === $end ) {
					throw self::cut_short( $line );
				}
				$this->warnings[] = Fault::at( $line, __( 'Checks and settings that are put in words were left out. A JSON export carries them.', 'editor-guidelines' ) );
			} elseif ( $part['id'] ) {
				$this->sections[ count( $this->sections ) - 1 ]['id'] = $part['id'];
				$this->shifts[ count( $this->sections ) - 1 ]         = (int) $part['shift'];
			} elseif ( ! $part['exported'] ) {
				$level = $part['hashes'] ? strlen( $part['hashes'] ) : 1 + (int) ( '-' === ( $part['rule'][0] ?? '' ) );
				$this->start( $level, CsvRows::trim( (string) preg_replace( '/ #+ *$/', '', $part['title'] ?? $part['underlined'] ?? '' ) ), $line );
			}
			$line  += substr_count( $markdown, "\n", $start, $end - $start );
			$offset = $end;
		}
		$this->add_prose( $this->take( $markdown, $offset, strlen( $markdown ) ) );
	}

	/**
	 * @return Chapter One with no title, which holds the rest.
	 */
	public function tree(): Chapter {
		$open = array();
		foreach ( $this->sections as $place => $section ) {
			$chapter        = new Chapter( $section['title'], $section['level'], $section['text'] );
			$chapter->line  = $section['line'];
			$chapter->id    = $section['id'] ?? null;
			$chapter->shift = $this->shifts[ $place ] ?? 0;
			$open           = array_filter( $open, static fn( Chapter $above ): bool => $above->level < $chapter->level );
			if ( $open ) {
				end( $open )->children[] = $chapter;
			}
			$open[] = $chapter;
		}
		return $open[0];
	}

	/**
	 * @return int Where the text starts.
	 */
	private function read_front_matter( string $markdown ): int {
		if ( ! preg_match( '/^\s*+(---|\+\+\+)[ \t]*\n(?=(?:#.*\n|\n){0,9}[\w.-]+ ?[:=])((?s).*?)\n\1[ \t]*(?:\n|$)/D', $markdown, $found ) ) {
			return 0;
		}
		$this->has_front_matter = true;
		if ( preg_match( '/^title ?[:=][ \t]*(?:[>|][-+]?\s+)?(?|"(.+)"|\'(.+)\'|([^\s"\'].*?))[ \t]*$/mi', $found[2], $title ) ) {
			$this->title = str_replace( array( '\"', "''" ), array( '"', "'" ), $title[1] );
		}
		return strlen( $found[0] );
	}

	/**
	 * A fence that is never closed becomes text, so that it does not swallow the rest of the page.
	 *
	 * @return int Where the code ends.
	 */
	private function add_code( string $markdown, string $fence, int $start, int $opened, int $line ): int {
		$length = strlen( $fence );
		$end    = $length < ( $this->unclosed[ $fence[0] ] ?? 1000 ) ? self::end_of( $markdown, "[ \\t]{0,3}$fence+", $opened ) : null;
		if ( null !== $end ) {
			$this->add( self::trim_lines( $this->take( $markdown, $start, $end ) ) );
			return $end;
		}
		if ( ! isset( $this->unclosed[ $fence[0] ] ) ) {
			if ( $this->may_be_export && ! $this->has_front_matter && "\n" !== substr( $markdown, -1 ) && false === strpos( $markdown, "\n#", $opened ) ) {
				throw self::cut_short( $line );
			}
			$this->warnings[] = Fault::at( $line, __( 'A block of code is opened and never closed, so it was read as text.', 'editor-guidelines' ) );
		}
		$this->unclosed[ $fence[0] ] = min( $length, $this->unclosed[ $fence[0] ] ?? 1000 );
		$this->add( '\\' . ltrim( substr( $markdown, $start, $opened - $start ) ) );
		return $opened;
	}

	/**
	 * Copies text for the guidelines. A file may be larger than they can be, since an export also has its checks in words.
	 */
	private function take( string $markdown, int $start, int $end ): string {
		$this->size += $end - $start;
		Field::size( $this->size, 'file', Limits::DOCUMENT_SIZE );
		Memory::assert_room_for_file( 4 * ( $end - $start ) );
		return substr( $markdown, $start, $end - $start );
	}

	private function start( int $level, string $title, int $line ): void {
		if ( array_push( $this->sections, compact( 'level', 'title', 'line' ) + array( 'text' => '' ) ) > self::MAX_HEADINGS ) {
			throw Fault::of( __( 'The file has too many headings.', 'editor-guidelines' ), $line );
		}
	}

	/**
	 * Spaces at the end of a line cannot be seen, and would make two copies of one file differ.
	 */
	private static function trim_lines( string $text ): string {
		return (string) preg_replace( '/(?<![ \t])[ \t]++$/m', '', $text );
	}

	private function add_prose( string $text ): void {
		$text = self::trim_lines( $this->is_wrapped ? HardWraps::join( $text ) : $text );
		$this->add( $this->may_be_export ? (string) preg_replace( '/^([ \t]{0,3})\\\\(?=' . self::STRUCTURE . ')/m', '$1', $text ) : $text );
	}

	private function add( string $text ): void {
		$this->sections[ count( $this->sections ) - 1 ]['text'] .= $text;
	}

	private static function end_of( string $markdown, string $closer, int $offset ): ?int {
		return preg_match( "%^{$closer}[ \\t]*$%m", $markdown, $found, PREG_OFFSET_CAPTURE, $offset ) ? $found[0][1] + strlen( $found[0][0] ) : null;
	}

	private static function cut_short( int $line ): Problem {
		return Fault::of( __( 'A block of code or a comment is opened and never closed. The file may be cut short.', 'editor-guidelines' ), $line );
	}
}
