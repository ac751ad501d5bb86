<?php

declare( strict_types=1 );

namespace EditorGuidelines\Cli;

use WP_CLI;

// phpcs:disable WordPress.WP.AlternativeFunctions -- A terminal.

/**
 * One line on standard error that counts posts. WP-CLI's own bar shares standard output, so it
 * runs into what is printed meanwhile, and is not shown when that goes to a file.
 */
final class Progress {
	/** In seconds. */
	private const PAUSE = 0.25;

	private int $total;
	private int $done  = 0;
	private int $width = 0;
	private float $drawn;
	private bool $is_shown;

	/**
	 * @param bool $has_open_lines Whether the output stops in the middle of a line, which this would write over.
	 */
	public function __construct( int $total, bool $has_open_lines = false ) {
		$this->total    = $total;
		$this->drawn    = microtime( true );
		$this->is_shown = stream_isatty( STDERR ) && ! WP_CLI::get_config( 'quiet' ) && ! ( $has_open_lines && stream_isatty( STDOUT ) );
	}

	public function advance( int $count = 1 ): void {
		$this->done += $count;
		if ( ! $this->is_shown || microtime( true ) < $this->drawn + self::PAUSE ) {
			return;
		}
		$total = max( $this->done, $this->total );
		/* translators: 1: A number of posts. 2: How many there are in all. */
		$line        = sprintf( __( 'Checked %1$s of %2$s…', 'editor-guidelines' ), number_format( $this->done ), number_format( $total ) );
		$this->drawn = microtime( true );
		$this->width = strlen( $line );
		fwrite( STDERR, "\r$line" );
	}

	/**
	 * Makes way for other output, until it next advances.
	 */
	public function clear(): void {
		if ( $this->width ) {
			fwrite( STDERR, "\r" . str_repeat( ' ', $this->width ) . "\r" );
			$this->width = 0;
		}
	}
}
