<?php

declare( strict_types=1 );

namespace EditorGuidelines\Database;

use EditorGuidelines\Input\Problem;

// phpcs:disable WordPress.DB.DirectDatabaseQuery, WordPress.DB.PreparedSQL, WordPress.DB.PreparedSQLPlaceholders

/**
 * Writes a sealed text of many megabytes within PHP's memory.
 *
 * WordPress and the database driver make up to eight copies of a query. So a long text is sent in pieces
 * to a row of its own, and one short query copies it from there, all or nothing.
 */
final class LongContent {
	private const PIECE = 1024 * 1024;

	public static function is_long( string $content ): bool {
		return strlen( $content ) > self::PIECE;
	}

	/**
	 * @param string                        $content In ASCII, which can be cut anywhere.
	 * @param callable(string, string): mixed $write   Gets SQL for the content, with one `%s`, and the value for that.
	 * @return mixed What it returns.
	 */
	public static function write( string $content, callable $write ) {
		global $wpdb;
		if ( ! self::is_long( $content ) ) {
			return $write( '%s', $content );
		}

		// Named as a transient, so that WordPress clears it away if this request dies.
		$key     = 'editor_guidelines_' . bin2hex( random_bytes( 8 ) );
		$row     = "_transient_$key";
		$timeout = "_transient_timeout_$key";
		try {
			$insert = "INSERT INTO $wpdb->options ( option_name, option_value, autoload ) VALUES ( %s, '', 'off' ), ( %s, %s, 'off' )";
			$append = "UPDATE $wpdb->options SET option_value = CONCAT( option_value, %s ) WHERE option_name = %s";
			if ( ! $wpdb->query( $wpdb->prepare( $insert, $row, $timeout, strtotime( '+1 hour' ) ) ) ) {
				throw Problem::not_saved();
			}
			for ( $offset = 0, $length = strlen( $content ); $offset < $length; $offset += self::PIECE ) {
				$wpdb->query( $wpdb->prepare( $append, substr( $content, $offset, self::PIECE ), $row ) );
			}
			if ( (int) $wpdb->get_var( $wpdb->prepare( "SELECT LENGTH( option_value ) FROM $wpdb->options WHERE option_name = %s", $row ) ) !== $length ) {
				throw self::refused();
			}
			return $write( "( SELECT option_value FROM $wpdb->options WHERE option_name = %s )", $row );
		} finally {
			$wpdb->query( $wpdb->prepare( "DELETE FROM $wpdb->options WHERE option_name IN ( %s, %s )", $row, $timeout ) );
		}
	}

	/**
	 * Completes a post that was inserted without its sealed text, or deletes it.
	 */
	public static function fill( int $id, string $content, int $menu_order ): void {
		global $wpdb;
		$update    = static fn( string $sql, string $value ) => $wpdb->query(
			$wpdb->prepare( "UPDATE $wpdb->posts SET post_content_filtered = $sql, menu_order = %d WHERE ID = %d", $value, $menu_order, $id )
		);
		$is_filled = false;
		try {
			$is_filled = self::write( $content, $update );
		} finally {
			// clean_post_cache() might read the content back.
			$is_filled ? wp_cache_delete( $id, 'posts' ) : wp_delete_post( $id, true );
		}
		if ( ! $is_filled ) {
			throw self::refused();
		}
	}

	private static function refused(): Problem {
		return Problem::database( __( 'The database would not take a text this large.', 'editor-guidelines' ) );
	}
}
