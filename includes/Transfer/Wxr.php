<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Database\Migration;
use EditorGuidelines\Database\PostType;
use EditorGuidelines\Database\Revisions;
use EditorGuidelines\Database\Seal;
use EditorGuidelines\Guidelines\Document;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Storage;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Manage\Edits;
use EditorGuidelines\Manage\Merge;
use EditorGuidelines\Manage\Writer;
use EditorGuidelines\Site\Capabilities;
use WP_Post;

/**
 * Sees the guidelines and the library through WordPress's own export and import.
 */
final class Wxr {
	private const ENVELOPE = 'editor_guidelines_texts';

	/** What XML cannot hold, or one of the importer's parsers would change. */
	private const FRAGILE = '/[\x00-\x08\x0B-\x1F]|\xEF\xBF[\xBE\xBF]|^\s|\s$|<\/?[A-Z]|<[bh]r>|\]\]>|' . self::ENVELOPE . '/D';

	/**
	 * @param mixed $title
	 * @return mixed
	 */
	public static function export_title( $title ) {
		$post = self::exported();
		return $post ? ( '' === $post->post_title ? 'Editor Guidelines' : self::label( $post->post_title ) ) : $title;
	}

	/**
	 * @param mixed $excerpt
	 * @return mixed
	 */
	public static function export_excerpt( $excerpt ) {
		$post = self::exported();
		return $post ? self::label( $post->post_excerpt ) : $excerpt;
	}

	/**
	 * An export is not sealed, so that any release can read it. A library document is wrapped in JSON if it would not survive as it is.
	 *
	 * @param mixed $content
	 * @return mixed
	 */
	public static function export_content( $content ) {
		$post = self::exported();
		if ( ! $post ) {
			return $content;
		}
		// The status has no filter. This is the exporter's own copy of the row.
		$GLOBALS['post']->post_status = $post->post_status;
		return has_term( PostType::CONTENT, PostType::TAXONOMY, $post ) || ! preg_grep( self::FRAGILE, Posts::fields( $post ) )
			? $post->post_content
			: wp_json_encode( array( self::ENVELOPE => Posts::fields( $post ) ), JSON_HEX_TAG | JSON_HEX_AMP );
	}

	/**
	 * The post being exported, if it is ours. The exporter may have filled its copy's texts in already.
	 */
	private static function exported(): ?WP_Post {
		$post = get_post();
		if ( ! $post instanceof WP_Post || PostType::NAME !== $post->post_type ) {
			return null;
		}
		$post               = clone $post;
		$post->post_content = '';
		$post->post_excerpt = '';
		return Seal::open_post( $post );
	}

	/**
	 * Without what would make the file invalid XML. The wrapped copy has it.
	 */
	private static function label( string $text ): string {
		return (string) preg_replace( '/[\x00-\x08\x0B\x0C\x0E-\x1F]|\xEF\xBF[\xBE\xBF]/', '', $text );
	}

	/**
	 * Takes the guidelines document out of an import and merges it into the site's, so that there are never two.
	 *
	 * @param array[] $posts
	 * @return array[]
	 */
	public static function take_document( array $posts ): array {
		foreach ( $posts as $key => $post ) {
			if ( PostType::NAME !== ( $post['post_type'] ?? '' ) ) {
				continue;
			}
			if ( get_current_user_id() && ! Capabilities::can_manage() ) {
				self::report( __( 'Sorry, you are not allowed to manage the guidelines.', 'editor-guidelines' ) );
			} elseif ( ! wp_list_filter( $post['terms'] ?? array(), array( 'slug' => PostType::CONTENT ) ) ) {
				continue;
			} elseif ( 'trash' !== $post['status'] ) {
				$merged = Problem::guard( array( self::class, 'merge' ) )( $post['post_content'], 'publish' === $post['status'] ? 'publish' : 'draft' );
				if ( is_wp_error( $merged ) ) {
					self::report( $merged->get_error_message() );
				}
			}
			unset( $posts[ $key ] );
		}
		return $posts;
	}

	public static function merge( string $json, string $status ): void {
		$theirs = Document::decode( 0, $json );
		$ours   = Storage::locate();
		$guide  = new Guide( Entries::nest( $theirs->entries ) );
		// What was not in force there does not come into force here.
		if ( 'draft' !== $status || ! $ours['published'] ) {
			$note = __( 'Imported from a WordPress export', 'editor-guidelines' );
			Writer::import( static fn( Document $document ): array => $guide->apply( $document->entries, false ), $note, $ours['id'] ? null : $status );
		}

		$saved   = Storage::load()->entries ?? array();
		$drafted = $guide->apply( $saved, false );
		foreach ( $theirs->draft->changes as $id => $entry ) {
			$drafted[ $id ] = ( new Merge( Merge::MINE ) )->entry( $id, $theirs->entries[ $id ] ?? null, $entry, $drafted[ $id ] ?? null );
		}
		self::add_to_draft( $saved, Entries::difference( $saved, array_filter( $drafted ) ) );
	}

