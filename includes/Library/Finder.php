<?php

declare( strict_types=1 );

namespace EditorGuidelines\Library;

use EditorGuidelines\Database\Migration;
use EditorGuidelines\Database\PostType;
use EditorGuidelines\Database\Seal;
use EditorGuidelines\Input\Memory;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Input\Schema;
use EditorGuidelines\Input\Paging;
use EditorGuidelines\Site\Capabilities;
use WP_Query;

// The library is reached only by those who write, so its queries need not be the quickest.
// phpcs:disable WordPress.DB.SlowDBQuery

/**
 * Finds the items that the current user may read.
 */
final class Finder {
	/**
	 * @return array<string, array> The schema of each argument of search().
	 */
	public static function args(): array {
		return array(
			'guideline_type' => Schema::field( 'string', __( 'Only documents of this type.', 'editor-guidelines' ), array( 'enum' => Item::TYPES ) ),
			'search'         => Schema::field( 'string', __( 'Words that must be in the title, excerpt or body.', 'editor-guidelines' ) ),
			'category'       => Schema::field( 'string', __( 'Only documents in this category.', 'editor-guidelines' ) ),
			'status'         => Schema::field( 'string', __( 'Only documents with this status.', 'editor-guidelines' ), array( 'enum' => Item::STATUSES ) ),
			'archived'       => Schema::field( 'boolean', __( 'Archived plans in place of everything else.', 'editor-guidelines' ) ),
		) + Paging::args();
	}

	/**
	 * Someone else's private item is not found, so that even its existence stays private.
	 *
	 * @param int|string $id
	 */
	public static function get( $id, bool $even_trashed = false ): Item {
		$item = is_numeric( $id ) ? Item::from_post( Migration::get_post( (int) $id ) ) : self::registered( $id );
		if ( ! $item || ! $item->is_readable() || ( 'trash' === $item->fields['status'] && ! $even_trashed ) ) {
			throw new Problem( 'rest_post_invalid_id', __( 'There is no such document in the library.', 'editor-guidelines' ), 404 );
		}
		return $item;
	}

	/**
	 * @param int|string $id
	 */
	public static function get_editable( $id, bool $even_trashed = false ): Item {
		$item = self::get( $id, $even_trashed );
		if ( ! $item->is_editable() ) {
			$message = __( 'Sorry, only those who manage the guidelines can change a published document.', 'editor-guidelines' );
			throw new Problem( 'rest_cannot_edit', $message, 403 );
		}
		return $item;
	}

	/**
	 * @return array{items: list<array>, total: int} Last changed first, and then the plugins' own.
	 */
	public static function search( array $args, bool $with_bodies = false ): array {
		Migration::run();
		$search  = new Search( $args['search'] ?? '' );
		$is_hit  = static fn( Item $item ): bool => self::fits( $item, $args ) && $search->matches( $item->fields )
			&& ! self::with_meta( Item::OVERRIDES, (string) $item->name );
		$shipped = array_filter( Registry::all(), $is_hit );
		$all     = array_merge( $search->filter( self::query( $args ) ), array_values( $shipped ) );
		$page    = Paging::slice( $all, $args['page'] ?? 1, $args['per_page'] ?? 10, 'rest_post_invalid_page_number' );
		$items   = array();
		foreach ( $page as $found ) {
			$item = $found instanceof Item ? $found : Item::from_post( get_post( $found ) );
			if ( $item ) {
				$items[] = $item->to_array( $with_bodies );
				// A page of long documents would otherwise stay in memory.
				wp_cache_delete( $item->post->ID ?? 0, 'posts' );
				Memory::assert_room( 'per_page', __( 'Ask for fewer documents.', 'editor-guidelines' ) );
			}
		}
		return array(
			'items' => $items,
			'total' => count( $all ),
		);
	}

	public static function created_by( string $request ): ?Item {
		// Another request may have created it a moment ago.
		wp_cache_set_posts_last_changed();
		return self::with_meta( Item::CREATED_BY, $request );
	}

	/**
	 * A plugin's document, or an admin's edit of it.
	 */
	private static function registered( string $name ): ?Item {
		return isset( Registry::all()[ $name ] ) ? self::with_meta( Item::OVERRIDES, $name ) ?? Registry::all()[ $name ] : null;
	}

	private static function with_meta( string $key, string $value ): ?Item {
		$query = array(
			'post_type'   => PostType::NAME,
			'post_status' => array_map( array( Seal::class, 'status' ), Item::STATUSES ),
			'numberposts' => 1,
			'meta_key'    => $key,
			'meta_value'  => $value,
		);
		return Item::from_post( get_posts( $query )[0] ?? null );
	}

	/**
	 * @return list<int>
	 */
	private static function query( array $args ): array {
		global $wpdb;
		$meta = array(
			array(
				'key'     => Item::ARCHIVED,
				'compare' => empty( $args['archived'] ) ? 'NOT EXISTS' : 'EXISTS',
			),
		);
		if ( isset( $args['category'] ) ) {
			$meta[] = array(
				'key'   => Item::CATEGORY,
				'value' => $args['category'],
			);
		}

		$query   = new WP_Query();
		$visible = static fn( string $where, WP_Query $running ): string => $running !== $query || Capabilities::can_manage()
			? $where
			: $where . $wpdb->prepare( " AND ( $wpdb->posts.post_status = %s OR $wpdb->posts.post_author = %d )", Seal::LIVE, get_current_user_id() );
		add_filter( 'posts_where', $visible, 10, 2 );
		$ids     = $query->query(
			array(
				'post_type'   => PostType::NAME,
				'post_status' => array_map( array( Seal::class, 'status' ), (array) ( $args['status'] ?? Item::STATUSES ) ),
				'fields'      => 'ids',
				'nopaging'    => true,
				'orderby'     => array_fill_keys( array( 'modified', 'ID' ), 'DESC' ),
				'meta_query'  => $meta,
				'tax_query'   => array(
					array(
						'taxonomy' => PostType::TAXONOMY,
						'field'    => 'slug',
						'terms'    => $args['guideline_type'] ?? Item::TYPES,
					),
				),
			)
		);
		remove_filter( 'posts_where', $visible );
		return array_values( array_filter( $ids, 'is_int' ) );
	}

	private static function fits( Item $item, array $args ): bool {
		$fields = $item->fields;
		return empty( $args['archived'] )
			&& 'publish' === ( $args['status'] ?? 'publish' )
			&& ( $args['guideline_type'] ?? $fields['guideline_type'] ) === $fields['guideline_type']
			&& ( ! isset( $args['category'] ) || in_array( $args['category'], $fields['categories'], true ) );
	}
}
