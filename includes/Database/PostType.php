<?php

declare( strict_types=1 );

namespace EditorGuidelines\Database;

/**
 * The post type and taxonomy that hold everything the plugin stores.
 */
final class PostType {
	public const NAME     = 'editor_guideline';
	public const TAXONOMY = 'editor_guideline_type';
	public const CONTENT  = 'content';

	public const CAPABILITY = 'manage_editor_guidelines';

	public static function register(): void {
		$to_edit   = array( 'create_posts', 'edit_posts', 'edit_others_posts', 'edit_private_posts', 'edit_published_posts', 'publish_posts' );
		$to_read   = array( 'read', 'read_private_posts' );
		$to_delete = array( 'delete_posts', 'delete_others_posts', 'delete_private_posts', 'delete_published_posts' );
		register_post_type(
			self::NAME,
			array(
				'label'                 => __( 'Guidelines', 'editor-guidelines' ),
				'public'                => false,
				// Described at /wp/v2/types. Core adds no routes for a class that is not one of its controllers.
				'show_in_rest'          => true,
				'rest_namespace'        => 'editor-guidelines/v1',
				'rest_base'             => 'library',
				'rest_controller_class' => self::class,
				'rewrite'               => false,
				'query_var'             => false,
				'delete_with_user'      => false,
				// Core would refuse a sealed row as empty if it expected texts. Revisions writes the history.
				'supports'              => array( 'author' ),
				'map_meta_cap'          => true,
				'capabilities'          => array_fill_keys( array( ...$to_edit, ...$to_read, ...$to_delete ), self::CAPABILITY ),
			)
		);
		register_post_status( Seal::LIVE, array( 'internal' => true ) );
		register_taxonomy(
			self::TAXONOMY,
			self::NAME,
			array(
				'label'        => __( 'Guideline types', 'editor-guidelines' ),
				'public'       => false,
				'rewrite'      => false,
				'query_var'    => false,
				'capabilities' => array_fill_keys( array( 'manage_terms', 'edit_terms', 'delete_terms', 'assign_terms' ), 'do_not_allow' ),
			)
		);
	}

	/**
	 * History is a feature here, whatever WP_POST_REVISIONS says.
	 */
	public static function keep_all_revisions(): int {
		return -1;
	}

	/**
	 * Core deletes a user's revisions with them, and on a network all their posts. The library is the site's, and stays.
	 *
	 * @param mixed $user_id
	 * @param mixed $heir    Who is given the user's content, if anyone: core then deletes none of it.
	 */
	public static function keep_after_user( $user_id, $heir = null ): void {
		global $wpdb;
		if ( $heir || ( ! doing_action( 'delete_user' ) && ! did_action( 'wpmu_delete_user' ) ) ) {
			return;
		}
		// phpcs:disable WordPress.DB.DirectDatabaseQuery, WordPress.DB.PreparedSQL.InterpolatedNotPrepared -- wp_update_post() would filter their texts.
		$from  = "$wpdb->posts p LEFT JOIN $wpdb->posts parent ON parent.ID = p.post_parent";
		$where = $wpdb->prepare( 'p.post_author = %d AND %s IN ( p.post_type, parent.post_type )', $user_id, self::NAME );
		$ids   = $wpdb->get_col( "SELECT p.ID FROM $from WHERE $where" );
		foreach ( $ids as $id ) {
			$wpdb->update( $wpdb->posts, array( 'post_author' => 0 ), array( 'ID' => $id ) );
			clean_post_cache( (int) $id );
		}
		// phpcs:enable
	}

	/**
	 * Closes core's own ways of editing, such as XML-RPC, to the guidelines document: they would get round its validation.
	 *
	 * @param string[] $required
	 * @param mixed    $capability
	 * @param mixed    $user_id
	 * @return string[]
	 */
	public static function protect_document( array $required, $capability, $user_id, array $args ): array {
		if ( ! in_array( $capability, array( 'edit_post', 'delete_post', 'publish_post', 'read_post' ), true ) || empty( $args[0] ) ) {
			return $required;
		}
		return self::is_document( get_post( $args[0] ) ) ? array( 'do_not_allow' ) : $required;
	}

	/**
	 * @param mixed $post
	 */
	public static function is_document( $post ): bool {
		return $post instanceof \WP_Post && self::NAME === $post->post_type && has_term( self::CONTENT, self::TAXONOMY, $post );
	}
}
