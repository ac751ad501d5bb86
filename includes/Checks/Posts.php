<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Database\PostType;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Guidelines\SectionLimits;
use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * The site's posts as the checks see them.
 */
final class Posts {
	public const IGNORED = '_editor_guidelines_ignored';

	/** An audit can meet many combinations of sections, and each engine has its own index of terms. */
	private const MAX_ENGINES = 8;

	/** @var array<string, Engine> */
	private static array $engines = array();

	/**
	 * @return array<string, string> The labels, by name, of the post types that are whole pieces of writing: not patterns, templates or menus.
	 */
	public static function types(): array {
		$labels = array();
		foreach ( get_post_types() as $name ) {
			$type = get_post_type_object( (string) $name );
			if ( $type && post_type_supports( $type->name, 'editor' ) && ( $type->public || ( $type->show_ui && ! $type->_builtin ) ) ) {
				$labels[ $type->name ] = $type->label;
			}
		}

		/**
		 * Filters the post types that are gated, audited and judged as a whole.
		 *
		 * @param array<string, string> $labels Labels by name.
		 */
		return (array) apply_filters( 'editor_guidelines_post_types', $labels );
	}

	/**
	 * @param array<string, list<int>>|null $terms A post's. With null, the engine has the checks of every section.
	 */
	public static function engine( string $post_type, ?array $terms = null ): Engine {
		$guidelines = Published::get();
		$sections   = null === $terms ? array() : SectionLimits::of( $guidelines->entries, $terms );
		$key        = implode( ':', array( get_current_blog_id(), $guidelines->id, $guidelines->version, $post_type, wp_json_encode( $sections ) ) );
		if ( ! isset( self::$engines[ $key ] ) ) {
			self::$engines         = array_slice( self::$engines, 1 - self::MAX_ENGINES );
			self::$engines[ $key ] = new Engine( SectionLimits::narrow( $guidelines->entries, $sections ), $post_type, isset( self::types()[ $post_type ] ) );
		}
		return self::$engines[ $key ];
	}

	/**
	 * A post that the current user may edit, and so may have checked or described.
	 */
	public static function editable( int $id ): WP_Post {
		$post = $id ? get_post( $id ) : null;
		if ( ! $post instanceof WP_Post || in_array( $post->post_type, array( 'revision', PostType::NAME ), true ) ) {
			/* translators: %d: A post's ID. */
			throw new Problem( 'rest_post_invalid_id', sprintf( __( 'There is no post with the ID %d.', 'editor-guidelines' ), $id ), 404 );
		}
		// WP-CLI without a user is the server's owner.
		if ( ! current_user_can( 'edit_post', $id ) && ( get_current_user_id() || ! defined( 'WP_CLI' ) ) ) {
			/* translators: %d: A post's ID. */
			$message = sprintf( __( 'Sorry, you are not allowed to edit post %d.', 'editor-guidelines' ), $id );
			throw new Problem( 'rest_forbidden', $message, rest_authorization_required_code() );
		}
		return $post;
	}

	/**
	 * @return array{title: string, excerpt: string, content: string}
	 */
	public static function fields( ?WP_Post $post ): array {
		return array(
			'title'   => $post->post_title ?? '',
			'excerpt' => $post->post_excerpt ?? '',
			'content' => $post->post_content ?? '',
		);
	}

	/**
	 * @param array<string, string> $fields
	 * @return array<string, string> The same, by the names of their columns.
	 */
	public static function columns( array $fields ): array {
		$columns = array();
		foreach ( $fields as $field => $text ) {
			$columns[ "post_$field" ] = $text;
		}
		return $columns;
	}

	/**
	 * @return list<string>
	 */
	public static function ignored( int $id ): array {
		return array_values( array_filter( (array) get_post_meta( $id, self::IGNORED, true ), static fn( $key ): bool => is_string( $key ) && '' !== $key ) );
	}

	/**
	 * @return list<Finding>
	 */
	public static function check( WP_Post $post, bool $for_fixing = false ): array {
		return PostState::of( $post )->findings( self::ignored( $post->ID ), $for_fixing );
	}
}
