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
		$texts = array();
		foreach ( wp_list_sort( self::posts( 'wp_knowledge', 'guideline' ), 'ID' ) as $post ) {
			if ( 'publish' === $post->post_status && str_starts_with( $post->post_name, 'guideline-' ) ) {
				$texts[ (string) preg_replace( array( '/^guideline-/', '/^block-/' ), array( '', 'block_' ), $post->post_name ) ] = $post->post_content;
			}
		}
		$shapes = array( $texts );
		foreach ( self::SINGLE_POSTS as $type => list( $prefix, $term ) ) {
			$texts = array();
			foreach ( self::posts( $type, $term ) as $post ) {
				foreach ( $texts ? array() : (array) get_post_meta( (int) $post->ID ) as $key => $values ) {
					if ( preg_match( "/^$prefix(site|copy|images|additional|block_.+)$/", (string) $key, $found ) ) {
						$texts[ $found[1] ] = (string) end( $values );
					}
				}
			}
			$shapes[] = $texts;
		}
		return array_values( array_filter( array_map( static fn( array $shape ): array => array_diff( $shape, array( '' ) ), $shapes ) ) );
	}

	/**
	 * A single post was saved as a draft by default, and still counted as live. One with no term is from before the taxonomy.
	 *
	 * @return \stdClass[] Newest first.
	 */
	private static function posts( string $type, string $term ): array {
		global $wpdb;
		return $wpdb->get_results(
			$wpdb->prepare(
				"SELECT p.* FROM $wpdb->posts p LEFT JOIN (
					SELECT r.object_id, t.slug FROM $wpdb->term_relationships r JOIN $wpdb->term_taxonomy x ON x.term_taxonomy_id = r.term_taxonomy_id
					JOIN $wpdb->terms t ON t.term_id = x.term_id WHERE x.taxonomy = %s
				) typed ON typed.object_id = p.ID
				WHERE p.post_type = %s AND p.post_status IN ( 'publish', 'draft' ) AND ( typed.slug IS NULL OR typed.slug = %s )
				ORDER BY p.post_date DESC, p.ID DESC",
				"{$type}_type",
				$type,
				$term
			)
		);
	}
}
