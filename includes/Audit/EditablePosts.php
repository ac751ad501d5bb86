<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Checks\Inventory;
use EditorGuidelines\Checks\Posts;

/**
 * The posts that the current user may edit, as SQL. It goes by the capabilities of each post type, as core does, less the `Refusals`.
 * On a large site those may be behind, so whatever shows a post's words asks `edit_post` too.
 */
final class EditablePosts {
	/**
	 * @param string $column One that holds a post's ID.
	 */
	public static function of( string $column ): string {
		global $wpdb;
		$by_role = self::has_all_types() ? '1 = 1' : "$column IN (SELECT ID FROM $wpdb->posts WHERE " . self::condition() . ')';
		return $by_role . self::policy( $column ) . self::not_refused( $column );
	}

	public static function is_whole(): bool {
		return self::has_all_types() && ! Refusals::among( self::by_role() );
	}

	/**
	 * The same, for a query of the posts table.
	 */
	public static function of_posts(): string {
		return self::by_role() . self::not_refused( 'ID' );
	}

	private static function has_all_types(): bool {
		return ! array_diff( self::by_type(), array( 'all' ) );
	}

	private static function by_role(): string {
		return ( new Inventory() )->where() . ' AND ' . ( self::has_all_types() ? '1 = 1' : self::condition() ) . self::policy( 'ID' );
	}

	/**
	 * @return array<string, string> `all`, or a condition.
	 */
	private static function by_type(): array {
		$is_owner   = ! get_current_user_id() && defined( 'WP_CLI' );
		$conditions = array();
		foreach ( array_keys( Posts::types() ) as $name ) {
			$type = get_post_type_object( $name );
			$may  = static fn( string $what ): bool => $is_owner || ( $type && current_user_can( $type->cap->{$type->map_meta_cap ? $what : 'edit_post'} ) );

			$live   = $may( 'edit_published_posts' ) ? '' : " AND post_status NOT IN ('publish', 'future')";
			$others = $may( 'edit_others_posts' ) ? '1 = 1' . $live . ( $may( 'edit_private_posts' ) ? '' : " AND post_status <> 'private'" ) : '1 = 0';
			$own    = $may( 'edit_posts' ) ? 'post_author = ' . get_current_user_id() . $live : '1 = 0';

			$conditions[ $name ] = '1 = 1' === $others ? 'all' : "($others) OR ($own)";
		}
		return $conditions;
	}

	private static function condition(): string {
		global $wpdb;
		$parts = array( '1 = 0' );
		foreach ( self::by_type() as $name => $condition ) {
			$parts[] = '(' . $wpdb->prepare( 'post_type = %s', $name ) . ( 'all' === $condition ? '' : " AND ($condition)" ) . ')';
		}
		return '(' . implode( ' OR ', $parts ) . ')';
	}

	private static function not_refused( string $column ): string {
		$refused = Refusals::among( self::by_role() );
		return $refused ? " AND $column NOT IN " . Tables::list_of( $refused ) : '';
	}

	/**
	 * Core has a rule of its own for the privacy policy.
	 */
	private static function policy( string $column ): string {
		$page = (int) get_option( 'wp_page_for_privacy_policy' );
		return $page && get_current_user_id() && ! current_user_can( 'manage_privacy_options' ) ? " AND $column <> $page" : '';
	}
}
