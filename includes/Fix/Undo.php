<?php

declare( strict_types=1 );

namespace EditorGuidelines\Fix;

use EditorGuidelines\Checks\FixWriter;
use EditorGuidelines\Checks\PostState;
use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * Takes a run back, a batch at a time. A post that is skipped keeps its record, so it can be tried again.
 */
final class Undo {
	/**
	 * @return list<array> Each with the number of `posts` that are not undone.
	 */
	public static function runs(): array {
		// Runs that were stored without these went to their end, for all that is known.
		$defaults = array(
			'finished'        => true,
			'update_modified' => false,
		);
		$runs     = array_map( static fn( array $run ): array => $run + $defaults + array( 'posts' => Journal::count( $run['id'] ) ), Journal::runs() );
		return array_values( array_filter( $runs, static fn( array $run ): bool => $run['posts'] || $run['undone'] ) );
	}

	/**
	 * @return array{restored: list<int>, skipped: list<array>, next: int|null}
	 */
	public static function batch( string $id, int $after ): array {
		$run = Journal::run( $id );
		$ids = Journal::posts_after( $id, $after, Run::POSTS );

		list( $restored, $skipped ) = Target::each( $ids, static fn( WP_Post $post ) => self::restore( $run, $post ) );
		return compact( 'restored', 'skipped' ) + array( 'next' => $ids[ Run::POSTS - 1 ] ?? null );
	}

	private static function restore( array $run, WP_Post $post ): void {
		$texts    = PostState::of( $post )->texts;
		$reversal = Journal::reversal( $run['id'], $post->ID );
		$before   = $reversal ? $reversal->apply( $texts ) : $texts;
		if ( null === $before ) {
			throw new Problem( 'editor_guidelines_conflict', __( 'It has been edited since it was fixed.', 'editor-guidelines' ), 409 );
		}
		if ( $before !== $texts ) {
			Target::assert_closed( $post );
			FixWriter::save( $post, $before, ! empty( $run['update_modified'] ) );
		}
		Journal::update( $run['id'], array( 'undone' => true ) );
		Journal::forget( $run['id'], $post->ID );
	}
}
