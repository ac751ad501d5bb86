<?php

declare( strict_types=1 );

namespace EditorGuidelines\Cli;

use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Fixer;
use EditorGuidelines\Checks\FixWriter;
use EditorGuidelines\Checks\Inventory;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Site\Capabilities;
use WP_CLI;

use function WP_CLI\Utils\make_progress_bar;

/**
 * `wp guidelines check`.
 */
final class CheckCommand {
	private const BATCH = 50;

	private int $findings = 0;
	private int $fixes    = 0;
	private int $required = 0;
	private int $failures = 0;

	/**
	 * Checks posts against the published guidelines.
	 *
	 * Exits with 1 if a required finding remains, or a post could not be checked.
	 *
	 * ## OPTIONS
	 *
	 * [<id>...]
	 * : The posts to check. By default, all.
	 *
	 * [--post_type=<types>]
	 * : Only these post types, separated by commas.
	 *
	 * [--format=<format>]
	 * : How to print the findings.
	 * ---
	 * default: table
	 * options:
	 *   - table
	 *   - json
	 *   - csv
	 * ---
	 *
	 * [--fix]
	 * : Make every replacement, and leave a revision.
	 *
	 * [--dry-run]
	 * : With --fix, show what would be fixed and save nothing.
	 *
	 * @param string[] $ids
	 */
	public function __invoke( array $ids, array $options ): void {
		Commands::require_capability( Capabilities::READ );
		Commands::run( fn() => $this->check_all( $ids, $options ) );

		if ( 'table' === $options['format'] ) {
			$summary = empty( $options['dry-run'] )
				/* translators: 1: A number of findings. 2: How many of them were fixed. */
				? __( 'Findings: %1$d. Fixed: %2$d.', 'editor-guidelines' )
				/* translators: 1: A number of findings. 2: How many of them would be fixed. */
				: __( 'Findings: %1$d. Would be fixed: %2$d.', 'editor-guidelines' );
			WP_CLI::log( sprintf( $summary, $this->findings, $this->fixes ) );
		}
		if ( $this->required || $this->failures ) {
			/* translators: 1: A number of findings. 2: A number of posts. */
			WP_CLI::error( sprintf( __( 'Required findings that remain: %1$d. Posts that could not be checked: %2$d.', 'editor-guidelines' ), $this->required, $this->failures ) );
		}
	}

	/**
	 * @param string[] $ids
	 */
	private function check_all( array $ids, array $options ): void {
		Published::assert_readable();
		foreach ( $ids as $id ) {
			if ( ! preg_match( '/^\d+$/D', (string) $id ) ) {
				/* translators: %s: What was given as an ID. */
				WP_CLI::error( sprintf( __( '“%s” is not a post’s ID.', 'editor-guidelines' ), $id ) );
			}
		}
		$inventory = new Inventory( wp_parse_slug_list( $options['post_type'] ?? '' ) );
		$progress  = make_progress_bar( __( 'Checking', 'editor-guidelines' ), $ids ? count( $ids ) : $inventory->count() );
		$report    = new Report( $options['format'], ! empty( $options['fix'] ) );

		foreach ( $ids ? array_chunk( array_map( 'intval', $ids ), self::BATCH ) : $inventory->batches( self::BATCH ) as $batch ) {
			update_meta_cache( 'post', $batch );
			foreach ( $batch as $id ) {
				try {
					if ( $ids || ! get_current_user_id() || current_user_can( 'edit_post', $id ) ) {
						$this->check_one( $id, $options, $report );
					}
				} catch ( Problem $problem ) {
					WP_CLI::warning( "#$id: " . $problem->getMessage() );
					++$this->failures;
				}
				$progress->tick();
			}
			self::free_memory();
		}
		$progress->finish();
		$report->finish();
	}

	private function check_one( int $id, array $options, Report $report ): void {
		$post      = Posts::editable( $id );
		$is_fixing = ! empty( $options['fix'] );
		$findings  = Posts::check( $post, $is_fixing );
		$remaining = $findings;
		$fixed     = Fixer::apply( Posts::fields( $post ), $findings );
		if ( empty( $options['dry-run'] ) && Posts::fields( $post ) !== $fixed ) {
			FixWriter::save( $post, $fixed );
			$remaining = Posts::check( Posts::editable( $id ) );
		}

		foreach ( $findings as $finding ) {
			$report->add( array( 'post' => $id ) + $finding->to_array() + ( $is_fixing ? array( 'fixed' => (bool) $finding->edits ) : array() ) );
			$this->fixes += (int) (bool) $finding->edits;
		}
		$this->findings += count( $findings );
		$this->required += count( array_filter( $remaining, static fn( Finding $finding ): bool => $finding->is_required() ) );
	}

	private static function free_memory(): void {
		global $wpdb;
		$wpdb->queries = array();
		if ( wp_cache_supports( 'flush_runtime' ) ) {
			wp_cache_flush_runtime();
		}
	}
}
