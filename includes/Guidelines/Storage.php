<?php

declare( strict_types=1 );

namespace EditorGuidelines\Guidelines;

use EditorGuidelines\Database\Lock;
use EditorGuidelines\Database\LongContent;
use EditorGuidelines\Database\Migration;
use EditorGuidelines\Database\PostType;
use EditorGuidelines\Database\Seal;
use EditorGuidelines\Input\Problem;

// A cached row may be stale, and core has no conditional write, so this class goes to the database.
// phpcs:disable WordPress.DB.DirectDatabaseQuery, WordPress.DB.PreparedSQL.InterpolatedNotPrepared

/**
 * The document's row in the database. Only Writer may call what changes it.
 *
 * An option points at the row. Its unique name is what lets only one of several simultaneous creates win.
 */
final class Storage {
	public const POINTER = 'editor_guidelines_document';

	/**
	 * Throws if there is a document that cannot be read.
	 */
	public static function load(): ?Document {
		$id  = self::locate()['id'];
		$row = $id ? self::row( $id ) : null;
		if ( ! $row ) {
			return null;
		}
		$document         = Document::decode( $id, $row->post_content );
		$document->status = 'publish' === $row->post_status ? 'publish' : 'draft';
		$document->token  = $row->post_name;
		return $document;
	}

	/**
	 * @return object{post_status: string, post_content: string, post_name: string}|null Opened. The name is its token.
	 */
	public static function row( int $id ): ?object {
		global $wpdb;
		$columns = 'p.post_type, p.post_status, p.post_name, p.post_content, p.post_content_filtered';
		$row     = $wpdb->get_row( $wpdb->prepare( "SELECT $columns FROM $wpdb->posts p WHERE p.ID = %d", $id ), ARRAY_A );
		self::assert_no_error();
		// It would keep a copy until the next query.
		$wpdb->flush();
		$row = $row ? Seal::open( $row ) : null;
		return $row ? (object) array(
			'post_status'  => $row['post_status'],
			'post_content' => $row['post_content'],
			'post_name'    => $row['post_name'],
		) : null;
	}

	/**
	 * Finds the document without reading it.
	 *
	 * @return array{id: int, version: int, published: bool} The id is 0 if there is none.
	 */
	public static function locate(): array {
		global $wpdb;
		$row = $wpdb->get_row(
			$wpdb->prepare(
				"SELECT ID, menu_order, post_status, LENGTH( post_content ) AS exposed FROM $wpdb->posts
				WHERE ID = ( SELECT option_value FROM $wpdb->options WHERE option_name = %s ) AND post_type = %s AND post_status <> 'trash'",
				self::POINTER,
				PostType::NAME
			)
		);
		self::assert_no_error();

		// A document that came back from the trash, or in a copy of the posts alone, has no pointer.
		$row ??= $wpdb->get_row(
			$wpdb->prepare(
				"SELECT p.ID, p.menu_order, p.post_status, LENGTH( p.post_content ) AS exposed FROM $wpdb->posts p
				JOIN $wpdb->term_relationships r ON r.object_id = p.ID
				JOIN $wpdb->term_taxonomy x ON x.term_taxonomy_id = r.term_taxonomy_id
				JOIN $wpdb->terms t ON t.term_id = x.term_id
				WHERE p.post_type = %s AND p.post_status <> 'trash' AND x.taxonomy = %s AND t.slug = %s ORDER BY p.ID LIMIT 1",
				PostType::NAME,
				PostType::TAXONOMY,
				PostType::CONTENT
			)
		);
		self::assert_no_error();

		if ( ! empty( $row->exposed ) ) {
			Migration::run();
		}
		return array(
			'id'        => (int) ( $row->ID ?? 0 ),
			'version'   => (int) ( $row->menu_order ?? 0 ),
			'published' => Seal::LIVE === Seal::status( $row->post_status ?? '' ),
		);
	}

	/**
	 * @return bool False if someone else's document came first.
	 */
	public static function insert( Document $document, string $json ): bool {
		global $wpdb;
		$pointer = $wpdb->get_var( $wpdb->prepare( "SELECT option_value FROM $wpdb->options WHERE option_name = %s", self::POINTER ) );
		if ( self::locate()['id'] ) {
			return false;
		}

		$post    = array(
			'post_type'   => PostType::NAME,
			// Deleting a user from a network deletes every post of theirs. Who wrote what is in the JSON.
			'post_author' => 0,
		);
		$is_long = LongContent::is_long( $json );
		$id      = wp_insert_post( wp_slash( $post + self::columns( $document, $is_long ? '' : $json ) ), true );
		if ( is_wp_error( $id ) ) {
			throw Problem::from_error( $id );
		}
		if ( $is_long ) {
			LongContent::fill( $id, $json, $document->version );
		}

		$unchanged = $wpdb->prepare( 'option_name = %s AND option_value = %s', self::POINTER, $pointer );
		$won       = null === $pointer
			? Lock::add_option( self::POINTER, $id )
			: $wpdb->query( "UPDATE $wpdb->options SET option_value = '$id' WHERE $unchanged" );
		if ( ! $won ) {
			wp_delete_post( $id, true );
			return false;
		}
		wp_cache_delete( self::POINTER, 'options' );
		wp_cache_delete( 'notoptions', 'options' );
		wp_set_object_terms( $id, PostType::CONTENT, PostType::TAXONOMY );
		$document->id = $id;
		return true;
	}

	/**
	 * Compare and swap.
	 *
	 * @return bool False if the row has changed since the document was loaded.
	 */
	public static function swap( Document $document, string $json ): bool {
		global $wpdb;
		$new   = self::columns( $document, $json );
		$state = $wpdb->prepare( 'post_name = %s, post_status = %s, menu_order = %d', $new['post_name'], $new['post_status'], $new['menu_order'] );
		$where = $wpdb->prepare( "ID = %d AND post_name = %s AND post_status <> 'trash'", $document->id, $document->token );
		$won   = LongContent::write(
			$json,
			static function ( string $content, string $value ) use ( $wpdb, $state, $where ) {
				$dates = $wpdb->prepare( 'post_modified = %s, post_modified_gmt = %s', current_time( 'mysql' ), current_time( 'mysql', true ) );
				// phpcs:ignore WordPress.DB.PreparedSQLPlaceholders -- $content has the placeholder.
				$texts = $wpdb->prepare( "post_content_filtered = $content, post_title = '', post_content = ''", $value );
				$won   = $wpdb->query( "UPDATE $wpdb->posts SET $texts, $state, $dates WHERE $where" );
				self::assert_no_error();
				return $won;
			}
		);
		if ( $won ) {
			clean_post_cache( $document->id );
		}
		return (bool) $won;
	}

	private static function columns( Document $document, string $json ): array {
		return array(
			'post_content_filtered' => $json,
			'post_name'             => Seal::token(),
			'post_status'           => Seal::status( $document->status ),
			'menu_order'            => $document->version,
		);
	}

	/**
	 * A failed query must not pass for "there is no document".
	 */
	private static function assert_no_error(): void {
		global $wpdb;
		if ( $wpdb->last_error ) {
			throw Problem::database( __( 'The database could not be used. Nothing has been changed.', 'editor-guidelines' ) );
		}
	}
}
