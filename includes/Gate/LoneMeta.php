<?php

declare( strict_types=1 );

namespace EditorGuidelines\Gate;

use EditorGuidelines\Checks\PostState;
use WP_Post;

/**
 * Some screens and commands write a live post's footnotes or featured image with no save of its row, or ahead of one. Each such write is a save of its own.
 */
final class LoneMeta {
	/**
	 * @param string[] $keys
	 * @return callable(): void Stops watching.
	 */
	public static function watch( array $keys = array( 'footnotes', '_thumbnail_id' ) ): callable {
		$refuses = static fn( $id, $key, $value ): bool => in_array( $key, $keys, true ) && ! self::allows( (int) $id, $key, $value );
		$guard   = static fn( $answer, $id, $key, $value ) => null === $answer && $refuses( $id, $key, $value ) ? false : $answer;
		$guards  = array(
			'add_post_metadata'           => $guard,
			'update_post_metadata'        => $guard,
			'delete_post_metadata'        => static fn( $answer, $id, $key ) => $guard( $answer, $id, $key, '' ),
			'update_post_metadata_by_mid' => static function ( $answer, $meta_id, $value, $key ) use ( $guard ) {
				$row = (array) get_metadata_by_mid( 'post', $meta_id );
				return isset( $row['post_id'] ) ? $guard( $answer, $row['post_id'], $key ? $key : $row['meta_key'], $value ) : $answer;
			},
		);
		foreach ( $guards as $filter => $callback ) {
			add_filter( $filter, $callback, 1000, 4 );
		}
		return static function () use ( $guards ): void {
			foreach ( $guards as $filter => $callback ) {
				remove_filter( $filter, $callback, 1000 );
			}
		};
	}

	/**
	 * The Custom Fields box. The form's featured image is saved with the row.
	 */
	public static function watch_custom_fields(): void {
		self::watch( array( 'footnotes' ) );
	}

	/**
	 * @param mixed $value
	 */
	private static function allows( int $id, string $key, $value ): bool {
		$post = get_post( $id );
		if ( ! $post instanceof WP_Post || ! Verdict::is_live( $post ) || ! Coverage::applies( $post->post_type ) ) {
			return true;
		}
		$before  = PostState::of( $post );
		$after   = Save::with_meta( $before, $key, $value );
		$refusal = Verdict::on( $after, $before );
		if ( $refusal && 'footnotes' === $key ) {
			HeldEdit::keep( $post, $after->texts );
			Explanation::give( $id, $post->post_title, $refusal, true );
		} elseif ( $refusal ) {
			Explanation::of_other_change( $post, $refusal );
		}
		return ! $refusal;
	}
}
