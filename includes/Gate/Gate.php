<?php

declare( strict_types=1 );

namespace EditorGuidelines\Gate;

use WP_Post;
use WP_REST_Request;

/**
 * Keeps a post that has required findings from going live.
 *
 * Every way of saving ends in wp_insert_post(), so its last filter judges the post.
 * REST and XML-RPC requests get an error, and nothing is written. Other saves are held back.
 */
final class Gate {
	/** The meta key of each time that an admin published anyway. */
	public const OVERRIDES = '_editor_guidelines_override';

	/** The request's argument that gives the reason. */
	public const REASON = 'editor_guidelines_override';

	/**
	 * @param array $data  The columns to be saved, slashed.
	 * @param array $given What was passed to wp_insert_post().
	 */
	public static function guard_save( array $data, array $given ): array {
		if ( ! Coverage::is_live( (string) $data['post_status'] ) || ! Coverage::applies( (string) $data['post_type'] ) ) {
			return $data;
		}
		$save    = new Save( $data, $given );
		$refusal = $save->is_gated() ? Verdict::on( $save->after, $save->live() ) : null;
		if ( ! $refusal ) {
			return $data;
		}

		if ( $save->request ) {
			$refusal = $save->request->override( $refusal );
			if ( ! $refusal ) {
				return $data;
			}
			if ( $save->request->can_refuse ) {
				Trash::keep_slug( $save );
				throw $refusal;
			}
		}
		if ( $save->revision && 'revision.php' === ( $GLOBALS['pagenow'] ?? '' ) ) {
			Restore::send_to_editor( $save->revision, $refusal );
		}
		return Hold::apply( $save, $refusal, $data, $given );
	}

	public static function attach_to_routes(): void {
		foreach ( Coverage::types() as $type ) {
			add_filter( "rest_pre_insert_$type", array( self::class, 'guard_request' ), 1000, 2 );
			add_action( "rest_insert_$type", array( RestSave::class, 'record_override' ), 1, 2 );
		}
	}

	/**
	 * @param mixed $prepared
	 * @return mixed
	 */
	public static function guard_request( $prepared, WP_REST_Request $request ) {
		// An autosave goes through the same filter, and is never refused.
		if ( $prepared instanceof \stdClass && ! preg_match( '~/autosaves/?$~i', $request->get_route() ) ) {
			self::admit( $prepared, $request );
		}
		return $prepared;
	}

	/**
	 * Sends a request along with its post to wp_insert_post(), which knows nothing of what REST saves after the row.
	 */
	public static function admit( \stdClass $prepared, WP_REST_Request $request ): void {
		$prepared->{RestSave::KEY} = RestSave::of( $request );
	}

	public static function after_save( string $status, string $previous, WP_Post $post ): void {
		if ( 'trash' === $previous && 'trash' !== $status ) {
			Trash::forget( $post->ID );
		}
	}

	/**
	 * @param mixed $previous_status
	 */
	public static function allow_untrash( int $id, $previous_status ): void {
		Trash::note_late( $id, $previous_status );
	}
}
