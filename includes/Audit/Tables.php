<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Input\Problem;

// phpcs:disable WordPress.DB.DirectDatabaseQuery, WordPress.DB.PreparedSQL

/**
 * The tables that keep each post's results. All that is in them can be made again.
 */
final class Tables {
	/** Holds the tables' edition, and a random epoch. Results of another epoch are out of date. */
	private const OPTION  = 'editor_guidelines_audit';
	private const EDITION = 2;

	/** A row for each post. `stamp` names the rules that it was checked by, and is empty while it waits. */
	public static function posts(): string {
		return $GLOBALS['wpdb']->prefix . 'editor_guidelines_posts';
	}

	/** A row for each rule or term that a post has findings of. */
	public static function findings(): string {
		return $GLOBALS['wpdb']->prefix . 'editor_guidelines_findings';
	}

	/** A row for each synced pattern or featured image that a post's results depend on. */
	public static function uses(): string {
		return $GLOBALS['wpdb']->prefix . 'editor_guidelines_uses';
	}

	/**
	 * Null until the tables exist.
	 */
	public static function epoch(): ?string {
		$state = (array) get_option( self::OPTION, array() );
		return self::EDITION === ( $state['edition'] ?? null ) ? (string) $state['epoch'] : null;
	}

	public static function ensure(): string {
		return self::epoch() ?? self::install();
	}

	/**
	 * Makes any table that is missing, and starts a new epoch.
	 */
	public static function install(): string {
		global $wpdb;
		// @phpstan-ignore requireOnce.fileNotFound (WordPress is not there when the code is analysed.)
		require_once ABSPATH . 'wp-admin/includes/upgrade.php';
		list( $posts, $findings, $uses, $options ) = array( self::posts(), self::findings(), self::uses(), $wpdb->get_charset_collate() );

		// Another request may be making them too, so only the outcome counts.
		$was_quiet = $wpdb->suppress_errors();
		dbDelta(
			array(
				"CREATE TABLE $posts (
					post_id bigint(20) unsigned NOT NULL,
					stamp varchar(12) NOT NULL DEFAULT '',
					claim varchar(12) NOT NULL DEFAULT '',
					claimed bigint(20) NOT NULL DEFAULT 0,
					tries int(11) NOT NULL DEFAULT 0,
					failed int(11) NOT NULL DEFAULT 0,
					findings int(11) NOT NULL DEFAULT 0,
					required int(11) NOT NULL DEFAULT 0,
					warning int(11) NOT NULL DEFAULT 0,
					suggestion int(11) NOT NULL DEFAULT 0,
					PRIMARY KEY  (post_id),
					KEY standing (stamp,findings,failed)
				) $options",
				"CREATE TABLE $findings (
					stamp varchar(12) NOT NULL,
					rule_id varchar(12) NOT NULL,
					post_id bigint(20) unsigned NOT NULL,
					findings int(11) NOT NULL DEFAULT 0,
					fixable int(11) NOT NULL DEFAULT 0,
					ignored int(11) NOT NULL DEFAULT 0,
					required int(11) NOT NULL DEFAULT 0,
					warning int(11) NOT NULL DEFAULT 0,
					suggestion int(11) NOT NULL DEFAULT 0,
					PRIMARY KEY  (stamp,rule_id,post_id),
					KEY post_id (post_id)
				) $options",
				"CREATE TABLE $uses (
					used_id bigint(20) unsigned NOT NULL,
					post_id bigint(20) unsigned NOT NULL,
					PRIMARY KEY  (used_id,post_id),
					KEY post_id (post_id)
				) $options",
			)
		);
		$exists = false !== $wpdb->query( "SELECT 1 FROM $posts, $findings, $uses LIMIT 1" );
		$wpdb->suppress_errors( $was_quiet );
		return $exists ? self::renew() : self::fail();
	}

	/**
	 * Puts every result out of date.
	 */
	public static function renew(): string {
		global $wpdb;
		$state = array(
			'edition' => self::EDITION,
			'epoch'   => self::token(),
		);

		$was_quiet = $wpdb->suppress_errors();
		$is_stored = update_option( self::OPTION, $state, false );
		$wpdb->suppress_errors( $was_quiet );
		if ( ! $is_stored ) {
			throw Problem::database( __( 'The audit could not start again, as the database cannot be written to.', 'editor-guidelines' ) );
		}
		return $state['epoch'];
	}

	public static function token(): string {
		return bin2hex( random_bytes( 6 ) );
	}

	public static function list_of( array $ids ): string {
		return '(' . implode( ',', array_map( 'intval', $ids ? $ids : array( 0 ) ) ) . ')';
	}

	/**
	 * Runs a prepared query, so that a failure cannot pass for an empty answer.
	 *
	 * @return list<array>
	 */
	public static function query( string $sql ): array {
		global $wpdb;
		$was_quiet = $wpdb->suppress_errors();
		$rows      = $wpdb->get_results( $sql, ARRAY_A );
		$wpdb->suppress_errors( $was_quiet );
		return $wpdb->last_error ? self::fail() : array_values( (array) $rows );
	}

	/**
	 * @return list<int> The one column that a query selects.
	 */
	public static function ids( string $sql ): array {
		return array_map( static fn( array $row ): int => (int) current( $row ), self::query( $sql ) );
	}

	/**
	 * @param list<string> $tables
	 * @return list<string> Those to drop with a site of a network, and ours.
	 */
	public static function drop_with_site( array $tables ): array {
		return array_merge( $tables, array( self::posts(), self::findings(), self::uses() ) );
	}

	/**
	 * @return never
	 */
	private static function fail() {
		$message = __( 'The database could not read or keep the audit’s results. Checking all posts again makes its tables anew.', 'editor-guidelines' );
		throw Problem::database( $message );
	}
}
