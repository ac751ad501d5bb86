<?php

declare( strict_types=1 );

namespace EditorGuidelines\Fix;

use EditorGuidelines\Input\Problem;

// The rows are read by ranges of their names, and must not fill an object cache.
// phpcs:disable WordPress.DB.DirectDatabaseQuery, WordPress.DB.PreparedSQL.InterpolatedNotPrepared

/**
 * The recent runs, in the options table and never autoloaded: a row for each run, and one for each post that it can still undo.
 */
final class Journal {
	public const KEPT_RUNS = 20;

	private const RUN  = 'editor_guidelines_mend_run_';
	private const POST = 'editor_guidelines_mend_post_';

	/**
	 * Starts a run, and forgets the oldest.
	 *
	 * @param array{id: string, rule: string, label: string, update_modified: bool} $run
	 */
	public static function start( array $run ): void {
		global $wpdb;
		self::write(
			self::RUN . $run['id'],
			$run + array(
				'date_gmt' => gmdate( 'Y-m-d\TH:i:s' ),
				'undone'   => false,
				'finished' => false,
			)
		);
		foreach ( array_slice( self::runs(), self::KEPT_RUNS ) as $old ) {
			$wpdb->query( $wpdb->prepare( "DELETE FROM $wpdb->options WHERE option_name LIKE %s", self::posts_of( $old['id'] ) ) );
			$wpdb->delete( $wpdb->options, array( 'option_name' => self::RUN . $old['id'] ) );
		}
	}

	/**
	 * @return list<array> The newest first.
	 */
	public static function runs(): array {
		global $wpdb;
		$where = $wpdb->prepare( 'option_name LIKE %s', $wpdb->esc_like( self::RUN ) . '%' );
		$rows  = $wpdb->get_col( "SELECT option_value FROM $wpdb->options WHERE $where ORDER BY option_id DESC" );
		return array_values( array_filter( array_map( static fn( $json ) => json_decode( (string) $json, true ), $rows ), 'is_array' ) );
	}

	public static function find( string $id ): ?array {
		return self::read( self::RUN . $id );
	}

	public static function run( string $id ): array {
		$run = self::find( $id );
		if ( ! $run ) {
			/* translators: %d: A number. */
			$message = sprintf( __( 'There is no such run. Only the last %d are kept.', 'editor-guidelines' ), self::KEPT_RUNS );
			throw new Problem( 'editor_guidelines_no_run', $message, 404 );
		}
		return $run;
	}

	/**
	 * Does nothing to a run that is not stored.
	 */
	public static function update( string $id, array $fields ): void {
		$run = self::find( $id );
		if ( $run && array_merge( $run, $fields ) !== $run ) {
			self::write( self::RUN . $id, array_merge( $run, $fields ) );
		}
	}

	public static function count( string $run ): int {
		global $wpdb;
		return (int) $wpdb->get_var( $wpdb->prepare( "SELECT COUNT(*) FROM $wpdb->options WHERE option_name LIKE %s", self::posts_of( $run ) ) );
	}

	/**
	 * @return list<int>
	 */
	public static function posts_after( string $run, int $after, int $count ): array {
		global $wpdb;
		$where = $wpdb->prepare( 'option_name LIKE %s AND option_name > %s', self::posts_of( $run ), self::name( $run, $after ) );
		$names = $wpdb->get_col( "SELECT option_name FROM $wpdb->options WHERE $where ORDER BY option_name LIMIT $count" );
		return array_values( array_map( static fn( $name ): int => (int) substr( (string) $name, -20 ), $names ) );
	}

	public static function reversal( string $run, int $post ): ?Reversal {
		$fields = self::read( self::name( $run, $post ) );
		return $fields ? new Reversal( $fields ) : null;
	}

	public static function other_run_has( string $run, int $post, Reversal $reversal ): bool {
		$others = array_diff( array_column( self::runs(), 'id' ), array( $run ) );
		return array_any( $others, static fn( string $other ): bool => ( self::read( self::name( $other, $post ) ) ?? array() ) === $reversal->fields );
	}

	public static function keep( string $run, int $post, Reversal $reversal ): void {
		self::write( self::name( $run, $post ), $reversal->fields );
	}

	public static function forget( string $run, int $post ): void {
		global $wpdb;
		$wpdb->delete( $wpdb->options, array( 'option_name' => self::name( $run, $post ) ) );
	}

	private static function name( string $run, int $post ): string {
		return sprintf( '%s%s_%020d', self::POST, $run, $post );
	}

	private static function posts_of( string $run ): string {
		global $wpdb;
		return $wpdb->esc_like( self::POST . $run . '_' ) . '%';
	}

	private static function read( string $name ): ?array {
		global $wpdb;
		$data = json_decode( (string) $wpdb->get_var( $wpdb->prepare( "SELECT option_value FROM $wpdb->options WHERE option_name = %s", $name ) ), true );
		return is_array( $data ) ? $data : null;
	}

	private static function write( string $name, array $data ): void {
		global $wpdb;
		// phpcs:ignore WordPress.WP.AlternativeFunctions -- wp_json_encode() would alter bytes that it cannot encode.
		$json      = json_encode( $data );
		$insert    = "INSERT INTO $wpdb->options ( option_name, option_value, autoload )";
		$or_update = 'ON DUPLICATE KEY UPDATE option_value = VALUES( option_value )';
		if ( false === $json || false === $wpdb->query( $wpdb->prepare( "$insert VALUES ( %s, %s, 'off' ) $or_update", $name, $json ) ) ) {
			throw Problem::database( __( 'The database would not take the record that undoing needs, so nothing was changed.', 'editor-guidelines' ) );
		}
	}
}
