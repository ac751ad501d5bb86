<?php

declare( strict_types=1 );

namespace EditorGuidelines\Cli;

use EditorGuidelines\Transfer\Csv;

/**
 * Prints findings as they come, so that a large site needs no more memory than a small one.
 */
final class Report {
	private const COLUMNS = array( 'post', 'level', 'check', 'block', 'path', 'text', 'replacement', 'message' );

	private string $format;
	private Page $page;

	/** @var string[] */
	private array $columns;

	private int $count = 0;

	public function __construct( string $format, bool $is_fixing, bool $is_dry = false ) {
		$this->format  = $format;
		$this->page    = new Page( $is_dry );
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
		if ( 'table' === $this->format ) {
			Commands::write( $this->page->finding( $finding ) );
			++$this->count;
			return;
		}
		$cells = array(
			'block' => $finding['block'] ?? $finding['field'],
			'path'  => implode( '/', $finding['path'] ),
			'fixed' => empty( $finding['fixed'] ) ? 'no' : 'yes',
		) + $finding;
		if ( isset( $finding['pattern'] ) ) {
			/* translators: 1: A synced pattern's title. 2: Its ID. 3: What is wrong. */
			$in_pattern       = __( 'In the pattern “%1$s” (#%2$d): %3$s', 'editor-guidelines' );
			$cells['message'] = sprintf( $in_pattern, $finding['pattern']['title'], $finding['pattern']['id'], $finding['message'] );
		}
		Commands::write( Csv::line( array_map( 'strval', wp_array_slice_assoc( $cells + array( 'replacement' => '' ), $this->columns ) ) ) );
	}

	public function finish(): void {
		if ( 'json' === $this->format ) {
			Commands::write( $this->count ? "\n]\n" : "]\n" );
		} elseif ( 'table' === $this->format && $this->count ) {
			Commands::write( "\n" );
		}
	}
}
