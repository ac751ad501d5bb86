<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Input\Problem;

/**
 * Finds a term list's delimiter and header row.
 */
final class CsvHeader {
	private const SYNONYMS = array(
		'avoid'      => "avoid|term|word|phrase|word or phrase|(?:term|word|phrase) to avoid|don'?t(?: use| say| write)?|do not(?: use| say| write)?|instead of|not|wrong|incorrect|bad|banned|forbidden|deprecated|find|from|old|replace|original|non preferred(?: term)?",
		'use'        => 'use|use instead|instead|say|write|do|prefer|preferred(?: term| word)?|replacement|replace with|with|suggestion|suggested|alternative|correct|correction|right|good|to|new|substitute|recommended|approved',
		'note'       => 'note|comment|reason|why|explanation|description|rationale|remark|message|guidance',
		'match_case' => 'match case|case sensitive',
		'forms'      => 'forms|word forms',
		'level'      => 'level|severity',
		'entry'      => 'entry',
		'off'        => 'off|turned off',
		'post_types' => 'post type',
		'only_in'    => 'only in',
		'not_in'     => 'not in',
	);

	/** How many rows of title and remarks may stand above the header. */
	private const ROWS_ABOVE = 20;

	public string $delimiter;

	/** 0 if there is no header. */
	public int $line = 0;

	/** @var array<string, int> Each known column's place. */
	public array $columns = array();

	/** @var list<string> */
	public array $cells = array();

	/**
	 * @param string[] $delimiters
	 * @return self|null The reading that finds the most columns.
	 */
	public static function find( string $text, array $delimiters ): ?self {
		$best = null;
		foreach ( $delimiters as $delimiter ) {
			$seen = 0;
			try {
				foreach ( CsvRows::split( $text, $delimiter ) as $line => $cells ) {
					$header = self::read( $delimiter, $line, $cells );
					// The first row with two known columns settles it. One alone may be a title, such as "Terms".
					if ( isset( $header->columns['avoid'] ) && count( $header->columns ) > count( $best->columns ?? array() ) ) {
						$best = $header;
					}
					if ( ++$seen > self::ROWS_ABOVE || ( $best === $header && count( $header->columns ) > 1 ) ) {
						break;
					}
				}
			} catch ( Problem $wrong_delimiter ) {
				continue;
			}
		}
		return $best;
	}

	/**
	 * For cells copied from a spreadsheet without their header.
	 */
	public static function assumed(): self {
		return self::read( "\t", 0, array( 'avoid', 'use', 'note' ) );
	}

	public static function column_of( string $cell ): ?string {
		$name = trim( (string) preg_replace( '/\(.*\)|[\s_*:.-]+/', ' ', Words::key( mb_substr( $cell, 0, 60 ) ) ) );
		$name = str_replace( array( 'terms ', 'words ', 'phrases ' ), array( 'term ', 'word ', 'phrase ' ), $name );
		$key  = array_find_key( self::SYNONYMS, static fn( string $names ): bool => 1 === preg_match( "/^(?:$names)s?$/D", $name ) );
		return null === $key ? null : (string) $key;
	}

	/**
	 * @param list<string> $cells
	 */
	private static function read( string $delimiter, int $line, array $cells ): self {
		$header            = new self();
		$header->delimiter = $delimiter;
		$header->line      = $line;
		$header->cells     = $cells;
		foreach ( array_filter( array_map( array( self::class, 'column_of' ), array_filter( $cells ) ) ) as $place => $column ) {
			// Our own name for a column outranks a synonym.
			if ( ! isset( $header->columns[ $column ] ) || ( 0 === strcasecmp( $cells[ $place ], $column ) && 0 !== strcasecmp( $cells[ $header->columns[ $column ] ], $column ) ) ) {
				$header->columns[ $column ] = $place;
			}
		}
		// Alone, that column has the replacement. Beside another that has, it has further ones.
		$further = array_find_key( $cells, static fn( string $cell ): bool => 0 === strcasecmp( $cell, 'alternatives' ) );
		$use     = array_find_key( $cells, static fn( string $cell, int $place ): bool => $place !== $further && 'use' === self::column_of( $cell ) );
		if ( null !== $further && null !== $use ) {
			$header->columns['use']          = $header->columns['use'] === $further ? (int) $use : $header->columns['use'];
			$header->columns['alternatives'] = (int) $further;
		}
		return $header;
	}
}