	/**
	 * No one is there to choose, so a clash with the site's own draft leaves that as it is.
	 *
	 * @param array<string, array>      $saved
	 * @param array<string, array|null> $changes
	 */
	private static function add_to_draft( array $saved, array $changes ): void {
		$edits = array();
		foreach ( $changes as $id => $entry ) {
			$original     = isset( $saved[ $id ] ) ? $saved[ $id ] + array_fill_keys( array_keys( $entry ?? array() ), null ) : null;
			$edits[ $id ] = compact( 'entry', 'original' );
		}
		try {
			if ( $edits ) {
				Writer::save_edits( new Edits( $edits, array() ), true, '' );
			}
		} catch ( Problem $problem ) {
			if ( ! isset( $problem->to_error()->get_error_data()['clashes'] ) ) {
				throw $problem;
			}
			$message = __( 'The file’s unpublished guidelines were left out: they clash with this site’s draft.', 'editor-guidelines' );
			throw new Problem( 'editor_guidelines_conflict', $message, 409 );
		}
	}

	/**
	 * The importer goes by title and date alone, and an agent can write two documents of one name in a second.
	 *
	 * @param mixed $existing The ID of what it takes for the same post.
	 * @return mixed
	 */
	public static function find_existing( $existing, array $post ) {
		global $wpdb;
		if ( PostType::NAME !== $post['post_type'] ) {
			return $existing;
		}
		Migration::run();
		$values = array( PostType::NAME, $post['post_date'], Seal::close( self::texts( $post ) )['post_content_filtered'] );
		// phpcs:disable WordPress.DB -- WP_Query cannot match content.
		$query = $wpdb->prepare( "SELECT ID FROM $wpdb->posts WHERE post_type = %s AND post_date = %s AND post_content_filtered = %s", $values );
		return (int) $wpdb->get_var( $query );
		// phpcs:enable
	}

	/**
	 * Gives the importer the row sealed, with the texts as they are in the file, before it rewrote their URLs.
	 *
	 * @param array $row  What it is about to insert.
	 * @param array $post What it read.
	 */
	public static function seal( array $row, array $post ): array {
		if ( PostType::NAME !== $row['post_type'] ) {
			return $row;
		}
		$ours = array(
			'post_name'  => Seal::token(),
			'menu_order' => max( 1, (int) $row['menu_order'] ),
		);
		return Seal::close( $ours + self::texts( $post ) + $row );
	}

	/**
	 * Starts an imported document's history.
	 *
	 * @param mixed $id
	 */
	public static function restore_texts( $id ): void {
		$post = is_int( $id ) && $id ? get_post( $id ) : null;
		if ( $post instanceof WP_Post && PostType::NAME === $post->post_type ) {
			Revisions::record( $id, max( 1, $post->menu_order ), Posts::columns( Posts::fields( Seal::open_post( $post ) ) ) );
		}
	}

	/**
	 * @return array<string, string> A library document's texts, by column, from its item in the file.
	 */
	private static function texts( array $post ): array {
		$wrapped = json_decode( $post['post_content'], true )[ self::ENVELOPE ] ?? null;
		return ( is_array( $wrapped ) ? Posts::columns( array_filter( array_intersect_key( $wrapped, Posts::fields( null ) ), 'is_string' ) ) : array() )
			+ wp_array_slice_assoc( $post, array( 'post_title', 'post_excerpt', 'post_content' ) );
	}

	/**
	 * The importer adds a post's meta again when it finds that the post is already there.
	 *
	 * @param mixed $meta
	 * @param mixed $id
	 * @return mixed
	 */
	public static function skip_known_meta( $meta, $id ) {
		return is_array( $meta ) && PostType::NAME === get_post_type( $id )
			? array_filter( $meta, static fn( array $item ): bool => ! in_array( $item['value'], (array) get_post_meta( $id, $item['key'] ), true ) )
			: $meta;
	}

	private static function report( string $reason ): void {
		/* translators: %s: The reason. */
		printf( "%s<br />\n", esc_html( sprintf( __( 'Guidelines were not imported: %s', 'editor-guidelines' ), $reason ) ) );
	}
}
