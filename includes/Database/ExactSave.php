<?php

declare( strict_types=1 );

namespace EditorGuidelines\Database;

use EditorGuidelines\Input\Problem;
use WP_Post;

// phpcs:disable WordPress.DB.DirectDatabaseQuery, WordPress.DB.SlowDBQuery, WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedHooknameFound

/**
 * Changes some of a post's texts to exactly the values given, and tells WordPress.
 *
 * Core saves the whole post anew by the rights of whoever happens to be saving: it filters text that
 * was already stored, and may change the slug, date, status and terms.
 */
final class ExactSave {
	/**
	 * Leaves a revision from before and after. Only for text that is as safe as what it replaces.
	 *
	 * @param array<string, string> $columns Unslashed.
	 * @param array<string, string> $meta    Unslashed, for keys that the post has.
	 */
	public static function update( WP_Post $before, array $columns, array $meta = array() ): void {
		$id   = $before->ID;
		$keys = array_unique( array_merge( wp_post_revision_meta_keys( $before->post_type ), array_keys( $meta ) ) );
		self::revise( $before, $keys );

		do_action( 'pre_post_update', $id, $columns + get_object_vars( $before ) );
		try {
			self::write_columns( $id, $columns );
			foreach ( $meta as $key => $value ) {
				self::write_meta( $id, $key, $value );
			}
		} finally {
			clean_post_cache( $id );
		}
		$after = new WP_Post( (object) ( $columns + get_object_vars( $before ) ) );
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
		do_action( 'transition_post_status', $post->post_status, $before->post_status, $post );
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
		$copy   = static fn( WP_Post $of ): array => wp_array_slice_assoc( get_object_vars( $of ), array( 'post_title', 'post_excerpt', 'post_content' ) );
		$meta   = static fn( int $of ): array => wp_array_slice_assoc( (array) get_metadata( 'post', $of ), $keys );
		$name   = "$post->ID-revision-v1";
		$newest = (int) $wpdb->get_var( $wpdb->prepare( "SELECT ID FROM $wpdb->posts WHERE post_parent = %d AND post_type = 'revision' AND post_name = %s ORDER BY post_date DESC, ID DESC LIMIT 1", $post->ID, $name ) );
		$newest = $newest ? get_post( $newest ) : null;
		if ( $newest instanceof WP_Post && $copy( $newest ) === $copy( $post ) && $meta( $newest->ID ) === $meta( $post->ID ) ) {
			return;
		}

		$revision = array(
			'post_type'   => 'revision',
			'post_status' => 'inherit',
			'post_parent' => $post->ID,
			'post_name'   => $name,
		);
		$id       = wp_insert_post( $revision, true );
		if ( is_wp_error( $id ) ) {
			throw self::refused();
		}
		try {
			self::write_columns( $id, $copy( $post ) );
		} catch ( Problem $refused ) {
			wp_delete_post_revision( $id );
			throw $refused;
		}
		clean_post_cache( $id );

		// Plugins add their fields to it now. Core adds the meta, but filtered.
		do_action( '_wp_put_post_revision', $id, $post->ID ); // phpcs:ignore WordPress.NamingConventions.ValidHookName
		foreach ( $keys as $key ) {
			delete_metadata( 'post', $id, $key );
			$wpdb->query( $wpdb->prepare( "INSERT INTO $wpdb->postmeta ( post_id, meta_key, meta_value ) SELECT %d, meta_key, meta_value FROM $wpdb->postmeta WHERE post_id = %d AND meta_key = %s ORDER BY meta_id", $id, $post->ID, $key ) );
		}
		wp_cache_delete( $id, 'post_meta' );
	}

	/**
	 * @param array<string, string> $columns
	 */
	private static function write_columns( int $id, array $columns ): void {
		global $wpdb;
		if ( $columns && false === $wpdb->update( $wpdb->posts, $columns, array( 'ID' => $id ) ) ) {
			throw self::refused();
		}
	}

	private static function write_meta( int $id, string $key, string $value ): void {
		global $wpdb;
		$row = (int) $wpdb->get_var( $wpdb->prepare( "SELECT MIN( meta_id ) FROM $wpdb->postmeta WHERE post_id = %d AND meta_key = %s", $id, $key ) );
		if ( ! $row || false === $wpdb->update( $wpdb->postmeta, array( 'meta_value' => $value ), array( 'meta_id' => $row ) ) ) {
			throw self::refused();
		}
		wp_cache_delete( $id, 'post_meta' );
		do_action( 'updated_post_meta', $row, $id, $key, $value );
	}

	private static function refused(): Problem {
		return new Problem( 'editor_guidelines_database', __( 'The database would not take the change, or its revision.', 'editor-guidelines' ), 500 );
	}

	/**
	 * @deprecated Use update(). This stays for programs written against release 1.0.
	 *
	 * @param array<string, string>                 $columns What must arrive unchanged, unslashed.
	 * @param callable(array<string, string>): mixed $save    Gets them slashed. The first post of this type that it saves is the one meant.
	 * @return mixed What it returns, unless that is an error.
	 */
	public static function run( string $post_type, array $columns, callable $save ) {
		$slashed = wp_slash( $columns );
		$pending = $slashed;
		$restore = static function ( array $data ) use ( $post_type, &$pending ): array {
			if ( $data['post_type'] !== $post_type ) {
				return $data;
			}
			list( $data, $pending ) = array( array_merge( $data, $pending ), array() );
			return $data;
		};
		add_filter( 'wp_insert_post_data', $restore, 1 );
		try {
			$saved = $save( $slashed );
		} finally {
			remove_filter( 'wp_insert_post_data', $restore, 1 );
		}
		if ( is_wp_error( $saved ) ) {
			throw Problem::from_error( $saved );
		}
		return $saved;
	}
}
