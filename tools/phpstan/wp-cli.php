<?php
/**
 * The parts of WP-CLI that the plugin uses, for PHPStan.
 */

// phpcs:disable

namespace {
	class WP_CLI {
		public static function add_hook( string $when, callable $callback ): void {}
		/** @param callable|object|string $command */
		public static function add_command( string $name, $command ): bool {}

		/** @return never */
		public static function error( string $message ) {}

		/** @return mixed */
		public static function get_config( string $key ) {}

		public static function warning( string $message ): void {}

		public static function success( string $message ): void {}

		public static function log( string $message ): void {}
	}
}
