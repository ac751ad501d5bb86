<?php

declare( strict_types=1 );

namespace EditorGuidelines\Gate;

use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Checks\PostState;
use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * Changes a save that cannot be refused, so that what stopped it reaches no reader and is not lost.
 */
final class Hold {
	private const SCHEDULE = array( 'post_status', 'post_date', 'post_date_gmt' );

	/**
	 * @param array $data  The columns, slashed.
	 * @param array $given What was passed to wp_insert_post().
	 * @return array The columns to save instead.
	 */
	public static function apply( Save $save, Problem $refusal, array $data, array $given ): array {
		if ( $save->stored && $save->before && Verdict::is_live( $save->stored ) ) {
			return array_merge( $data, wp_slash( self::keep_live( $save, $save->stored, $save->before, $refusal ) ) );
		}
		Explanation::give( $save->after->id, $save->after->texts['title'], $refusal, false );
		return self::keep_unpublished( $save->stored, $data, $given );
	}

	private static function keep_unpublished( ?WP_Post $stored, array $data, array $given ): array {
		// A draft that was never given a date or a slug gets them when it is published.
		$is_undated = $stored ? '0000-00-00 00:00:00' === $stored->post_date_gmt : empty( $given['post_date'] );
		if ( $is_undated && 'future' !== $data['post_status'] && empty( $given['edit_date'] ) ) {
			$data['post_date_gmt'] = '0000-00-00 00:00:00';
		}
		if ( empty( $given['post_name'] ?? $stored->post_name ?? '' ) ) {
			$data['post_name'] = '';
		}
		$data['post_status'] = $stored && ! in_array( $stored->post_status, array( 'auto-draft', 'trash' ), true ) ? $stored->post_status : 'draft';
		return $data;
	}

	/**
	 * @return array The columns that stay as they are, unslashed.
	 */
	private static function keep_live( Save $save, WP_Post $stored, PostState $before, Problem $refusal ): array {
		// A later date of modification would make the editor drop the autosave as stale.
		$dates   = array_merge( array( 'post_modified', 'post_modified_gmt' ), 'future' === $stored->post_status ? self::SCHEDULE : array() );
		$columns = array_merge( array_keys( Posts::columns( Posts::fields( $stored ) ) ), $dates );
		$keys    = array_merge( array( 'footnotes' ), $save->revision ? wp_post_revision_meta_keys( $stored->post_type ) : array() );
		$terms   = array();

		// An autosave has room for the texts alone, so the rest is saved unless it is at fault itself.
		$rest        = clone $save->after;
		$rest->texts = $before->texts;
		$is_at_fault = ! $save->is_edit_of_live() || Verdict::on( $rest, $before );
		if ( $is_at_fault ) {
			$columns = array_merge( $columns, self::SCHEDULE, array( 'post_name', 'post_type' ) );
			$keys    = array_merge( $keys, array( '_thumbnail_id', Coverage::SYNC ) );
			$terms   = $before->terms;
		}
		self::shield( $save, $keys, $terms );

		$title = $save->after->texts['title'];
		if ( $save->revision ) {
			Explanation::of_revision( $stored, $refusal );
		} elseif ( $save->after->texts === $before->texts ) {
			Explanation::of_other_change( $stored, $refusal );
		} else {
			HeldEdit::keep( $stored, $save->after->texts );
			Explanation::give( $stored->ID, $title, $refusal, true, $is_at_fault );
		}
		return wp_array_slice_assoc( $stored->to_array(), $columns );
	}

	/**
	 * Meta and terms are written after the row, from arguments that no filter can change. This keeps them as they are until the save is over.
	 *
	 * @param string[]                 $keys
	 * @param array<string, list<int>> $terms
	 */
	private static function shield( Save $save, array $keys, array $terms ): void {
		$id      = $save->after->id;
		$filters = array( 'add_post_metadata', 'update_post_metadata', 'delete_post_metadata' );
		$decline = static fn( $answer, $post_id, $key ) => (int) $post_id === $id && in_array( $key, $keys, true ) ? false : $answer;
		foreach ( $filters as $filter ) {
			add_filter( $filter, $decline, 1, 3 );
		}

		$end  = $save->request ? 'wp_after_insert_post' : 'edit_post';
		$end  = $save->revision ? 'wp_restore_post_revision' : $end;
		$lift = static function ( $post_id ) use ( $id, $filters, $decline, $terms, $end, &$lift ): void {
			if ( (int) $post_id !== $id ) {
				return;
			}
			remove_action( $end, $lift, PHP_INT_MAX );
			foreach ( $filters as $filter ) {
				remove_filter( $filter, $decline, 1 );
			}
			foreach ( $terms as $taxonomy => $ids ) {
				wp_set_object_terms( $id, $ids, $taxonomy );
			}
		};
		add_action( $end, $lift, PHP_INT_MAX );
	}
}
