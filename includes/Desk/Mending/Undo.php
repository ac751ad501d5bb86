<?php

declare( strict_types=1 );

namespace EditorGuidelines\Desk\Mending;

use EditorGuidelines\Checks\FixWriter;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Checks\PostState;
use EditorGuidelines\Input\Problem;

/**
 * Takes a run back, a batch at a time. A post that is skipped keeps its record, so it can be tried again.
 */
final class Undo {
	/**
	 * @return list<array> Each with the number of `posts` that are not undone.
	 */
	public static function runs(): array {
		$runs = array_map( static fn( array $run ): array => $run + array( 'posts' => Journal::count( $run['id'] ) ), Journal::runs() );
		return array_values( array_filter( $runs, static fn( array $run ): bool => $run['posts'] || $run['undone'] ) );
	}

	/**
	 * @return array{restored: list<int>, skipped: list<array>, next: int|null}
	 */
	public static function batch( string $id, int $after ): array {
		$run      = Journal::run( $id );
		$ids      = Journal::posts_after( $id, $after, Mender::POSTS );
		$restored = array();
		$skipped  = array();
		foreach ( $ids as $post ) {
			try {
				self::restore( $id, $post );
				$restored[] = $post;
			} catch ( Problem $problem ) {
				$skipped[] = Target::skipped( $post, $problem );
				continue;
			}
			if ( ! $run['undone'] ) {
				Journal::mark_undone( $run );
				$run['undone'] = true;
			}
			Journal::forget( $id, $post );
		}
		return compact( 'restored', 'skipped' ) + array( 'next' => $ids[ Mender::POSTS - 1 ] ?? null );
	}

	private static function restore( string $run, int $id ): void {
		$post     = Posts::editable( $id );
		$texts    = PostState::of( $post )->texts;
		$reversal = Journal::reversal( $run, $id );
		$before   = $reversal ? $reversal->apply( $texts ) : $texts;
		if ( null === $before ) {
			throw new Problem( 'editor_guidelines_conflict', __( 'It has been edited since it was mended.', 'editor-guidelines' ), 409 );
		}
		if ( $before !== $texts ) {
			Target::assert_closed( $post );
			FixWriter::save( $post, $before );
		}
	}
}
