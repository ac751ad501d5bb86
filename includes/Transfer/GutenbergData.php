<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Guidelines\Entries;

// The post types may not be registered, and WP_Query knows only those that are.
// phpcs:disable WordPress.DB.DirectDatabaseQuery

/**
 * Reads what Gutenberg's Guidelines experiment stored, in each shape that it has had. It changes none of it.
 */
final class GutenbergData {
	/** The shapes that keep everything in one post's meta, newest first: the keys' prefix, and the type that marks the post. */
	private const SINGLE_POSTS = array(
		'wp_knowledge'         => array( '_guideline_', 'guideline' ),
		'wp_guideline'         => array( '_guideline_', 'content' ),
		'wp_content_guideline' => array( '_content_guideline_', '' ),
	);

	public static function exists(): bool {
		global $wpdb;
		$any = $wpdb->get_var( "SELECT ID FROM $wpdb->posts WHERE post_type IN ( 'wp_knowledge', 'wp_guideline', 'wp_content_guideline' ) LIMIT 1" );
		return $any && self::shapes();
	}

	/**
	 * Only the newest shape that has text: the older ones may hold what was deleted since.
	 */
	public static function read(): Guide {
		$shapes = self::shapes();
		if ( ! $shapes ) {
			throw Fault::of( __( 'No guidelines from Gutenberg’s experiment were found on this site.', 'editor-guidelines' ) );
		}
		$entries = array();
		foreach ( $shapes[0] as $key => $text ) {
			$id             = 0 === strpos( (string) $key, 'block_' ) ? (string) preg_replace( '/_/', '/', substr( (string) $key, 6 ), 1 ) : $key;
			$entries[ $id ] = array( 'guidelines' => $text );
		}
		$warning = __( 'An older copy from an earlier version of the experiment was left out.', 'editor-guidelines' );
		return new Guide( Entries::nest( $entries ), count( $shapes ) > 1 ? array( $warning ) : array() );
	}

	/**
	 * @return list<array<string>> For each shape that has any, the texts by category, or by `block_` and a block's key.
	 */
	private static function shapes(): array {
		global $wpdb;
		$texts = array();
		$rows  = $wpdb->get_results(
			"SELECT * FROM $wpdb->posts WHERE post_type = 'wp_knowledge' AND post_status = 'publish' AND post_name LIKE 'guideline-%' ORDER BY ID"
		);
		foreach ( $rows as $row ) {
			if ( self::is_of_type( (int) $row->ID, 'wp_knowledge', 'guideline' ) ) {
				$texts[ (string) preg_replace( array( '/^guideline-/', '/^block-/' ), array( '', 'block_' ), $row->post_name ) ] = $row->post_content;
			}
		}
		$shapes = array( $texts );
		foreach ( self::SINGLE_POSTS as $type => list( $prefix, $term ) ) {
			$shapes[] = self::single_post( $type, $prefix, $term );
		}
		return array_values( array_filter( array_map( static fn( array $shape ): array => array_diff( $shape, array( '' ) ), $shapes ) ) );
	}

	/**
	 * These were saved as drafts by default, and still counted as live.
	 *
	 * @return array<string>
	 */
	private static function single_post( string $type, string $prefix, string $term ): array {
		global $wpdb;
		$rows    = $wpdb->get_results(
			$wpdb->prepare(
				"SELECT p.ID, m.meta_key, m.meta_value FROM $wpdb->posts p JOIN $wpdb->postmeta m ON m.post_id = p.ID
				WHERE p.post_type = %s AND p.post_status IN ( 'publish', 'draft' ) AND m.meta_key LIKE %s ORDER BY p.post_date DESC, p.ID DESC, m.meta_id",
				$type,
				$wpdb->esc_like( $prefix ) . '%'
			)
		);
		$by_post = array();
		foreach ( $rows as $row ) {
			$key = substr( $row->meta_key, strlen( $prefix ) );
			if ( preg_match( '/^(?:site|copy|images|additional|block_.+)$/', $key ) ) {
				$by_post[ (int) $row->ID ][ $key ] = (string) $row->meta_value;
			}
		}
		return array_find( $by_post, static fn( array $texts, int $id ): bool => self::is_of_type( $id, $type, $term ) ) ?? array();
	}

	/**
	 * A post with no type at all is from before the taxonomy.
	 */
	private static function is_of_type( int $id, string $post_type, string $term ): bool {
		global $wpdb;
		$slugs = $wpdb->get_col(
			$wpdb->prepare(
				"SELECT t.slug FROM $wpdb->term_relationships r JOIN $wpdb->term_taxonomy x ON x.term_taxonomy_id = r.term_taxonomy_id
				JOIN $wpdb->terms t ON t.term_id = x.term_id WHERE r.object_id = %d AND x.taxonomy = %s",
				$id,
				"{$post_type}_type"
			)
		);
		return ! $slugs || in_array( $term, $slugs, true );
	}
}
