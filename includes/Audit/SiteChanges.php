<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Guidelines\SectionLimits;
use EditorGuidelines\Input\Problem;

use const EditorGuidelines\PLUGIN_FILE;

/**
 * Puts results out of date when something outside their posts changes. Nothing here may fail that change.
 *
 * These are not part of the stamp, as plugins filter them by language, user or screen: results would never be up to date for all requests.
 */
final class SiteChanges {
	/**
	 * A section may have gained or lost a term, with all its posts.
	 *
	 * @param mixed $term
	 * @param mixed $row
	 * @param mixed $taxonomy
	 */
	public static function note_term( $term, $row, $taxonomy ): void {
		if ( ! is_string( $taxonomy ) || ! isset( SectionLimits::named( Published::get()->entries )[ $taxonomy ] ) ) {
			return;
		}
		if ( is_taxonomy_hierarchical( $taxonomy ) ) {
			self::expire_all();
			return;
		}
		$posts = Tables::epoch() ? get_objects_in_term( (int) $term, $taxonomy ) : array();
		foreach ( is_array( $posts ) ? array_chunk( array_map( 'intval', $posts ), 1000 ) : array() as $ids ) {
			Problem::guard( array( Results::class, 'expire' ) )( $ids );
			Indexer::schedule_if_needed();
		}
	}

	/**
	 * A default term does not count as one of a post's terms, and the site's address tells its own links from others.
	 *
	 * @param mixed $name
	 */
	public static function note_option( $name ): void {
		if ( 'home' === $name ) {
			$fields = array( 'internal_links', 'external_links' );
		} elseif ( is_string( $name ) && preg_match( '/^default_(?|(category)|term_(.+))$/', $name, $found ) ) {
			$fields = array( $found[1] );
		} else {
			return;
		}
		if ( Tables::epoch() && array_intersect( $fields, Catalog::post_fields() ) ) {
			self::expire_all();
		}
	}

	/**
	 * A plugin may bring types of check, blocks, taxonomies or fields.
	 *
	 * @param mixed $plugin
	 * @param mixed $is_for_network
	 */
	public static function note_plugin( $plugin, $is_for_network = false ): void {
		// Our own deactivation has done this, and must leave no event behind.
		if ( plugin_basename( PLUGIN_FILE ) === $plugin ) {
			return;
		}
		foreach ( $is_for_network && is_multisite() ? (array) get_sites( array( 'number' => 0 ) ) : array() as $site ) {
			switch_to_blog( (int) $site->blog_id );
			self::expire_all();
			restore_current_blog();
		}
		self::expire_all();
	}

	/**
	 * Also for a new theme, which decides whether posts have a featured image.
	 */
	public static function expire_all(): void {
		if ( Tables::epoch() ) {
			Problem::guard( array( Tables::class, 'renew' ) )();
			Indexer::schedule_if_needed();
		}
	}
}
