<?php

declare( strict_types=1 );

namespace EditorGuidelines\Library;

use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Database\Lock;
use EditorGuidelines\Database\PostType;
use EditorGuidelines\Database\Revisions;
use EditorGuidelines\Database\Seal;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Input\Schema;
use EditorGuidelines\Manage\DocumentSchema;

/**
 * The one class that changes the library, on behalf of the current user.
 */
final class Librarian {
	/**
	 * @return array<string, array> The schema of each argument of save().
	 */
	public static function args(): array {
		$text   = static fn( int $limit, string $about ): array => Schema::field( 'string', $about, array( 'maxLength' => $limit ) );
		$choice = static fn( array $choices, string $about ): array => Schema::field( 'string', $about, array( 'enum' => $choices ) );
		$types  = __(
			'A skill says how to do a task, a memory is a fact to keep, and a plan is work in progress. Needed for a new document.',
			'editor-guidelines'
		);
		return array(
			'guideline_type' => $choice( Item::TYPES, $types ),
			'title'          => $text( Limits::LABEL, __( 'Needed for a new document.', 'editor-guidelines' ) ),
			'excerpt'        => $text( Limits::LIBRARY_EXCERPT, __( 'Says when the document is of use, for a reader of the index.', 'editor-guidelines' ) ),
			'content'        => $text( Limits::LIBRARY_BODY, __( 'The body, in any form. It is kept exactly.', 'editor-guidelines' ) ),
			'status'         => $choice( Item::STATUSES, __( 'Private by default. Only those who manage the guidelines can publish.', 'editor-guidelines' ) ),
			'categories'     => Schema::texts( __( 'Free labels to group documents by.', 'editor-guidelines' ) ),
			'archived'       => Schema::field( 'boolean', __( 'Takes a finished plan out of the index.', 'editor-guidelines' ) ),
			'request_id'     => $text(
				Limits::LABEL,
				__( 'Any unique text. Send the same one again to repeat a save whose answer was lost, without making a second document.', 'editor-guidelines' )
			),
		) + DocumentSchema::args( 'change_note', 'base_version' );
	}

	/**
	 * @param int|string|null $id Null for a new item.
	 */
	public static function save( $id, array $input ): Item {
		$request = Field::text( $input['request_id'] ?? '', 'request_id', Limits::LABEL );
		$request = '' === $request ? '' : md5( get_current_user_id() . ":$request" );
		if ( null === $id ) {
			return $request ? Lock::hold( "library:$request", static fn(): Item => self::create_once( $input, $request ) ) : self::change( null, $input, '' );
		}
		// A document is a row, a term and some meta, so simultaneous saves have to take turns.
		return Lock::hold( 'library:' . Finder::get_editable( $id )->id(), static fn(): Item => self::change( self::reread( $id ), $input, $request ) );
	}

	private static function create_once( array $input, string $request ): Item {
		$earlier = Finder::created_by( $request );
		// Its sender has seen no version, so any save by someone else is a conflict.
		return $earlier ? self::save( $earlier->id(), array( 'base_version' => 0 ) + $input ) : self::change( null, $input, $request );
	}

	/**
	 * Someone else may have saved it since this request cached it.
	 *
	 * @param int|string $id
	 */
	private static function reread( $id ): Item {
		wp_cache_set_posts_last_changed();
		clean_post_cache( Finder::get_editable( $id )->post ?? 0 );
		return Finder::get_editable( $id );
	}

	/**
	 * @param string $request Stands for the user and their `request_id`. Empty if they gave none.
	 */
	private static function change( ?Item $stored, array $input, string $request ): Item {
		$before = $stored ?? new Item();
		$item   = $before->with( $input );
		$note   = Field::text( $input['change_note'] ?? '', 'change_note', Limits::NOTE );
		if ( ! $item->is_editable() ) {
			throw new Problem( 'rest_cannot_publish', __( 'Sorry, only those who manage the guidelines can publish a document.', 'editor-guidelines' ), 403 );
		}
		if ( $stored && $item->fields === $before->fields ) {
			return $before;
		}
		$is_repeat = $request && $before->post && get_post_meta( $before->post->ID, Item::SAVED_BY, true ) === "$request:{$before->version()}";
		if ( $stored && ! $is_repeat && (int) ( $input['base_version'] ?? $before->version() ) !== $before->version() ) {
			$message = __( 'Someone else has changed this document in the meantime.', 'editor-guidelines' );
			throw new Problem( 'editor_guidelines_conflict', $message, 409, array( 'id' => $before->id() ) );
		}
		return Finder::get( self::write( $item, $before->version() + 1, $note, $request ) );
	}

