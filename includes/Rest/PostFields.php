<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Checks\Confirmations;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Context\Context;
use EditorGuidelines\Gate\Coverage;
use EditorGuidelines\Gate\Gate;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Input\Schema;
use WP_Error;
use WP_Post;
use WP_REST_Request;

/**
 * What the plugin adds to each post's own route.
 *
 * They are fields, and not registered meta, because core shows meta only for post types that support custom fields.
 */
final class PostFields {
	private const IGNORED = 'editor_guidelines_ignored';

	public static function register(): void {
		$types     = array_keys( Posts::types() );
		$brief     = Schema::text( __( 'This post’s own audience, angle and exceptions.', 'editor-guidelines' ), Limits::BRIEF );
		$ignored   = Schema::texts( __( 'The findings that are ignored for this post.', 'editor-guidelines' ) ) + array( 'maxItems' => 2000 );
		$overrides = Schema::field( 'array', __( 'Each time that a manager published in spite of required findings.', 'editor-guidelines' ) );

		$confirm        = array( Confirmations::class, 'record' );
		$read_overrides = static fn( int $id ): array => (array) get_post_meta( $id, Gate::OVERRIDES );
		self::add( $types, 'editor_guidelines_brief', $brief, array( Context::class, 'brief' ), Context::BRIEF );
		self::add( $types, self::IGNORED, $ignored, array( Posts::class, 'ignored' ), Posts::IGNORED );
		self::add( $types, Confirmations::FIELD, Confirmations::schema(), array( Confirmations::class, 'present' ), Confirmations::META, $confirm );
		self::add( Coverage::types(), 'editor_guidelines_overrides', $overrides + array( 'readonly' => true ), $read_overrides );
	}

	/**
	 * A draft's autosave by its own author rewrites the post, and core saves no field with it. What is ignored has to go with the text.
	 *
	 * @param mixed $response
	 * @param mixed $saved    The post itself, or a revision.
	 * @return mixed
	 */
	public static function save_with_autosave( $response, $saved, WP_REST_Request $request ) {
		$is_rewritten = 'POST' === $request->get_method() && $saved instanceof WP_Post && isset( Posts::types()[ $saved->post_type ] );
		if ( $is_rewritten && is_array( $request[ self::IGNORED ] ) ) {
			return self::store( $saved->ID, Posts::IGNORED, $request[ self::IGNORED ] ) ?? $response;
		}
		return $response;
	}

	/**
	 * @param mixed $value
	 */
	private static function store( int $id, string $key, $value ): ?WP_Error {
		$is_empty = in_array( $value, array( '', array() ), true );
		$is_saved = $is_empty ? delete_post_meta( $id, $key ) : update_post_meta( $id, $key, wp_slash( $value ) );
		// Both are also false if there was nothing to change.
		return $is_saved || get_post_meta( $id, $key, true ) === ( $is_empty ? '' : $value ) ? null : Problem::not_saved()->to_error();
	}

	/**
	 * @param string[]    $types
	 * @param string|null $meta_key Where it is saved, unless it is read-only.
	 * @param callable|null $prepare Gets what was sent and the post's ID, and gives what to save.
	 */
	private static function add( array $types, string $name, array $schema, callable $read, ?string $meta_key = null, ?callable $prepare = null ): void {
		$get  = static fn( array $post, string $field, $request ) => 'edit' === $request['context'] && isset( $post['id'] ) ? $read( $post['id'] ) : null;
		$save = static fn( $value, WP_Post $post ) => self::store( $post->ID, (string) $meta_key, $prepare ? $prepare( $value, $post->ID ) : $value );
		register_rest_field(
			$types,
			$name,
			array(
				'schema'          => $schema + array( 'context' => array( 'edit' ) ),
				'get_callback'    => $get,
				'update_callback' => $meta_key ? $save : null,
			)
		);
	}
}
