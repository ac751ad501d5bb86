<?php

declare( strict_types=1 );

namespace EditorGuidelines\Cli;

use EditorGuidelines\Audit\Indexer;
use EditorGuidelines\Audit\Summary;
use EditorGuidelines\Audit\Tables;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Site\Capabilities;
use WP_CLI;

/**
 * `wp guidelines audit`.
 */
final class AuditCommand {
	/**
	 * Brings the results that are kept for the audit up to date.
	 *
	 * It can be stopped at any time, and goes on from there.
	 *
	 * ## OPTIONS
	 *
	 * [--rebuild]
	 * : Check every post again, also those that are up to date.
	 */
	public function __invoke( array $args, array $options ): void {
		Commands::require_capability( Capabilities::MANAGE );
		$after = Commands::run(
			static function () use ( $options ): array {
				Published::assert_readable();
				if ( ! empty( $options['rebuild'] ) ) {
					Tables::install();
				}
				$before   = Summary::progress();
				$progress = new Progress( $before['total'] - $before['checked'] );
				Indexer::run( INF, array( $progress, 'advance' ) );
				$progress->clear();
				return Summary::progress();
			}
		);
		/* translators: 1: A number of posts. 2: How many have no finding. 3: How many could not be checked. */
		$summary = __( 'Posts: %1$d. Clean: %2$d. Could not be checked: %3$d.', 'editor-guidelines' );
		WP_CLI::success( sprintf( $summary, $after['checked'], $after['clean'], $after['failed'] ) );
	}
}
