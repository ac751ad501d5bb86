<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Guidelines\Line;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Memory;
use EditorGuidelines\Input\Problem;

/**
 * Splits a Markdown file into chapters.
 */
final class MarkdownOutline {
	/** Between these, an export says in words what only JSON can carry. */
	public const OPEN_ASIDE  = '<!-- not imported -->';
	public const CLOSE_ASIDE = '<!-- /not imported -->';

	/** Says that a file's text is to be taken exactly. */
	public const EXPORTED = '<!-- exported by Editor Guidelines -->';

	/** A line that would be read as structure, after any backslashes. An export puts one more before it. */
	public const STRUCTURE = '\\\\*(?:#|```|~~~|<!--|=+ *$|-+ *$)';

	/** A heading or a fence that is indented further belongs to the text around it. */
	public const MAX_INDENT   = 3;
	public const MAX_HEADINGS = 50000;

	/** The lines that an export adds. The first release's exports have no EXPORTED. */
	private const COMMENT = '/^(?:' . self::EXPORTED . '|' . self::OPEN_ASIDE . '|<!-- entry: (?<id>\S+)(?: headings: \+(?<shift>\d))? -->)[ \t]*$/m';

	/** How a line opens that may be a heading, its underline, a fence or a comment. */
	private const OPENING = '#++(?:[ \t]|\xC2\xA0)|===|---|<!--|' . Line::FENCE;

	/** The end of a text that an underline would make a heading of. */
	private const UNDERLINED = '/\n\n([ \t]{0,3}[^\s>*|\\\\-].{0,200})\n$/D';

	/** @var list<string> */
	public array $warnings = array();

	public bool $has_front_matter = false;
	public bool $is_export;

	/** From the front matter. */
	public ?string $title = null;

	/** @var list<Chapter> Not yet nested. The first is what stands above any heading, and the last is the one being read. */
	private array $chapters = array();
	private Chapter $chapter;

	/** @var array<string, true> The characters of the fences that have had a warning. */
	private array $unclosed = array();

	/** Of the text so far, in bytes. */
	private int $size = 0;

	private bool $may_be_export;
	private bool $is_wrapped;

	/**
	 * @param bool $may_be_export False for one page among several, or one that has been given a title.
	 */
	public function __construct( string $markdown, bool $may_be_export = true ) {
		$has_our_title       = str_starts_with( $markdown, MarkdownExport::title() . "\n\n## " );
		$this->may_be_export = $may_be_export;
		$this->is_export     = $may_be_export && ( $has_our_title || preg_match( self::COMMENT, $markdown ) );
		$this->is_wrapped    = ! $this->is_export && HardWraps::are_in( $markdown );
		$this->start( 0, '', 1 );
		$this->read( $markdown, $this->read_front_matter( $markdown ) );
	}

	/**
	 * @return Chapter One with no title, which holds the rest.
	 */
	public function tree(): Chapter {
		$open = array();
		foreach ( $this->chapters as $chapter ) {
			$open   = array_filter( $open, static fn( Chapter $above ): bool => $above->level < $chapter->level );
			$parent = end( $open );
			$open[] = clone $chapter;
			if ( $parent ) {
				$parent->children[] = end( $open );
			}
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

	private function read( string $markdown, int $first ): void {
		$done                     = $first;
		list( $number, $counted ) = array( 1, 0 );
		foreach ( Line::all_in( $markdown, self::MAX_INDENT, self::OPENING, $first ) as $start => $line ) {
			$number += substr_count( $markdown, "\n", $counted, $start - $counted );
			$counted = $start;
			if ( $start < $done ) {
				continue;
			}
			$end   = $start + strlen( $line->raw );
			$line  = $line->as_meant();
			$from  = max( $done, $start - 210 );
			$above = ( $from === $first ? "\n\n" : '' ) . substr( $markdown, $from, $start - $from );
			if ( $line->underlines() && preg_match( self::UNDERLINED, $above, $title ) ) {
				$this->add_prose( $this->take( $markdown, $done, $start - strlen( "$title[1]\n" ) ) );
				$this->start( $line->underlines(), (string) preg_replace( '/ #+ *$/', '', $title[1] ), $number - 1 );
				$done = $end;
			} elseif ( in_array( $line->kind, array( Line::HEADING, Line::CODE, Line::FENCE ), true ) || preg_match( self::COMMENT, $line->raw ) ) {
				$this->add_prose( $this->take( $markdown, $done, $start ) );
				$done = $this->add_structure( $markdown, $line, $end, $number );
			}
		}
		$this->add_prose( $this->take( $markdown, $done, strlen( $markdown ) ) );
	}

	/**
	 * @param int $end Where the line ends.
	 * @return int Where the text goes on.
	 */
	private function add_structure( string $markdown, Line $line, int $end, int $number ): int {
		if ( Line::HEADING === $line->kind ) {
			$this->start( strlen( $line->mark ), $line->content(), $number );
		} elseif ( Line::CODE === $line->kind ) {
			$this->chapter->text .= self::trim_lines( $this->take( $markdown, $end - strlen( $line->raw ), $end ) );
		} elseif ( Line::FENCE === $line->kind ) {
			if ( ! isset( $this->unclosed[ $line->mark[0] ] ) ) {
				if ( $this->may_be_export && ! $this->has_front_matter && ! str_ends_with( $markdown, "\n" ) && false === strpos( $markdown, "\n#", $end ) ) {
					throw self::cut_short( $number );
				}
				$this->warnings[] = Fault::at( $number, __( 'A block of code is opened and never closed, so it was read as text.', 'editor-guidelines' ) );
			}
			// As text, it does not swallow the rest of the page.
			$this->chapter->text .= '\\' . ltrim( $line->raw );

			$this->unclosed[ $line->mark[0] ] = true;
		} elseif ( self::OPEN_ASIDE === $line->text() ) {
			if ( ! preg_match( '%^' . self::CLOSE_ASIDE . '[ \t]*$\K%m', $markdown, $found, PREG_OFFSET_CAPTURE, $end ) ) {
				throw self::cut_short( $number );
			}
			$message          = __( 'Checks and settings that are put in words were left out. A JSON export carries them.', 'editor-guidelines' );
			$this->warnings[] = Fault::at( $number, $message );
			return $found[0][1];
		} elseif ( preg_match( self::COMMENT, $line->raw, $found ) && isset( $found['id'] ) ) {
			$this->chapter->id    = $found['id'];
			$this->chapter->shift = (int) ( $found['shift'] ?? 0 );
		}
		return $end;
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
		$this->chapter       = new Chapter( CsvRows::trim( $title ), $level, '' );
		$this->chapter->line = $line;
		if ( array_push( $this->chapters, $this->chapter ) > self::MAX_HEADINGS ) {
			throw Fault::of( __( 'The file has too many headings.', 'editor-guidelines' ), $line );
		}
	}

	/**
	 * Spaces at the end of a line cannot be seen, and would make two copies of one file differ.
	 */
	public static function trim_lines( string $text ): string {
		return (string) preg_replace( '/(?<![ \t])[ \t]++$/m', '', $text );
	}

	private function add_prose( string $text ): void {
		$text = self::trim_lines( $this->is_wrapped ? HardWraps::join( $text ) : $text );

		$this->chapter->text .= $this->may_be_export ? preg_replace( '/^([ \t]{0,3})\\\\(?=' . self::STRUCTURE . ')/m', '$1', $text ) : $text;
	}

	private static function cut_short( int $line ): Problem {
		return Fault::of( __( 'A block of code or a comment is opened and never closed. The file may be cut short.', 'editor-guidelines' ), $line );
	}
}
