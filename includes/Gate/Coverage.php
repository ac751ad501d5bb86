<?php

declare( strict_types=1 );

namespace EditorGuidelines\Gate;

use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Site\Capabilities;

/**
 * Which statuses, post types and people the gate is for.
 */
final class Coverage {
	/** The meta key that says whether a pattern is synced. */
	public const SYNC = 'wp_pattern_sync_status';

	/**
	 * Whether readers get a post of this status, now or when its time comes.
	 */
	public static function is_live( string $status ): bool {
		return in_array( $status, Verdict::LIVE, true ) || ! empty( get_post_status_object( $status )->public ) || is_post_status_viewable( $status );
	}

	/**
	 * @return list<string>
	 */
	public static function types(): array {
		return array_values( array_unique( array_merge( array_keys( Posts::types() ), array( 'wp_block' ) ) ) );
	}

	/**
	 * Whether the current user's save of such a post has anything to meet. Nobody is held to rules that they may not read.
	 */
	public static function applies( string $type ): bool {
		$is_by_user = get_current_user_id() && ! wp_doing_cron() && ! defined( 'WP_IMPORTING' );
		return $is_by_user && in_array( $type, self::types(), true ) && Capabilities::can_read() && Posts::engine( $type )->has_required();
	}

	/**
	 * A pattern that is not synced is only ever copied, and the copy is judged in its post.
	 *
	 * @param mixed $sync_status
	 */
	public static function reaches_readers( string $type, $sync_status ): bool {
		return 'wp_block' === $type ? 'unsynced' !== $sync_status : isset( Posts::types()[ $type ] );
	}

	public static function stored_reaches_readers( \WP_Post $post ): bool {
		return self::reaches_readers( $post->post_type, get_post_meta( $post->ID, self::SYNC, true ) );
	}
}
