<?php

declare( strict_types=1 );

namespace EditorGuidelines\Fix;

use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Checks\Sweep;
use EditorGuidelines\Input\Memory;
use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * What previewing, fixing and undoing each need to know and to say of a post.
 */
final class Target {
	/** About how many copies of a post's content are in memory while it is saved with its revisions. */
	private const COPIES = 12;

	/**
	 * Works through any number of posts in the same memory. One that is refused is skipped.
	 *
	 * @param iterable<int>            $ids
	 * @param callable(WP_Post): mixed $action
	 * @return array{0: list<int>, 1: list<array>} Those that were done, and those that were skipped, each with why.
	 */
	public static function each( iterable $ids, callable $action ): array {
		$done    = array();
		$skipped = array();
		$floor   = memory_get_usage();
		foreach ( $ids as $id ) {
			$post = null;
			try {
				$post = Posts::editable( $id );
				Memory::assert_room( 'content', __( 'Edit the post instead.', 'editor-guidelines' ), self::COPIES * strlen( $post->post_content ) );
				$action( $post );
				$done[] = $id;
			} catch ( Problem $problem ) {
				$skipped[] = self::skipped( $id, $problem );
			}
			$floor = Sweep::free_memory( $floor, $post );
		}
		return array( $done, $skipped );
	}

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

	private static function skipped( int $id, Problem $problem ): array {
		return self::describe( $id ) + array(
			'code'    => $problem->to_error()->get_error_code(),
			'message' => $problem->getMessage(),
		);
	}
}
