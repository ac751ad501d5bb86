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

	/** On the page that the block editor fetches, and never shows, after saving its meta boxes. */
	private const UNSEEN = 'editor-guidelines-unseen';

	/** @var array<int, Problem> By post: what this request has yet to tell. */
	private static array $given = array();

	/**
	 * @param bool $is_all_held Whether what an autosave has no room for was left unsaved too.
	 */
	public static function give( int $id, string $title, Problem $refusal, bool $is_live, bool $is_all_held = false ): void {
		/* translators: %s: A post's title. */
		$partly_kept = __( 'Your changes to “%s” were not published. Those to its text are kept as an autosave, and the others were not saved.', 'editor-guidelines' ); // phpcs:ignore Generic.Files.LineLength
		$outcome     = $is_live
			/* translators: %s: A post's title. */
			? __( 'Your changes to “%s” were not published. They are kept as an autosave.', 'editor-guidelines' )
			/* translators: %s: A post's title. */
			: __( '“%s” was saved, but not published.', 'editor-guidelines' );
		self::say( $id, $is_all_held ? $partly_kept : $outcome, $title, $refusal );
	}

	public static function of_revision( WP_Post $post, Problem $refusal ): void {
		/* translators: %s: A post's title. */
		self::say( $post->ID, __( 'That version of “%s” was not published.', 'editor-guidelines' ), $post->post_title, $refusal );
	}

	public static function of_other_change( WP_Post $post, Problem $refusal ): void {
		/* translators: %s: A post's title. */
		self::say( $post->ID, __( 'Your change to “%s” was not made.', 'editor-guidelines' ), $post->post_title, $refusal );
	}

	/**
	 * @param string $outcome With a placeholder for the title.
	 */
	public static function say( int $id, string $outcome, string $title, Problem $refusal ): void {
		$message            = sprintf( $outcome, $title ) . ' ' . $refusal->getMessage();
		self::$given[ $id ] = new Problem( (string) $refusal->to_error()->get_error_code(), $message, 400, $refusal->to_error()->get_error_data() );
		if ( defined( 'WP_CLI' ) ) {
			WP_CLI::warning( $message );
			return;
		}
		add_action( 'shutdown', array( self::class, 'keep_for_next_screen' ) );
		// The next screen may be asked for before this request has ended.
		add_filter( 'wp_redirect', array( self::class, 'keep_before_redirect' ) );
	}

	public static function is_held( int $id ): bool {
		return isset( self::$given[ $id ] );
	}

	/**
	 * For a caller that answers in its own way.
	 */
	public static function take(): ?Problem {
		$first       = reset( self::$given );
		self::$given = array();
		return $first ? $first : null;
	}

	/**
	 * What no answer has told is shown on the person's next admin screen.
	 */
	public static function keep_for_next_screen(): void {
		if ( self::$given ) {
			$messages    = array_map( static fn( Problem $held ): string => $held->getMessage(), self::$given );
			self::$given = array();
			$latest      = array_slice( array_unique( array_merge( self::waiting(), $messages ) ), -20 );
			update_user_option( get_current_user_id(), self::WAITING, wp_slash( $latest ) );
		}
	}

	/**
	 * @param mixed $location
	 * @return mixed
	 */
	public static function keep_before_redirect( $location ) {
		self::keep_for_next_screen();
		return $location;
	}

	/**
	 * After the classic editor, a bulk edit or Undo has redirected.
	 */
	public static function show_notices(): void {
		$messages = isset( $_GET[ self::UNSEEN ] ) ? array() : self::waiting(); // phpcs:ignore WordPress.Security.NonceVerification
		if ( ! $messages ) {
			return;
		}
		delete_user_option( get_current_user_id(), self::WAITING );
		$screen = get_current_screen();
		foreach ( $messages as $message ) {
			if ( $screen && $screen->is_block_editor() ) {
				$script = sprintf( 'wp.data.dispatch( "core/notices" ).createErrorNotice( %s );', wp_json_encode( $message, JSON_HEX_TAG ) );
				wp_add_inline_script( 'wp-edit-post', $script );
			} else {
				wp_admin_notice( esc_html( $message ), array( 'type' => 'error' ) );
			}
		}
	}

	/**
	 * The post editor asks once it has saved its meta boxes.
	 *
	 * @param mixed $response
	 * @param mixed $sent
	 * @return mixed
	 */
	public static function answer_heartbeat( $response, $sent ) {
		if ( is_array( $response ) && is_array( $sent ) && isset( $sent[ self::WAITING ] ) ) {
			$response[ self::WAITING ] = array_values( self::waiting() );
			delete_user_option( get_current_user_id(), self::WAITING );
		}
		return $response;
	}

	/**
	 * Core would say "Post published."
	 *
	 * @param mixed $location
	 * @param mixed $id
	 * @return mixed
	 */
	public static function drop_success_message( $location, $id ) {
		if ( is_string( $location ) && isset( $_GET['meta-box-loader'] ) ) { // phpcs:ignore WordPress.Security.NonceVerification
			return self::$given || self::waiting() ? add_query_arg( self::UNSEEN, 1, $location ) : $location;
		}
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
			$states['editor_guidelines'] = esc_html( self::$given[ $post->ID ]->getMessage() );
			unset( self::$given[ $post->ID ] );
		}
		return $states;
	}

	/**
	 * @return string[]
	 */
	private static function waiting(): array {
		$messages = get_user_option( self::WAITING );
		return is_array( $messages ) ? $messages : array();
	}
}