	/**
	 * Restores the texts. The status stays, so that restoring never publishes or withdraws.
	 *
	 * @param int|string $id
	 */
	public static function restore( $id, int $revision_id ): Item {
		$revision = Revisions::get( Finder::get_editable( $id )->post->ID ?? 0, $revision_id );
		/* translators: %1$d: A version number. */
		$change_note = sprintf( __( 'Restored version %1$d', 'editor-guidelines' ), $revision->menu_order );
		return self::save( $id, Posts::fields( $revision ) + compact( 'change_note' ) );
	}

	/**
	 * Deleting an admin's edit of a plugin's item brings back the original.
	 *
	 * @param int|string $id
	 * @return Item As it was.
	 */
	public static function delete( $id, bool $force ): Item {
		$item = Finder::get_editable( $id, $force );
		$post = $item->post;
		if ( ! $post ) {
			throw new Problem( 'rest_cannot_delete', __( 'This document comes with a plugin, and has not been changed.', 'editor-guidelines' ) );
		}
		if ( ! $force && ! EMPTY_TRASH_DAYS ) {
			$message = __( 'This site has no trash. Use force=true to delete the document for good.', 'editor-guidelines' );
			throw new Problem( 'rest_trash_not_supported', $message, 501 );
		}
		if ( ! ( $force ? wp_delete_post( $post->ID, true ) : wp_trash_post( $post->ID ) ) ) {
			throw new Problem( 'rest_cannot_delete', __( 'The document could not be deleted.', 'editor-guidelines' ), 500 );
		}
		return $item;
	}

	private static function write( Item $item, int $version, string $note, string $request ): int {
		$texts = Posts::columns( wp_array_slice_assoc( $item->fields, array( 'title', 'excerpt', 'content' ) ) );
		$marks = array( Item::SAVED_BY => "$request:$version" ) + ( $item->post ? array() : array( Item::CREATED_BY => $request ) );
		$post  = array(
			'ID'          => $item->post->ID ?? 0,
			'post_type'   => PostType::NAME,
			'post_status' => $item->fields['status'],
			'menu_order'  => $version,
			'meta_input'  => $request ? $marks : array(),
		);

		$row = wp_slash( Seal::close( $post + $texts ) );
		$id  = $item->post ? wp_update_post( $row, true ) : wp_insert_post( $row, true );
		if ( is_wp_error( $id ) ) {
			throw Problem::from_error( $id );
		}

		wp_set_object_terms( $id, $item->fields['guideline_type'], PostType::TAXONOMY );
		delete_post_meta( $id, Item::CATEGORY );
		foreach ( $item->fields['categories'] as $category ) {
			add_post_meta( $id, Item::CATEGORY, wp_slash( $category ) );
		}
		$item->fields['archived'] ? update_post_meta( $id, Item::ARCHIVED, '1' ) : delete_post_meta( $id, Item::ARCHIVED );
		if ( $item->name ) {
			update_post_meta( $id, Item::OVERRIDES, $item->name );
		}
		$is_whole = self::is_stored( $id, $item );
		if ( ! $is_whole && ! $item->post ) {
			wp_delete_post( $id, true );
			throw Problem::not_saved();
		}
		// Last, so that the document is whole if this fails.
		Revisions::record( $id, $version, $texts + array( 'post_content_filtered' => $note ) );
		if ( ! $is_whole ) {
			$message = __( 'The text was saved, but the database would not save the type, the categories or whether it is archived.', 'editor-guidelines' );
			throw new Problem( 'editor_guidelines_database', $message, 500 );
		}
		return $id;
	}

	/**
	 * Reads back what is kept beside the row, since WordPress answers alike for meta that failed and meta that was unchanged.
	 */
	private static function is_stored( int $id, Item $item ): bool {
		$stored = Item::from_post( get_post( $id ) );
		$beside = static fn( Item $one ): array => array( $one->name, $one->fields['guideline_type'], $one->fields['categories'], $one->fields['archived'] );
		return $stored && $beside( $stored ) === $beside( $item );
	}
}
