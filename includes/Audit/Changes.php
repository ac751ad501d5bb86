<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Checks\Confirmations;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * Notes what a request changes, and checks those posts once its answer has been sent. Nothing here may fail a save.
 */
final class Changes {
	/** More than these are left to WP-Cron: the first where the answer has gone, the second where someone is waiting. */
	private const AFTER_ANSWER  = 25;
	private const BEFORE_ANSWER = 3;

	private const META = array( 'footnotes', '_thumbnail_id', '_wp_attachment_image_alt', '_wp_attached_file', Posts::IGNORED, Confirmations::META );

	/** Of an image, only the alt text and the file's name count, and whether it exists. */
	private const IMAGE_ACTIONS = array( 'delete_attachment', 'added_post_meta', 'updated_post_meta', 'deleted_post_meta' );

	/** @var array<int, array<int, true>> By site and post. */
	private static array $posts = array();

	/**
	 * @param int|string $id A post that was saved or deleted, or whose terms changed.
	 */
	public static function note( $id ): void {
		$post = (int) $id ? get_post( (int) $id ) : null;
		if ( ! $post instanceof WP_Post || 'auto-draft' === $post->post_status ) {
			return;
		}
		if ( 'wp_block' === $post->post_type || ( 'attachment' === $post->post_type && in_array( current_action(), self::IMAGE_ACTIONS, true ) ) ) {
			self::expire_users_of( $post->ID );
		} elseif ( isset( Posts::types()[ $post->post_type ] ) && ! isset( self::$posts[ get_current_blog_id() ][ $post->ID ] ) ) {
			self::$posts[ get_current_blog_id() ][ $post->ID ] = true;
			// At once, in case the request is killed.
			self::attempt( static fn() => Results::expire( array( $post->ID ) ) );
			if ( is_multisite() && ms_is_switched() ) {
				Indexer::schedule_if_needed();
			}
			add_action( 'shutdown', array( self::class, 'after_answer' ), PHP_INT_MAX );
		}
	}

	/**
	 * @param mixed      $meta_id
	 * @param int|string $id
	 * @param mixed      $key
	 */
	public static function note_meta( $meta_id, $id, $key ): void {
		if ( in_array( $key, self::META, true ) ) {
			self::note( $id );
		}
	}

	public static function after_answer(): void {
		$finishers = array_filter( array( 'fastcgi_finish_request', 'litespeed_finish_request' ), 'function_exists' );
		array_map( 'call_user_func', $finishers );
		self::settle( $finishers ? self::AFTER_ANSWER : self::BEFORE_ANSWER );
	}

	/**
	 * Whoever reads the results calls this first.
	 */
	public static function settle( int $most = self::AFTER_ANSWER ): void {
		$ids = array_keys( self::$posts[ get_current_blog_id() ] ?? array() );
		unset( self::$posts[ get_current_blog_id() ] );
		if ( ! $ids ) {
			return;
		}
		$is_checked = Catalog::has_checks();
		if ( $is_checked && ! Tables::epoch() ) {
			Problem::guard( array( Tables::class, 'install' ) )();
			Indexer::schedule();
		}
		$now = $is_checked ? array_splice( $ids, 0, $most ) : array();
		foreach ( array_chunk( $ids, 1000 ) as $later ) {
			self::attempt( static fn() => Results::expire( $later ) );
			Indexer::schedule_if_needed();
		}
		if ( $now ) {
			// Someone may have claimed them since, and read them before this request's last change.
			self::attempt( static fn() => Results::expire( $now ) );
			self::attempt( static fn() => Indexer::check( $now ) );
		}
	}

	private static function expire_users_of( int $id ): void {
		self::attempt(
			static function () use ( $id ): void {
				if ( Results::expire_users_of( $id ) ) {
					Indexer::schedule_if_needed();
				}
			}
		);
	}

	/**
	 * The audit reports a failing database when it is next opened.
	 */
	private static function attempt( callable $step ): void {
		if ( Tables::epoch() ) {
			Problem::guard( $step )();
		}
	}
}
