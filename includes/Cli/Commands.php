<?php

declare( strict_types=1 );

namespace EditorGuidelines\Cli;

use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use WP_CLI;

/**
 * Registers `wp guidelines`.
 */
final class Commands {
	public static function register(): void {
		WP_CLI::add_command( 'guidelines audit', new AuditCommand() );
		WP_CLI::add_command( 'guidelines check', new CheckCommand() );
		foreach ( array( 'get', 'set', 'context' ) as $name ) {
			WP_CLI::add_command( "guidelines $name", array( new EntryCommands(), $name ) );
		}
		foreach ( array( 'import', 'export' ) as $name ) {
			WP_CLI::add_command( "guidelines $name", array( new TransferCommands(), $name ) );
		}
	}

	/**
	 * Ends with an error message if the command meets a problem.
	 *
	 * @return mixed What the command returns.
	 */
	public static function run( callable $command ) {
		$result = Problem::guard( $command )();
		if ( is_wp_error( $result ) ) {
			WP_CLI::error( $result->get_error_message() );
		}
		return $result;
	}

	/**
	 * Without `--user` a command is run by the server's owner, who may do anything.
	 */
	public static function require_capability( string $capability ): void {
		if ( get_current_user_id() && ! current_user_can( $capability ) ) {
			WP_CLI::error( __( 'Sorry, this user is not allowed to do that.', 'editor-guidelines' ) );
		}
	}

	/**
	 * Reads a file, or standard input for "-". Of one that is too large it reads just enough for it to be refused.
	 */
	public static function read( string $file, int $limit = Limits::INPUT_SIZE ): string {
		$is_readable = '-' === $file || ( is_file( $file ) && is_readable( $file ) );
		// phpcs:ignore WordPress.WP.AlternativeFunctions -- A local file.
		$bytes = $is_readable ? file_get_contents( '-' === $file ? 'php://stdin' : $file, false, null, 0, max( 0, $limit ) + 1 ) : false;
		if ( false === $bytes ) {
			/* translators: %s: A file's path. */
			WP_CLI::error( sprintf( __( 'The file “%s” cannot be read.', 'editor-guidelines' ), $file ) );
		}
		return $bytes;
	}

	public static function write( string $text ): void {
		echo $text; // phpcs:ignore WordPress.Security.EscapeOutput -- For a terminal or a file.
	}

	/**
	 * @param mixed $value
	 */
	public static function json( $value, int $flags = JSON_PRETTY_PRINT ): string {
		return (string) wp_json_encode( $value, $flags | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE );
	}
}
