<?php

declare( strict_types=1 );

namespace EditorGuidelines\Gate;

use EditorGuidelines\Checks\PostState;
use WP_Post;

/**
 * Undoing a move to the trash is not publishing, so long as the post comes back as it went.
 */
final class Trash {
	/** The status that a post had, and a fingerprint of it. It is there only while the post is in the trash. */
	private const WAS_LIVE = '_editor_guidelines_was_live';

	/**
	 * @param mixed $previous_status
	 */
	public static function note( int $id, $previous_status = '' ): void {
		$post = get_post( $id );
		if ( $post instanceof WP_Post && is_string( $previous_status ) && Coverage::is_live( $previous_status ) && Coverage::stored_reaches_readers( $post ) ) {
			update_post_meta( $id, self::WAS_LIVE, array( $previous_status, self::fingerprint( PostState::of( $post ) ) ) );
		}
	}

	/**
	 * For a post that went to the trash with no note, there are only its dates to go by.
	 *
	 * @param mixed $previous_status
	 */
	public static function note_late( int $id, $previous_status ): void {
		$is_unedited = static fn(): bool => (int) get_post_modified_time( 'U', true, $id ) <= (int) get_post_meta( $id, '_wp_trash_meta_time', true ) + 1;
		if ( ! metadata_exists( 'post', $id, self::WAS_LIVE ) && $is_unedited() ) {
			self::note( $id, $previous_status );
		}
	}

	public static function forget( int $id ): void {
		delete_post_meta( $id, self::WAS_LIVE );
	}

	/**
	 * @return string|null The status that it had, if it is in the trash just as it was when live.
	 */
	public static function live_status( PostState $post ): ?string {
		$note = 'trash' === $post->status ? get_post_meta( $post->id, self::WAS_LIVE, true ) : null;
		return is_array( $note ) && self::fingerprint( $post ) === ( $note[1] ?? null ) ? (string) $note[0] : null;
	}

	/**
	 * By the time that a save is refused, core has thrown away the slug that it keeps for a post in the trash.
	 */
	public static function keep_slug( Save $save ): void {
		if ( $save->before && 'trash' === $save->before->status && $save->after->slug !== $save->before->slug ) {
			add_post_meta( $save->before->id, '_wp_desired_post_slug', $save->after->slug, true );
		}
	}

	private static function fingerprint( PostState $post ): string {
		return hash( 'sha256', implode( "\0", array_merge( $post->texts, array( $post->type, $post->featured_image, wp_json_encode( $post->terms ) ) ) ) );
	}
}
