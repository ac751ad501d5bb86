<?php

declare( strict_types=1 );

namespace EditorGuidelines\Gate;

use EditorGuidelines\Input\Problem;
use WP_CLI;
use WP_Post;

/**
 * Says why a post was held back, wherever the person is.
 */
final class Explanation {
	private const WAITING = 'editor_guidelines_held';

	/** @var array<int, string> By post, for this request. */
	private static array $given = array();

	public static function give( int $id, string $title, Problem $refusal, bool $is_live ): void {
		$outcome = $is_live
			/* translators: %s: A post's title. */
			? __( 'Your changes to “%s” were not published. They are kept as an autosave.', 'editor-guidelines' )
			/* translators: %s: A post's title. */
			: __( '“%s” was saved, but not published.', 'editor-guidelines' );

		self::$given[ $id ] = sprintf( $outcome, $title ) . ' ' . $refusal->getMessage();

		if ( defined( 'WP_CLI' ) ) {
			WP_CLI::warning( self::$given[ $id ] );
		} elseif ( is_admin() && ! wp_doing_ajax() ) {
			update_user_option( get_current_user_id(), self::WAITING, wp_slash( array_slice( self::$given, 0, 20 ) ) );
		}
	}

	/**
	 * After the classic editor or a bulk edit has redirected.
	 */
	public static function show_notices(): void {
		$messages = get_user_option( self::WAITING );
		if ( is_array( $messages ) ) {
			delete_user_option( get_current_user_id(), self::WAITING );
			foreach ( $messages as $message ) {
				wp_admin_notice( esc_html( $message ), array( 'type' => 'error' ) );
			}
		}
	}

	/**
	 * Core would say "Post published."
	 *
	 * @param mixed $location
	 * @param mixed $id
	 * @return mixed
	 */
	public static function drop_success_message( $location, $id ) {
		return is_string( $location ) && isset( self::$given[ $id ] ) ? remove_query_arg( 'message', $location ) : $location;
	}

	/**
	 * Quick Edit redraws nothing but the post's row.
	 *
	 * @param mixed $states
	 * @param mixed $post
	 * @return mixed
	 */
	public static function add_to_row( $states, $post ) {
		if ( is_array( $states ) && $post instanceof WP_Post && isset( self::$given[ $post->ID ] ) ) {
			$states['editor_guidelines'] = esc_html( self::$given[ $post->ID ] );
		}
		return $states;
	}
}
