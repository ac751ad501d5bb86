<?php

declare( strict_types=1 );

namespace EditorGuidelines\Database;

use EditorGuidelines\Input\Problem;
use WP_Post;

// phpcs:disable WordPress.DB.DirectDatabaseQuery, WordPress.DB.SlowDBQuery, WordPress.DB.PreparedSQL
// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedHooknameFound

/**
 * Changes some of a post's texts to exactly the values given, and tells WordPress.
 *
 * Core saves the whole post anew by the rights of whoever happens to be saving: it filters text that
 * was already stored, and may change the slug, date, status and terms.
 */
final class ExactSave {
	/** The code of the error for a post whose row was written, and could not be put back. */
	public const PARTLY = 'editor_guidelines_partly_saved';

	private const TEXTS = array( 'post_title', 'post_excerpt', 'post_content' );

	/**
	 * Leaves a revision from before and after. Only for text that is as safe as what it replaces.
	 *
	 * @param WP_Post                                    $before  Nothing is changed unless its texts are still the stored ones.
	 * @param array<string, string>                      $columns Unslashed.
	 * @param array<string, array{0: string, 1: string}> $meta    The old and the new value, unslashed, for keys that the post has.
	 */
	public static function update( WP_Post $before, array $columns, array $meta = array() ): void {
		$id   = $before->ID;
		$keys = array_unique( array_merge( wp_post_revision_meta_keys( $before->post_type ), array_keys( $meta ) ) );
		self::revise( $before, $keys );

		do_action( 'pre_post_update', $id, $columns + get_object_vars( $before ) );
		try {
			self::write( $before, $columns, $meta );
		} finally {
			clean_post_cache( $id );
		}
		// Its status or date may have changed meanwhile.
		$after = get_post( $id );
		if ( ! $after instanceof WP_Post ) {
			throw self::conflict();
		}
		try {
			// Before the hooks, so that core finds nothing left to revise.
			self::revise( $after, $keys );
		} finally {
			self::announce( $after, $before );
		}
	}

	/**
	 * The hooks of wp_insert_post(), less `publish_post` and its like, which send pings and newsletters.
	 */
	private static function announce( WP_Post $post, WP_Post $before ): void {
		// Page caches listen to this one. Core answers it by clearing the event that publishes a scheduled post.
		if ( 'future' !== $post->post_status ) {
			do_action( 'transition_post_status', $post->post_status, $post->post_status, $post );
		}
		do_action( "edit_post_{$post->post_type}", $post->ID, $post );
		do_action( 'edit_post', $post->ID, $post );
		do_action( 'post_updated', $post->ID, $post, $before );
		do_action( "save_post_{$post->post_type}", $post->ID, $post, true );
		do_action( 'save_post', $post->ID, $post, true );
		do_action( 'wp_insert_post', $post->ID, $post, true );
		wp_after_insert_post( $post, true, $before );
	}

	/**
	 * Makes the newest revision a true copy of the post, unless it is one.
	 *
	 * @param string[] $keys The meta that belongs in it.
	 */
	private static function revise( WP_Post $post, array $keys ): void {
		global $wpdb;
		$texts  = wp_array_slice_assoc( get_object_vars( $post ), self::TEXTS );
		$meta   = static fn( int $of ): array => wp_array_slice_assoc( (array) get_metadata( 'post', $of ), $keys );
		$name   = "$post->ID-revision-v1";
		$where  = $wpdb->prepare( "post_parent = %d AND post_type = 'revision' AND post_name = %s", $post->ID, $name );
		$newest = (int) $wpdb->get_var( "SELECT ID FROM $wpdb->posts WHERE $where ORDER BY post_date DESC, ID DESC LIMIT 1" );
		if ( $newest && self::read( $wpdb->posts, 'ID', $newest, $texts ) && $meta( $newest ) === $meta( $post->ID ) ) {
			return;
		}

		$revision = array(
			'post_type'   => 'revision',
			'post_status' => 'inherit',
			'post_parent' => $post->ID,
			'post_name'   => $name,
		);
		$id       = self::insert( $revision, $texts );
		if ( is_wp_error( $id ) ) {
			throw self::refused();
		}

		// Plugins add their fields to it now. Core adds the meta, but filtered.
		do_action( '_wp_put_post_revision', $id, $post->ID ); // phpcs:ignore WordPress.NamingConventions.ValidHookName
		foreach ( $keys as $key ) {
			delete_metadata( 'post', $id, $key );
			$rows = $wpdb->prepare( "SELECT %d, meta_key, meta_value FROM $wpdb->postmeta WHERE post_id = %d AND meta_key = %s", $id, $post->ID, $key );
			$wpdb->query( "INSERT INTO $wpdb->postmeta ( post_id, meta_key, meta_value ) $rows ORDER BY meta_id" );
		}
		clean_post_cache( $id );
	}

