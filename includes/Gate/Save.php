<?php

declare( strict_types=1 );

namespace EditorGuidelines\Gate;

use EditorGuidelines\Checks\PostState;
use WP_Post;

/**
 * One call of wp_insert_post(), with all that its caller goes on to write after the row.
 */
final class Save {
	/** Null for a new post. */
	public ?WP_Post $stored;
	public ?PostState $before;

	/** The post as this save would leave it. */
	public PostState $after;

	/** The request that it is for, if it came over REST. */
	public ?RestSave $request;

	/** The revision that it restores. */
	public ?WP_Post $revision;

	/** @var array<string, mixed> The meta that it sets, unslashed. */
	private array $meta;

	/**
	 * @param array $data  The columns, slashed, once core has settled the status and the filters have run.
	 * @param array $given What was passed to wp_insert_post().
	 */
	public function __construct( array $data, array $given ) {
		$stored         = empty( $given['ID'] ) ? null : get_post( (int) $given['ID'] );
		$request        = $given[ RestSave::KEY ] ?? null;
		$type           = (string) $data['post_type'];
		$this->stored   = $stored instanceof WP_Post ? $stored : null;
		$this->before   = $this->stored ? PostState::of( $this->stored ) : null;
		$this->request  = $request instanceof RestSave ? $request : null;
		$this->revision = $this->stored ? Restore::in_progress() : null;
		$this->meta     = ( $this->request ? $this->request->meta( $type ) : array() )
			+ ( $this->revision ? array( 'footnotes' => get_post_meta( $this->revision->ID, 'footnotes', true ) ) : array() )
			+ (array) wp_unslash( (array) ( $given['meta_input'] ?? array() ) );

		$this->after         = $this->before ? clone $this->before : new PostState();
		$this->after->type   = $type;
		$this->after->status = (string) $data['post_status'];
		$this->after->slug   = (string) $data['post_name'];
		$this->after->terms  = PendingTerms::of( $type, $this->after->terms, $given, $this->request ? $this->request->terms( $type ) : array() );
		foreach ( array( 'title', 'excerpt', 'content' ) as $field ) {
			$this->after->texts[ $field ] = stripslashes( (string) $data[ "post_$field" ] );
		}
		foreach ( $this->meta as $key => $value ) {
			$this->after = self::with_meta( $this->after, (string) $key, $value );
		}
		if ( isset( $given['_thumbnail_id'] ) && current_theme_supports( 'post-thumbnails', $type ) && post_type_supports( $type, 'thumbnail' ) ) {
			$this->set_image( (int) $given['_thumbnail_id'], -1 );
		}
		$this->after->confirmed = ( $this->request ? $this->request->confirmed() : null ) ?? $this->after->confirmed;

		$image = $this->request ? $this->request->featured_image( $type ) : null;
		if ( null !== $image ) {
			$this->set_image( $image, 0 );
		}
	}

	/**
	 * @param mixed $value Unslashed, and not yet sanitised.
	 */
	public static function with_meta( PostState $state, string $key, $value ): PostState {
		$state = clone $state;
		if ( 'footnotes' === $key ) {
			$state->texts['footnotes'] = is_string( $value ) && '' !== $value ? (string) sanitize_meta( $key, $value, 'post', $state->type ) : '';
		} elseif ( '_thumbnail_id' === $key ) {
			$state->featured_image = is_scalar( $value ) ? (int) $value : 0;
		}
		return $state;
	}

	public function is_gated(): bool {
		$sets_sync   = array_key_exists( Coverage::SYNC, $this->meta );
		$sync_status = $sets_sync ? $this->meta[ Coverage::SYNC ] : get_post_meta( $this->after->id, Coverage::SYNC, true );
		return Coverage::reaches_readers( $this->after->type, $sync_status ) || $this->is_edit_of_live();
	}

	public function is_edit_of_live(): bool {
		return $this->stored && Verdict::is_live( $this->stored ) && Coverage::stored_reaches_readers( $this->stored );
	}

	/**
	 * @return PostState|null What has been let through already, so that its findings are excused. Null if this save is what publishes the post.
	 */
	public function live(): ?PostState {
		if ( ! $this->stored || ! $this->before ) {
			return null;
		}
		$status = $this->is_edit_of_live() ? $this->before->status : Trash::live_status( $this->before );
		// Bringing a scheduled post forward is publishing it. One that has missed its time is only late.
		$ends_schedule = 'future' === $status && 'future' !== $this->after->status;
		$is_early      = $ends_schedule && strtotime( "{$this->stored->post_date_gmt} UTC" ) - time() >= MINUTE_IN_SECONDS;
		return $status && ! $is_early ? $this->before : null;
	}

	/**
	 * As set_post_thumbnail() would.
	 *
	 * @param int $none The ID by which the caller takes the image away.
	 */
	private function set_image( int $id, int $none ): void {
		if ( $none === $id ) {
			$this->after->featured_image = 0;
		} elseif ( $id && get_post( abs( $id ) ) ) {
			$this->after->featured_image = wp_get_attachment_image( abs( $id ) ) ? abs( $id ) : 0;
		}
	}
}
