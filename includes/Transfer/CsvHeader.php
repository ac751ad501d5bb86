<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Input\Problem;
use EditorGuidelines\Prose\Columns;

/**
 * Finds a term list's delimiter and header row.
 */
final class CsvHeader {
	/** How many rows of title and remarks may stand above the header. */
	private const ROWS_ABOVE = 20;

	public string $delimiter;

	/** 0 if there is no header. */
	public int $line;

	/** @var array<string, int> Each known column's place. */
	public array $columns = array();

	/** @var list<string> */
	public array $cells;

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
					$header = new self( $delimiter, $line, $cells );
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
	 * Whether the column that it has chosen is called by our name for it, and not by a synonym.
	 */
	public function has_own_name( string $column ): bool {
		return 0 === strcasecmp( $this->cells[ $this->columns[ $column ] ], $column );
	}

	/**
	 * @param list<string> $cells
	 */
	public function __construct( string $delimiter, int $line, array $cells ) {
		$this->delimiter = $delimiter;
		$this->line      = $line;
		$this->cells     = $cells;
		foreach ( array_filter( array_map( array( Columns::class, 'named' ), array_filter( $cells ) ) ) as $place => $column ) {
			// Our own name for a column outranks a synonym.
			if ( ! isset( $this->columns[ $column ] ) || ( 0 === strcasecmp( $cells[ $place ], $column ) && ! $this->has_own_name( $column ) ) ) {
				$this->columns[ $column ] = $place;
			}
		}
		// Alone, that column has the replacement. Beside another that has, it has further ones.
		$further = array_find_key( $cells, static fn( string $cell ): bool => 0 === strcasecmp( $cell, 'alternatives' ) );
		$use     = array_find_key( $cells, static fn( string $cell, int $place ): bool => $place !== $further && 'use' === Columns::named( $cell ) );
		if ( null !== $further && null !== $use ) {
			$this->columns['use']          = $this->columns['use'] === $further ? (int) $use : $this->columns['use'];
			$this->columns['alternatives'] = (int) $further;
		}
	}
}
