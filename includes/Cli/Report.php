<?php

declare( strict_types=1 );

namespace EditorGuidelines\Cli;

use EditorGuidelines\Transfer\Csv;

use function WP_CLI\Utils\format_items;

/**
 * Prints findings as they come, so that a large site needs no more memory than a small one.
 */
final class Report {
	private const COLUMNS = array( 'post', 'level', 'check', 'block', 'path', 'text', 'replacement', 'message' );

	/** A table has to be laid out whole, so a long one is printed in parts. */
	private const TABLE_ROWS = 500;

	private string $format;

	/** @var string[] */
	private array $columns;

	private array $rows = array();
	private int $count  = 0;

	public function __construct( string $format, bool $is_fixing ) {
		$this->format  = $format;
		$this->columns = $is_fixing ? array_merge( self::COLUMNS, array( 'fixed' ) ) : self::COLUMNS;
		if ( 'table' !== $format ) {
			Commands::write( 'json' === $format ? '[' : Csv::line( $this->columns ) );
		}
	}

	public function add( array $finding ): void {
		if ( 'json' === $this->format ) {
			Commands::write( ( $this->count++ ? ",\n" : "\n" ) . Commands::json( $finding, 0 ) );
			return;
		}
		$cells = array(
			'block' => $finding['block'] ?? $finding['field'],
			'path'  => implode( '/', $finding['path'] ),
			'fixed' => empty( $finding['fixed'] ) ? 'no' : 'yes',
		) + $finding;
		if ( isset( $finding['pattern'] ) ) {
			/* translators: 1: A synced pattern's title. 2: Its ID. 3: What is wrong. */
			$cells['message'] = sprintf( __( 'In the pattern “%1$s” (#%2$d): %3$s', 'editor-guidelines' ), $finding['pattern']['title'], $finding['pattern']['id'], $finding['message'] );
		}
		$row = array_map( 'strval', wp_array_slice_assoc( $cells + array( 'replacement' => '' ), $this->columns ) );
		if ( 'csv' === $this->format ) {
			Commands::write( Csv::line( $row ) );
			return;
		}
		$row['text'] = mb_strlen( $row['text'] ) > 60 ? mb_substr( $row['text'], 0, 59 ) . '…' : $row['text'];
		if ( array_push( $this->rows, $row ) >= self::TABLE_ROWS ) {
			$this->finish();
		}
	}

	public function finish(): void {
		if ( 'json' === $this->format ) {
			Commands::write( $this->count ? "\n]\n" : "]\n" );
		} elseif ( $this->rows ) {
			format_items( 'table', $this->rows, $this->columns );
			$this->rows = array();
		}
	}
}
