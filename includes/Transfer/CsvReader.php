<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Checks\Definition;
use EditorGuidelines\Checks\Types\Terms;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Prose\Columns;

/**
 * Reads a term list from CSV, TSV or cells pasted from a spreadsheet.
 */
final class CsvReader {
	/** Blank and repeated rows are not terms, but there is an end to them too. */
	private const MAX_ROWS = 2 * Limits::TERMS;

	private CsvHeader $header;
	private TermList $list;

	/** @var array<string, int> The line of each term so far. */
	private array $lines = array();

	/** @var array<string, array> Thousands of rows have the same, and a copy for each would take too much memory. */
	private array $reaches = array();

	/**
	 * @param bool $is_pasted Whether it may lack a header.
	 */
	public static function read( string $text, bool $is_pasted = false ): TermList {
		$delimiters = array( ',', ';', "\t", '|' );
		if ( preg_match( '/^"?sep=([\t -~])"?[,;\t ]*\n/i', $text, $found ) ) {
			$delimiters = array( $found[1] );
			$text       = "\n" . substr( $text, strlen( $found[0] ) );
		}
		$header = CsvHeader::find( $text, $delimiters );
		// A lone "wrong" or "old" among pasted cells is a term, unless it is the very first.
		if ( $is_pasted && ( ! $header || ( $header->line > 1 && count( $header->columns ) < 2 ) ) ) {
			$header = new CsvHeader( "\t", 0, array( 'avoid', 'use', 'note' ) );
		}
		if ( ! $header ) {
			throw Fault::of( __( 'No header row was found. Name the columns avoid, use and note; only avoid is needed.', 'editor-guidelines' ), 1 );
		}

		$reader         = new self();
		$reader->header = $header;
		$reader->list   = new TermList();
		$reader->read_rows( $text );
		return $reader->list;
	}

	private function read_rows( string $text ): void {
		$count = 0;
		foreach ( CsvRows::split( $text, $this->header->delimiter ) as $line => $cells ) {
			if ( ++$count > self::MAX_ROWS ) {
				throw Fault::of( __( 'The file has too many rows.', 'editor-guidelines' ), $line );
			}
			if ( $line < $this->header->line ) {
				$this->warn( $line, __( 'Left out, as it stands above the header.', 'editor-guidelines' ) );
			} elseif ( array( '```' ) === $cells ) {
				$this->warn( $line, __( 'Left out, as it closes a block of code.', 'editor-guidelines' ) );
			} elseif ( $line === $this->header->line ) {
				$this->read_header( $line );
			} elseif ( $this->header->line && $cells === $this->header->cells && count( $cells ) > 1 ) {
				$this->warn( $line, __( 'Left out, as it repeats the header.', 'editor-guidelines' ) );
			} else {
				try {
					$this->read_row( $line, $cells );
				} catch ( Problem $problem ) {
					throw Fault::of( $problem->getMessage(), $line );
				}
			}
		}
		if ( ! $this->lines ) {
			throw Fault::of( __( 'There are no terms below the header.', 'editor-guidelines' ), $this->header->line );
		}
		if ( isset( $line, $cells ) && $this->header->line && count( $cells ) < count( $this->header->cells ) && "\n" !== substr( $text, -1 ) ) {
			$this->warn( $line, __( 'The last row has fewer cells than the header. Check that the file is not cut short.', 'editor-guidelines' ) );
		}
	}

	private function read_header( int $line ): void {
		foreach ( array_diff_key( array_filter( $this->header->cells ), array_flip( $this->header->columns ) ) as $name ) {
			$column = Columns::named( $name );
			if ( $column && ( 0 === strcasecmp( $name, $column ) || ! $this->header->has_own_name( $column ) ) ) {
				/* translators: 1: A column's name. 2: Another column's name. 3: What both could mean, such as "avoid". */
				$message = __( 'Both “%1$s” and “%2$s” could be the %3$s column. Rename one.', 'editor-guidelines' );
				throw Fault::of( sprintf( $message, $this->header->cells[ $this->header->columns[ $column ] ], $name, $column ), $line );
			}
			/* translators: %s: A column's name. */
			$this->warn( $line, sprintf( __( 'The column “%s” was left out.', 'editor-guidelines' ), $name ) );
		}
	}