	/**
	 * Sites need not have transactions, so the row is put back if its meta cannot follow.
	 *
	 * @param array<string, string>                      $columns
	 * @param array<string, array{0: string, 1: string}> $meta
	 */
	private static function write( WP_Post $before, array $columns, array $meta ): void {
		global $wpdb;
		$old = wp_array_slice_assoc( get_object_vars( $before ), array_merge( self::TEXTS, array_keys( $columns ) ) );
		self::swap( $wpdb->posts, 'ID', $before->ID, $old, $columns );
		try {
			foreach ( $meta as $key => list( $from, $to ) ) {
				self::write_meta( $before->ID, $key, $from, $to );
			}
		} catch ( Problem $problem ) {
			$put_back = static fn() => self::swap( $wpdb->posts, 'ID', $before->ID, $columns + $old, array_intersect_key( $old, $columns ) );
			if ( $columns && is_wp_error( Problem::guard( $put_back )() ) ) {
				throw new Problem( self::PARTLY, __( 'It was changed only in part, as someone saved it at the same moment.', 'editor-guidelines' ), 409 );
			}
			throw $problem;
		}
	}

	private static function write_meta( int $id, string $key, string $from, string $to ): void {
		global $wpdb;
		$row = (int) $wpdb->get_var( $wpdb->prepare( "SELECT MIN( meta_id ) FROM $wpdb->postmeta WHERE post_id = %d AND meta_key = %s", $id, $key ) );
		try {
			self::swap( $wpdb->postmeta, 'meta_id', $row, array( 'meta_value' => $from ), array( 'meta_value' => $to ) );
		} catch ( Problem $problem ) {
			// The same request, sent again, may have finished the job.
			if ( ! self::read( $wpdb->postmeta, 'meta_id', $row, array( 'meta_value' => $to ) ) ) {
				throw $problem;
			}
		}
		wp_cache_delete( $id, 'post_meta' );
		do_action( 'updated_post_meta', $row, $id, $key, $to );
	}

	/**
	 * Writes a row in one statement that holds only while the row has the old values.
	 *
	 * @param array<string, string> $old
	 * @param array<string, string> $new
	 */
	private static function swap( string $table, string $key, int $id, array $old, array $new ): void {
		global $wpdb;
		$unchanged = self::read( $table, $key, $id, $old );
		if ( ! $unchanged ) {
			throw $wpdb->last_error ? self::refused() : self::conflict();
		}
		$set = array();
		foreach ( array_diff_assoc( $new, $old ) as $column => $value ) {
			$set[] = $wpdb->prepare( "$column = %s", $value );
		}
		$written = $set ? $wpdb->query( "UPDATE $table SET " . implode( ', ', $set ) . " WHERE $unchanged" ) : 1;
		if ( ! $written ) {
			throw false === $written ? self::refused() : self::conflict();
		}
	}

	/**
	 * The condition has the database's own hashes: its `=` overlooks capitals and accents, and its bytes may be in another encoding.
	 *
	 * @param array<string, string> $values By column.
	 * @return string|null If the row has these values, a condition that finds it for as long as it does.
	 */
	private static function read( string $table, string $key, int $id, array $values ): ?string {
		global $wpdb;
		// SQLite's driver has only the first, and MySQL from 9.6 only the second.
		$hash    = static fn( string $column ): string => is_a( $wpdb, 'WP_SQLite_DB' ) ? "MD5( $column )" : "SHA2( $column, 256 )";
		$columns = array_map( static fn( string $column ): string => "$column, {$hash( $column )} AS {$column}_hash", array_keys( $values ) );
		$row     = (array) $wpdb->get_row( 'SELECT ' . implode( ', ', $columns ) . " FROM $table WHERE $key = $id", ARRAY_A );
		$where   = "$key = $id";
		foreach ( $values as $column => $value ) {
			if ( ( $row[ $column ] ?? null ) !== $value ) {
				return null;
			}
			$where .= $wpdb->prepare( " AND {$hash( $column )} = %s", $row[ "{$column}_hash" ] );
		}
		return $where;
	}

	/**
	 * The texts join the row after core's filters, and are written with it, so a request that dies leaves no blank revision.
	 *
	 * @param array<string, string> $texts Unslashed.
	 * @return int|\WP_Error
	 */
	private static function insert( array $revision, array $texts ) {
		$fill = static fn( array $row ): array => $row['post_name'] === $revision['post_name'] ? array_merge( $row, wp_slash( $texts ) ) : $row;
		add_filter( 'wp_insert_post_data', $fill, PHP_INT_MAX );
		try {
			return wp_insert_post( $revision, true );
		} finally {
			remove_filter( 'wp_insert_post_data', $fill, PHP_INT_MAX );
		}
	}

	public static function conflict(): Problem {
		$message = __( 'Someone saved this post at the same moment, so it was left as they saved it.', 'editor-guidelines' );
		return new Problem( 'editor_guidelines_conflict', $message, 409 );
	}

	private static function refused(): Problem {
		return Problem::database( __( 'The database would not take the change, or its revision.', 'editor-guidelines' ) );
	}
}
