<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Database\ExactSave;
use EditorGuidelines\Database\PostType;
use EditorGuidelines\Database\Revisions;
use EditorGuidelines\Guidelines\Base;
use EditorGuidelines\Guidelines\Document;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Patch;
use EditorGuidelines\Guidelines\Storage;
use EditorGuidelines\Guidelines\Writer;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Site\Capabilities;
use WP_Post;

/**
 * Sees the guidelines and the library through WordPress's own export and import.
 */
final class Wxr {
	private const ENVELOPE = 'editor_guidelines_texts';

	/** What XML cannot hold, or one of the importer's parsers would change. */
	private const FRAGILE = '/[\x00-\x08\x0B-\x1F]|\xEF\xBF[\xBE\xBF]|^\s|\s$|<\/?[A-Z]|<[bh]r>|\]\]>|' . self::ENVELOPE . '/D';

	/** @var array<string, string> The texts of the library document that is being imported. */
	private static array $texts = array();

	/**
	 * Wraps a library document in JSON if it would not survive as it is.
	 *
	 * @param mixed $content
	 * @return mixed
	 */
	public static function export_content( $content ) {
		$post = get_post();
		if ( ! $post instanceof WP_Post || PostType::NAME !== $post->post_type || ! preg_grep( self::FRAGILE, Posts::fields( $post ) ) ) {
			return $content;
		}
		return wp_json_encode( array( self::ENVELOPE => Posts::fields( $post ) ), JSON_HEX_TAG | JSON_HEX_AMP );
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
		$theirs  = Document::decode( 0, $json );
		$ours    = Storage::locate();
		$drafted = $theirs->draft->changes;
		// What was not in force there does not come into force here.
		if ( 'draft' === $status && $ours['published'] ) {
			$drafted = array_replace( $theirs->entries, $drafted );
		} else {
			$guide = new Guide( Entries::nest( $theirs->entries ) );
			Writer::import( static fn( Document $document ): array => $guide->apply( $document->entries, false ), __( 'Imported from a WordPress export', 'editor-guidelines' ), $ours['id'] ? null : $status );
		}
		if ( $drafted ) {
			Writer::save_draft( new Patch( Entries::nest( $drafted ) ), new Base() );
		}
	}

	/**
	 * The importer goes by title and date alone, and an agent can write two documents of one name in a second.
	 *
	 * @param mixed $existing The ID of what it takes for the same post.
	 * @return mixed
	 */
	public static function find_existing( $existing, array $post ) {
		self::$texts = array();
		if ( PostType::NAME !== $post['post_type'] ) {
			return $existing;
		}
		$wrapped      = json_decode( $post['post_content'], true )[ self::ENVELOPE ] ?? null;
		self::$texts  = is_array( $wrapped ) ? Posts::columns( array_filter( array_intersect_key( $wrapped, Posts::fields( null ) ), 'is_string' ) ) : array();
		self::$texts += wp_array_slice_assoc( $post, array( 'post_title', 'post_excerpt', 'post_content' ) );

		global $wpdb;
		// phpcs:ignore WordPress.DB.DirectDatabaseQuery -- WP_Query cannot match content.
		return (int) $wpdb->get_var( $wpdb->prepare( "SELECT ID FROM $wpdb->posts WHERE post_type = %s AND post_title = %s AND post_content = %s AND post_date = %s", PostType::NAME, self::$texts['post_title'], self::$texts['post_content'], $post['post_date'] ) );
	}

	/**
	 * Puts back what kses and the importer's rewriting of URLs changed, and starts the document's history.
	 *
	 * @param mixed $id
	 */
	public static function restore_texts( $id ): void {
		$post = self::$texts && is_int( $id ) && $id ? get_post( $id ) : null;
		if ( $post instanceof WP_Post && PostType::NAME === $post->post_type ) {
			$version = max( 1, $post->menu_order );
			ExactSave::run(
				PostType::NAME,
				self::$texts,
				static fn( array $slashed ) => wp_update_post(
					array(
						'ID'         => $id,
						'menu_order' => $version,
					) + $slashed
				)
			);
			Revisions::record( $id, $version, self::$texts );
		}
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
