<?php

declare( strict_types=1 );

namespace EditorGuidelines\Cli;

use EditorGuidelines\Problem;
use WP_CLI;

/**
 * Registers `wp guidelines`.
 */
final class Commands {
	public static function register(): void {
		WP_CLI::add_command( 'guidelines check', new CheckCommand() );
	}

	/**
	 * Ends with an error message if the command meets a problem.
	 */
	public static function run( callable $command ): void {
		$result = Problem::guard( $command )();
		if ( is_wp_error( $result ) ) {
			WP_CLI::error( $result->get_error_message() );
		}
	}

	/**
	 * Without `--user` a command is run by the server's owner, who may do anything.
	 */
	public static function require_capability( string $capability ): void {
		if ( get_current_user_id() && ! current_user_can( $capability ) ) {
			WP_CLI::error( __( 'Sorry, this user is not allowed to do that.', 'editor-guidelines' ) );
		}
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
