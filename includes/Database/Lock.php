<?php

declare( strict_types=1 );

namespace EditorGuidelines\Database;

use EditorGuidelines\Input\Problem;

// The options API cannot tell which of two simultaneous adds won.
// phpcs:disable WordPress.DB.DirectDatabaseQuery

/**
 * Lets one request at a time do a thing, on any of a site's web servers. A row in the options table is the lock.
 */
final class Lock {
	/** In seconds: how long to wait for it, and when to take it from a request that must have died. */
	private const PATIENCE = 20;
	private const EXPIRY   = 60;

	/** Requests that meet at the lock can make one query fail, as a deadlock. This many in a row are the database's fault. */
	private const FAILURES = 3;

	/** @var array<string, true> What this request holds, so that a hook that saves again does not wait for itself. */
	private static array $held = array();

	/**
	 * @template T
	 * @param callable(): T $action
	 * @return T
	 */
	public static function hold( string $subject, callable $action ) {
		global $wpdb;
		$table = $wpdb->options;
		$name  = 'editor_guidelines_lock_' . md5( $table . $subject );
		if ( isset( self::$held[ $name ] ) ) {
			return $action();
		}
		self::take( $name );
		self::$held[ $name ] = true;
		try {
			return $action();
		} finally {
			unset( self::$held[ $name ] );
			$wpdb->delete( $table, array( 'option_name' => $name ) );
		}
	}

	/**
	 * Adds an option unless it exists.
	 *
	 * @return int|bool 1 for the request that added it, 0 for any other, and false if the query failed.
	 */
	public static function add_option( string $name, int $value ) {
		global $wpdb;
		return $wpdb->query(
			$wpdb->prepare( "INSERT IGNORE INTO $wpdb->options ( option_name, option_value, autoload ) VALUES ( %s, %s, 'off' )", $name, $value )
		);
	}

	private static function take( string $name ): void {
		global $wpdb;
		$deadline = time() + self::PATIENCE;
		$failures = 0;
		while ( true ) {
			$added = self::add_option( $name, time() );
			if ( $added ) {
				return;
			}
			$failures = false === $added ? $failures + 1 : 0;
			if ( $failures >= self::FAILURES ) {
				throw Problem::not_saved();
			}
			if ( time() > $deadline ) {
				throw new Problem( 'editor_guidelines_busy', __( 'Someone else is saving this. Nothing was saved; try again.', 'editor-guidelines' ), 503 );
			}
			$wpdb->query( $wpdb->prepare( "DELETE FROM $wpdb->options WHERE option_name = %s AND option_value < %s", $name, time() - self::EXPIRY ) );
			usleep( random_int( 5000, 40000 ) );
		}
	}
}
