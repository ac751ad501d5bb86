<?php

declare( strict_types=1 );

namespace EditorGuidelines\Gate;

use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Site\Capabilities;
use WP_Post;
use WP_REST_Request;

/**
 * Keeps a post that has required findings from going live.
 *
 * REST can refuse a save. Every other door ends in wp_insert_post(), where a save can only be changed.
 */
final class Gate {
	/** The meta key of each time that an admin published anyway. */
	public const OVERRIDES = '_editor_guidelines_override';

	/** The request's argument that gives the reason. */
	public const REASON = 'editor_guidelines_override';

	/** @var array{id: int, record: array|null}|null The post whose next save has been let through, and an admin's reason if it took one. */
	private static ?array $pass = null;

	public static function attach_to_routes(): void {
		foreach ( array_keys( Posts::types() ) as $type ) {
			add_filter( "rest_pre_insert_$type", array( self::class, 'guard_request' ), 1000, 2 );
		}
	}

	/**
	 * @param mixed $prepared
	 * @return mixed
	 */
	public static function guard_request( $prepared, WP_REST_Request $request ) {
		// An autosave goes through the same filter, and is never refused.
		if ( ! $prepared instanceof \stdClass || preg_match( '~/autosaves/?$~i', $request->get_route() ) ) {
			return $prepared;
		}
		return Problem::guard( array( self::class, 'admit' ) )( $prepared, $request ) ?? $prepared;
	}

	public static function admit( \stdClass $prepared, WP_REST_Request $request ): void {
		self::$pass = null;
		$stored     = self::stored( $prepared->ID ?? 0 );
		$fields     = Posts::fields( $stored );
		foreach ( $fields as $field => $text ) {
			$fields[ $field ] = (string) ( $prepared->{"post_$field"} ?? $text );
		}
		$refusal = Verdict::refusal( $prepared->post_type ?? '', $prepared->post_status ?? $stored->post_status ?? 'draft', $fields, $stored );
		if ( ! $refusal ) {
			return;
		}
		if ( null === $request[ self::REASON ] || ! Capabilities::can_manage() ) {
			throw $refusal;
		}
		self::$pass = array(
			'id'     => $stored->ID ?? 0,
			'record' => array(
				'user'     => get_current_user_id(),
				'date_gmt' => gmdate( 'Y-m-d\TH:i:s' ),
				'reason'   => Field::filled( $request[ self::REASON ], self::REASON, Limits::NOTE ),
				'findings' => array_slice( $refusal->to_error()->get_error_data()['findings'], 0, 50 ),
			),
		);
	}

	/**
	 * @param array $data  The columns to be saved, slashed.
	 * @param array $given What was passed to wp_insert_post().
	 */
	public static function guard_save( array $data, array $given ): array {
		$id = (int) ( $given['ID'] ?? 0 );
		if ( ! in_array( $data['post_status'], Verdict::LIVE, true ) || ( self::$pass && self::$pass['id'] === $id ) ) {
			return $data;
		}
		$stored  = self::stored( $id );
		$fields  = array(
			'title'   => stripslashes( (string) $data['post_title'] ),
			'excerpt' => stripslashes( (string) $data['post_excerpt'] ),
			'content' => stripslashes( (string) $data['post_content'] ),
		);
		$refusal = Verdict::refusal( $data['post_type'], $data['post_status'], $fields, $stored );
		if ( ! $refusal ) {
			return $data;
		}

		if ( $stored && Verdict::is_live( $stored ) ) {
			HeldEdit::keep( $stored, $fields );
			Explanation::give( $id, $fields['title'], $refusal, true );
			// A later date of modification would make the editor drop the autosave as stale.
			$kept = Posts::columns( Posts::fields( $stored ) ) + wp_array_slice_assoc( $stored->to_array(), array_merge( array( 'post_modified', 'post_modified_gmt' ), 'future' === $stored->post_status ? array( 'post_status', 'post_date', 'post_date_gmt' ) : array() ) );
			return array_merge( $data, wp_slash( $kept ) );
		}

		Explanation::give( $id, $fields['title'], $refusal, false );
		// A draft that was never given a date gets the one on which it is published.
		if ( 'publish' === $data['post_status'] && empty( $given['edit_date'] ) && ( $stored ? '0000-00-00 00:00:00' === $stored->post_date_gmt : empty( $given['post_date'] ) ) ) {
			$data['post_date_gmt'] = '0000-00-00 00:00:00';
		}
		$data['post_status'] = $stored && ! in_array( $stored->post_status, array( 'auto-draft', 'trash' ), true ) ? $stored->post_status : 'draft';
		return $data;
	}

	/**
	 * Uses up the pass once its post is saved, and records an admin's reason.
	 */
	public static function after_save( string $status, string $previous, WP_Post $post ): void {
		$pass = self::$pass;
		if ( ! $pass || ( $pass['id'] ? $pass['id'] !== $post->ID : ! Verdict::is_live( $post ) ) ) {
			return;
		}
		self::$pass = null;
		if ( $pass['record'] ) {
			add_post_meta( $post->ID, self::OVERRIDES, wp_slash( $pass['record'] ) );

			/**
			 * Fires when an admin has published a post in spite of required findings.
			 *
			 * @param int   $id     The post.
			 * @param array $record The `user`, `date_gmt`, `reason` and `findings`.
			 */
			do_action( 'editor_guidelines_overridden', $post->ID, $pass['record'] );
		}
	}

	/**
	 * Undoing a move to the trash is not publishing.
	 *
	 * @param mixed $previous_status
	 */
	public static function allow_untrash( int $id, $previous_status ): void {
		if ( in_array( $previous_status, Verdict::LIVE, true ) ) {
			self::$pass = array(
				'id'     => $id,
				'record' => null,
			);
		}
	}

	private static function stored( int $id ): ?WP_Post {
		$post = $id ? get_post( $id ) : null;
		return $post instanceof WP_Post ? $post : null;
	}
}
