<?php

declare( strict_types=1 );

namespace EditorGuidelines\Cli;

use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Fixer;
use EditorGuidelines\Checks\FixWriter;
use EditorGuidelines\Checks\Inventory;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Checks\PostState;
use EditorGuidelines\Checks\Sweep;
use EditorGuidelines\Fix\Harm;
use EditorGuidelines\Fix\Target;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Site\Capabilities;
use WP_CLI;
use WP_Post;

/**
 * `wp guidelines check`.
 */
final class CheckCommand {
	private int $findings = 0;
	private int $fixes    = 0;
	private int $required = 0;
	private int $failures = 0;
	private Progress $progress;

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
	 * : How to print the findings. "table" is for reading, post by post.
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
	 * [--update-modified]
	 * : With --fix, update each fixed post's modified date, so that feeds and sitemaps show the change.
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
			$message = __( 'Required findings that remain: %1$d. Posts that could not be checked: %2$d.', 'editor-guidelines' );
			WP_CLI::error( sprintf( $message, $this->required, $this->failures ) );
		}
	}

	private function check_all( array $ids, array $options ): void {
		Published::assert_readable();
		foreach ( $ids as $id ) {
			if ( ! preg_match( '/^\d+$/D', (string) $id ) ) {
				/* translators: %s: What was given as an ID. */
				WP_CLI::error( sprintf( __( '“%s” is not a post’s ID.', 'editor-guidelines' ), $id ) );
			}
		}
		$inventory = new Inventory( wp_parse_slug_list( $options['post_type'] ?? '' ) );
		$report    = new Report( $options['format'], ! empty( $options['fix'] ), ! empty( $options['dry-run'] ) );

		$this->progress = new Progress( $ids ? count( $ids ) : $inventory->count(), 'json' === $options['format'] );

		$batches = $ids ? array_chunk( array_map( 'intval', $ids ), Sweep::BATCH ) : $inventory->batches( Sweep::BATCH );
		foreach ( Sweep::run( $batches, ! empty( $options['fix'] ) ) as $id => list( $post, $result ) ) {
			if ( $post && is_array( $result ) ) {
				$this->fix_and_report( $post, $result, $options, $report );
			} elseif ( $result instanceof Problem && ( $post || $ids ) ) {
				// Other people's posts are passed over, unless they were asked for.
				$this->fail( $id, $result );
			}
			$this->progress->advance();
		}
		$this->progress->clear();
		$report->finish();
	}

	/**
	 * @param list<Finding> $findings
	 */
	private function fix_and_report( WP_Post $post, array $findings, array $options, Report $report ): void {
		$remaining = $findings;
		$made      = array();
		try {
			$state = PostState::of( $post );
			$fixes = $this->safe_fixes( $post, $state, $findings );
			if ( $fixes && empty( $options['dry-run'] ) ) {
				FixWriter::save( $post, Fixer::apply( $state->texts, array_values( $fixes ) ), ! empty( $options['update-modified'] ) );
				$made      = $fixes;
				$remaining = Posts::check( Posts::editable( $post->ID ) );
			}
			$made = $fixes;
		} catch ( Problem $problem ) {
			$this->fail( $post->ID, $problem );
		}

		if ( $findings ) {
			$this->progress->clear();
		}
		foreach ( $findings as $number => $finding ) {
			$fixed = isset( $made[ $number ] );
			$report->add( array( 'post' => $post->ID ) + $finding->to_array() + ( empty( $options['fix'] ) ? array() : compact( 'fixed' ) ) );
			$this->fixes += (int) $fixed;
		}
		$this->findings += count( $findings );
		$this->required += count( array_filter( $remaining, static fn( Finding $finding ): bool => $finding->is_required() ) );
	}

	/**
	 * @param list<Finding> $findings
	 * @return array<int, Finding> Those to fix, by their place in the list. It says why any other is left.
	 */
	private function safe_fixes( WP_Post $post, PostState $state, array $findings ): array {
		$fixes = array_filter( $findings, static fn( Finding $finding ): bool => (bool) $finding->edits );
		if ( $fixes && Target::is_open( $post ) ) {
			$this->warn( $post->ID, __( 'Someone has it open in the editor, so it was not fixed.', 'editor-guidelines' ) );
			return array();
		}
		$harmful = ( new Harm( $state ) )->among( $fixes );
		if ( $harmful ) {
			/* translators: %d: A number. */
			$message = __( 'Fixes that were left, as they would break a required guideline: %d.', 'editor-guidelines' );
			$this->warn( $post->ID, sprintf( $message, count( $harmful ) ) );
		}
		return array_diff_key( $fixes, $harmful );
	}

	private function fail( int $id, Problem $problem ): void {
		$this->warn( $id, $problem->getMessage() );
		++$this->failures;
	}

	private function warn( int $id, string $message ): void {
		$this->progress->clear();
		WP_CLI::warning( "#$id: $message" );
	}
}
