<?php
/**
 * Plugin Name: Failing writes
 * Description: Makes the database refuse a request's writes to the tables that its X-Failing-Writes header matches.
 */

add_filter(
	'query',
	function ( $query ) {
		// phpcs:ignore WordPress.Security.ValidatedSanitizedInput
		$tables = $_SERVER['HTTP_X_FAILING_WRITES'] ?? '';
		if ( ! $tables || ! preg_match( "/^\s*(?:INSERT(?: IGNORE)? INTO|UPDATE|DELETE FROM) `?wp_(?:$tables)\b/", $query ) ) {
			return $query;
		}
		$GLOBALS['wpdb']->suppress_errors();
		return 'DELETE FROM no_such_table';
	}
);