	/**
	 * @param list<string> $cells
	 */
	private function read_row( int $line, array $cells ): void {
		$filled = array_diff( $cells, array( '' ) );
		if ( array_diff_key( $filled, $this->header->cells ) ) {
			throw Fault::of( __( 'This row has more cells than the header. Put quotes around a cell that has the delimiter in it.', 'editor-guidelines' ) );
		}
		if ( in_array( '', array_intersect_key( $this->header->cells, $filled ), true ) ) {
			$this->warn( $line, __( 'What stands in a column with no name was left out.', 'editor-guidelines' ) );
		}
		$row = array_map( static fn( int $place ): string => Csv::unguard( $cells[ $place ] ?? '' ), $this->header->columns );

		$term = array( 'avoid' => Field::filled( $row['avoid'], 'avoid', Limits::LABEL ) );
		foreach ( wp_array_slice_assoc( $row, array( 'use', 'note' ) ) as $field => $cell ) {
			$term[ $field ] = Field::text( $cell, $field, 'use' === $field ? Limits::LABEL : Limits::NOTE );
		}
		if ( isset( $row['match_case'] ) ) {
			$term['match_case'] = self::is_yes( $row, 'match_case' );
		}
		if ( isset( $row['alternatives'] ) ) {
			$given                = array_map( static fn( ?string $one ): string => trim( (string) $one ), str_getcsv( $row['alternatives'], '|', '"', '' ) );
			$term['alternatives'] = Field::texts( array_values( array_diff( $given, array( '' ) ) ), 'alternatives', Terms::ALTERNATIVES );
		}
		$forms = isset( $row['forms'] ) ? self::is_yes( $row, 'forms' ) : null;
		$level = empty( $row['level'] ) ? null : Field::choice( strtolower( $row['level'] ), 'level', Definition::LEVELS );
		$entry = empty( $row['entry'] ) ? TermList::HOME : Entries::read_id( $row['entry'], 'entry' );
		$this->add( $line, $entry, $level, $forms, $this->read_reach( $row ), $term );
	}

	/**
	 * @param array<string, string> $row
	 */
	private function read_reach( array $row ): array {
		$key = (string) wp_json_encode( wp_array_slice_assoc( $row, Reach::COLUMNS ) );

		$this->reaches[ $key ] ??= ( isset( $row['off'] ) ? array( 'off' => self::is_yes( $row, 'off' ) ) : array() ) + Reach::read_limits( $row );
		return $this->reaches[ $key ];
	}

	/**
	 * @param array<string, string> $row
	 */
	private static function is_yes( array $row, string $column ): bool {
		$yes = array( 'yes', 'true', '1', 'x' );
		return in_array( Field::choice( strtolower( $row[ $column ] ), $column, array_merge( $yes, array( 'no', 'false', '0', '' ) ) ), $yes, true );
	}

	private function add( int $line, string $entry, ?string $level, ?bool $forms, array $reach, array $term ): void {
		$key     = "$entry|$level|" . wp_json_encode( $reach ) . Terms::key( $term );
		$earlier = $this->lines[ $key ] ?? null;
		if ( ! $earlier ) {
			$this->lines[ $key ]      = $line;
			$this->list->rows[ $key ] = compact( 'entry', 'level', 'forms', 'reach', 'term' );
			Field::at_most( count( $this->lines ), 'terms', Limits::TERMS );
		} elseif ( array_slice( $this->list->rows[ $key ]['term'], 1 ) === array_slice( $term, 1 ) ) {
			/* translators: %d: A line number. */
			$this->warn( $line, sprintf( __( 'Left out, as it repeats line %d.', 'editor-guidelines' ), $earlier ) );
		} else {
			/* translators: 1: A term. 2: A line number. */
			throw Fault::of( sprintf( __( '“%1$s” is also on line %2$d, with other advice. Keep one.', 'editor-guidelines' ), $term['avoid'], $earlier ) );
		}
	}

	private function warn( int $line, string $message ): void {
		$this->list->warnings[] = Fault::at( $line, $message );
	}
}
