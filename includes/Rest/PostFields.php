<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Checks\Confirmations;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Context\Context;
use EditorGuidelines\Gate\Gate;
use EditorGuidelines\Gate\Scope;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Input\Schema;
use WP_Error;
use WP_Post;

/**
 * What the plugin adds to each post's own route.
 *
 * They are fields, and not registered meta, because core shows meta only for post types that support custom fields.
 */
final class PostFields {
	public static function register(): void {
		$types = array_keys( Posts::types() );
		self::add(
			$types,
			'editor_guidelines_brief',
			Schema::field( 'string', __( 'This post’s own audience, angle and exceptions.', 'editor-guidelines' ), array( 'maxLength' => Limits::BRIEF ) ),
			array( Context::class, 'brief' ),
			Context::BRIEF
		);
		self::add(
			$types,
			'editor_guidelines_ignored',
			Schema::texts( __( 'The findings that are ignored for this post.', 'editor-guidelines' ) ) + array( 'maxItems' => 2000 ),
			array( Posts::class, 'ignored' ),
			Posts::IGNORED
		);
		self::add( $types, Confirmations::FIELD, Confirmations::schema(), array( Confirmations::class, 'present' ), Confirmations::META, array( Confirmations::class, 'record' ) );
		self::add(
			Scope::types(),
			'editor_guidelines_overrides',
			Schema::field( 'array', __( 'Each time that a manager published in spite of required findings.', 'editor-guidelines' ), array( 'readonly' => true ) ),
			static fn( int $id ): array => (array) get_post_meta( $id, Gate::OVERRIDES )
		);
	}

	/**
	 * @param string[]    $types
	 * @param string|null $meta_key Where it is saved, unless it is read-only.
	 * @param callable|null $prepare Gets what was sent and the post's ID, and gives what to save.
	 */
	private static function add( array $types, string $name, array $schema, callable $read, ?string $meta_key = null, ?callable $prepare = null ): void {
		$save = static function ( $value, WP_Post $post ) use ( $meta_key, $prepare ): ?WP_Error {
			$value    = $prepare ? $prepare( $value, $post->ID ) : $value;
			$key      = (string) $meta_key;
			$is_empty = in_array( $value, array( '', array() ), true );
			$is_saved = $is_empty ? delete_post_meta( $post->ID, $key ) : update_post_meta( $post->ID, $key, wp_slash( $value ) );
			// Both are also false if there was nothing to change.
			return $is_saved || get_post_meta( $post->ID, $key, true ) === ( $is_empty ? '' : $value ) ? null : Problem::not_saved()->to_error();
		};
		register_rest_field(
			$types,
			$name,
			array(
				'schema'          => $schema + array( 'context' => array( 'edit' ) ),
				'get_callback'    => static fn( array $post, string $field, $request ) => 'edit' === $request['context'] && isset( $post['id'] ) ? $read( $post['id'] ) : null,
				'update_callback' => $meta_key ? $save : null,
			)
		);
	}
}
