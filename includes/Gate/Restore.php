<?php

declare( strict_types=1 );

namespace EditorGuidelines\Gate;

use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * Restoring a revision or an autosave. One that may not go live is opened in the editor, to be fixed.
 */
final class Restore {
	private const ARGUMENT = 'editor-guidelines-revision';

	/**
	 * The revision that the current wp_insert_post() restores. Its footnotes follow the row, and core has no hook that names it beforehand.
	 */
	public static function in_progress(): ?WP_Post {
		$calls  = debug_backtrace( 0, 12 ); // phpcs:ignore WordPress.PHP.DevelopmentFunctions, PHPCompatibility.FunctionUse
		$insert = array_search( 'wp_insert_post', array_column( $calls, 'function' ), true );
		// Between the two is wp_update_post().
		$caller = false === $insert ? null : $calls[ $insert + 2 ] ?? null;
		if ( 'wp_restore_post_revision' !== ( $caller['function'] ?? '' ) ) {
			return null;
		}
		$given    = $caller['args'][0] ?? 0;
		$revision = get_post( is_array( $given ) ? $given['ID'] : $given );
		return $revision instanceof WP_Post ? $revision : null;
	}

	/**
	 * Ends the request, before anything is written or called restored.
	 */
	public static function send_to_editor( WP_Post $revision, Problem $refusal ): void {
		/* translators: %s: A post's title. */
		$outcome = __( 'This version of “%s” was not published. It is open here, unsaved, for you to fix.', 'editor-guidelines' );
		Explanation::say( $revision->post_parent, $outcome, $revision->post_title, $refusal );
		wp_safe_redirect( add_query_arg( self::ARGUMENT, $revision->ID, (string) get_edit_post_link( $revision->post_parent, 'url' ) ) );
		exit;
	}

	/**
	 * @param mixed $post The one that the form is about to show.
	 */
	public static function open_in_classic_editor( $post ): void {
		$revision = self::asked_for( $post );
		foreach ( $revision ? Posts::columns( Posts::fields( $revision ) ) : array() as $column => $text ) {
			$post->$column = sanitize_post_field( $column, $text, $post->ID, 'edit' );
		}
	}

	public static function open_in_block_editor(): void {
		$revision = self::asked_for( get_post() );
		if ( ! $revision ) {
			return;
		}
		if ( wp_is_post_autosave( $revision ) ) {
			// The editor would offer what is already open.
			add_filter( 'block_editor_settings_all', static fn( array $settings ): array => array_diff_key( $settings, array( 'autosave' => true ) ) );
		}
		$edits = Posts::fields( $revision );
		if ( metadata_exists( 'post', $revision->ID, 'footnotes' ) ) {
			$edits['meta'] = array( 'footnotes' => get_post_meta( $revision->ID, 'footnotes', true ) );
		}
		$script = <<<'JS'
( ( { select, dispatch, subscribe }, edits ) => {
	const stop = subscribe( () => {
		if ( select( 'core/editor' ).getCurrentPost().id ) {
			stop();
			// Once the editor has finished setting itself up.
			setTimeout( () => dispatch( 'core/editor' ).editPost( { ...edits, blocks: undefined } ) );
		}
	} );
} )( wp.data, %s );
JS;
		wp_add_inline_script( 'wp-edit-post', sprintf( $script, wp_json_encode( $edits, JSON_HEX_TAG ) ) );
	}

	/**
	 * @param mixed $post
	 */
	private static function asked_for( $post ): ?WP_Post {
		$id         = absint( $_GET[ self::ARGUMENT ] ?? 0 ); // phpcs:ignore WordPress.Security.NonceVerification -- Nothing is saved.
		$revision   = $id ? wp_get_post_revision( $id ) : null;
		$is_its_own = $revision instanceof WP_Post && $post instanceof WP_Post && $revision->post_parent === $post->ID;
		return $is_its_own && current_user_can( 'edit_post', $post->ID ) ? $revision : null;
	}
}
