<?php

declare( strict_types=1 );

namespace EditorGuidelines\Desk\Mending;

use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * What previewing, mending and undoing each need to know and to say of a post.
 */
final class Target {
	/**
	 * Unlike wp_check_post_lock(), this counts the user's own editor, whose next save would put the old text back too.
	 */
	public static function is_open( WP_Post $post ): bool {
		$lock = get_post_meta( $post->ID, '_edit_lock', true );
		// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- Core's filter.
		return is_string( $lock ) && (int) $lock > time() - (int) apply_filters( 'wp_check_post_lock_window', 150 );
	}

	public static function assert_closed( WP_Post $post ): void {
		if ( self::is_open( $post ) ) {
			throw new Problem( 'editor_guidelines_open', __( 'Someone has it open in the editor.', 'editor-guidelines' ), 409 );
		}
	}

	/**
	 * @return array{id: int, title: string, edit_link: string|null} Only the ID, for a post that the user may not edit.
	 */
	public static function describe( int $id ): array {
		$post = $id ? get_post( $id ) : null;
		$link = $post instanceof WP_Post ? get_edit_post_link( $post, 'raw' ) : null;
		return array(
			'id'        => $id,
			'title'     => $link && $post instanceof WP_Post ? html_entity_decode( $post->post_title, ENT_QUOTES, 'UTF-8' ) : '',
			'edit_link' => $link ? $link : null,
		);
	}

	public static function skipped( int $id, Problem $problem ): array {
		return self::describe( $id ) + array(
			'code'    => $problem->to_error()->get_error_code(),
			'message' => $problem->getMessage(),
		);
	}
}
