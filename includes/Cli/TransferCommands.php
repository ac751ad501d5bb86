<?php

declare( strict_types=1 );

namespace EditorGuidelines\Cli;

use EditorGuidelines\Input\Limits;
use EditorGuidelines\Site\Capabilities;
use EditorGuidelines\Transfer\Exporter;
use EditorGuidelines\Transfer\Importer;
use WP_CLI;

/**
 * `wp guidelines import` and `export`.
 */
final class TransferCommands {
	/**
	 * Imports guidelines or a term list, as one published version.
	 *
	 * ## OPTIONS
	 *
	 * [<file>]
	 * : A JSON, Markdown, CSV or TSV file, what `convert` printed, or "-" for standard input.
	 *
	 * [--from-gutenberg]
	 * : In place of a file, what Gutenberg's Guidelines experiment stored on this site.
	 *
	 * [--mode=<mode>]
	 * : "merge" (the default) or "replace".
	 *
	 * [--checks]
	 * : Also add the checks that a guide's prose states, as suggestions.
	 *
	 * [--encoding=<encoding>]
	 * : The file's encoding, such as Shift_JIS, if it is not Unicode.
	 *
	 * [--dry-run]
	 * : Only show what would change.
	 *
	 * @param string[] $args
	 */
	public function import( array $args, array $options ): void {
		Commands::require_capability( Capabilities::MANAGE );
		if ( empty( $options['from-gutenberg'] ) === ! $args ) {
			WP_CLI::error( __( 'Give either a file or --from-gutenberg.', 'editor-guidelines' ) );
		}
		$is_dry      = ! empty( $options['dry-run'] );
		$adds_checks = ! empty( $options['checks'] );
		$importer    = static fn(): Importer => $args
			? Importer::file( $args[0], Commands::read( $args[0], Limits::IMPORT_SIZE ), $options['encoding'] ?? null )
			: Importer::named( Importer::GUTENBERG );
		$result      = Commands::run( static fn(): array => $importer()->run( $options['mode'] ?? 'merge', $is_dry, null, $adds_checks ) );

		foreach ( $result['warnings'] as $warning ) {
			WP_CLI::warning( $warning );
		}
		foreach ( $result['changes'] as $change ) {
			WP_CLI::log( "{$change['action']} {$change['id']}" );
		}
		if ( ! empty( $result['proposals'] ) ) {
			$label = $adds_checks
				/* translators: %d: A number. */
				? __( 'Checks read from the guide: %d.', 'editor-guidelines' )
				/* translators: %d: A number. */
				: __( 'Checks that --checks would add: %d.', 'editor-guidelines' );
			WP_CLI::log( sprintf( $label, count( $result['proposals'] ) ) );
		}
		/* translators: %d: A number. */
		$label = $is_dry ? __( 'Entries that would change: %d.', 'editor-guidelines' ) : __( 'Entries changed: %d.', 'editor-guidelines' );
		WP_CLI::success( sprintf( $label, count( $result['changes'] ) ) );
	}

	/**
	 * Prints the guidelines as a file.
	 *
	 * ## OPTIONS
	 *
	 * [--format=<format>]
	 * : "json" (the default) has everything, "markdown" is for reading, and "csv" has the terms.
	 */
	public function export( array $args, array $options ): void {
		Commands::require_capability( Capabilities::MANAGE );
		Commands::write( Commands::run( static fn(): array => Exporter::export( $options['format'] ?? 'json' ) )['content'] );
	}
}
