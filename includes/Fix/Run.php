<?php

declare( strict_types=1 );

namespace EditorGuidelines\Fix;

use EditorGuidelines\Audit\Changes;
use EditorGuidelines\Checks\Fixer;
use EditorGuidelines\Checks\FixWriter;
use EditorGuidelines\Checks\PostState;
use EditorGuidelines\Database\ExactSave;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * Makes the changes that were previewed, a batch at a time. The client names them, and never sends text.
 */
final class Run {
	public const POSTS = 20;

	/** @var array{id: string, rule: string, label: string, update_modified: bool} */
	private array $record;

	/** It is stored only once there is something to undo, so that a run that changes nothing pushes no other out. */
	private bool $is_stored;

	/**
	 * @param array $request Valid by the arguments of `POST /mend`.
	 * @return array{run: string|null, mended: list<int>, skipped: list<array>}
	 */
	public static function batch( array $request ): array {
		$orders = self::validate( $request['posts'] );
		$run    = new self( $request['rule'], $request['run'] ?? null, $orders, $request['update_modified'] );
		$id     = $run->record['id'];

		Journal::update( $id, array( 'finished' => false ) );
		list( $mended, $skipped ) = Target::each( array_keys( $orders ), static fn( WP_Post $post ) => $run->fix( $post, ...$orders[ $post->ID ] ) );
		Journal::update( $id, array( 'finished' => ! $request['remaining'] ) );

		return array( 'run' => $run->is_stored ? $id : null ) + compact( 'mended', 'skipped' );
	}

	private function __construct( string $rule, ?string $id, array $orders, bool $update_modified ) {
		$label = Preview::label( $rule );
		$known = null === $id ? null : Journal::run( $id );
		if ( $known && ( $known['undone'] || $known['rule'] !== $rule ) ) {
			throw Problem::invalid( 'run', __( 'has been undone, or is of another rule.', 'editor-guidelines' ) );
		}
		$id            ??= self::id_for( array( get_current_user_id(), $rule, $orders ) );
		$known         ??= Journal::find( $id );
		$update_modified = $update_modified || ! empty( $known['update_modified'] );

		$this->record    = compact( 'id', 'rule', 'label', 'update_modified' );
		$this->is_stored = (bool) $known;
	}

	/**
	 * A run is named after its first batch, so that sending that again, when its answer was lost, finds the same run.
	 */
	private static function id_for( array $first_batch ): string {
		$id = (string) wp_json_encode( $first_batch );
		do {
			$id = substr( md5( $id ), 0, 16 );
		} while ( Journal::find( $id )['undone'] ?? false );
		return $id;
	}

	/**
	 * @param list<string> $keys
	 */
	private function fix( WP_Post $post, string $hash, array $keys ): void {
		$run     = $this->record['id'];
		$state   = PostState::of( $post );
		$earlier = Journal::reversal( $run, $post->ID );
		// A request that dies after its write tells nobody of it.
		Changes::note( $post->ID );
		if ( $earlier && $earlier->starts_from( $hash ) && $earlier->is_saved_in( $state->texts ) ) {
			return;
		}

		// An earlier try may have died between the post's row and its footnotes.
		$state->texts = ( $earlier ? $earlier->apply( $state->texts ) : null ) ?? $state->texts;
		$plan         = new Plan( $state, $this->record['rule'] );
		$findings     = array_values( wp_array_slice_assoc( $plan->changes, $keys ) );
		$fixed        = Fixer::apply( $state->texts, $findings );
		$reversal     = Reversal::between( $state->texts, $fixed, $findings );
		// A run has one way back for each post.
		$is_second = $earlier && $earlier->fields !== $reversal->fields && $earlier->has_work_in( PostState::of( $post )->texts );
		if ( $hash !== $plan->hash() || array_diff( $keys, array_keys( $plan->changes ) ) || $is_second ) {
			throw new Problem( 'editor_guidelines_conflict', __( 'It has changed since the preview, or the rule has.', 'editor-guidelines' ), 409 );
		}
		if ( ( new Harm( $state ) )->is_done_by( $findings ) ) {
			throw new Problem( 'editor_guidelines_unmet', __( 'These changes would break a required guideline.', 'editor-guidelines' ) );
		}
		Target::assert_closed( $post );
		$this->save( $post, $fixed, $reversal );
	}

	/**
	 * The way back is stored first, so a request may die at any point.
	 *
	 * @param array<string, string> $fixed
	 */
	private function save( WP_Post $post, array $fixed, Reversal $reversal ): void {
		$run = $this->record['id'];
		if ( ! $this->is_stored ) {
			Journal::start( $this->record );
			$this->is_stored = true;
		}
		Journal::keep( $run, $post->ID, $reversal );
		try {
			FixWriter::save( $post, $fixed, $this->record['update_modified'] );
		} catch ( Problem $problem ) {
			$code = $problem->to_error()->get_error_code();
			if ( ExactSave::PARTLY === $code ) {
				throw $problem;
			}
			clean_post_cache( $post );
			$now   = get_post( $post->ID );
			$texts = $now instanceof WP_Post ? PostState::of( $now )->texts : null;
			// The same words may be another run's work, which is not this one's to undo.
			if ( ! $texts || ! $reversal->has_work_in( $texts ) || Journal::other_run_has( $run, $post->ID, $reversal ) ) {
				Journal::forget( $run, $post->ID );
				throw $problem;
			}
			// Otherwise this batch was sent twice, and the other request came first.
			if ( 'editor_guidelines_conflict' !== $code ) {
				throw $problem;
			}
		}
	}

	/**
	 * @param mixed $posts
	 * @return array<int, array{0: string, 1: list<string>}> Each post's hash and keys, by its ID.
	 */
	private static function validate( $posts ): array {
		$valid = array();
		foreach ( Field::items( $posts, 'posts', self::POSTS ) as $index => $post ) {
			$post = Field::map( $post, "posts.$index" );
			$keys = Field::texts( $post['changes'] ?? null, "posts.$index.changes", Limits::FINDINGS );
			if ( ! $keys ) {
				throw Problem::invalid( "posts.$index.changes", __( 'must not be empty.', 'editor-guidelines' ) );
			}
			$id   = Field::whole_number( $post['id'] ?? null, "posts.$index.id" );
			$hash = Field::filled( $post['hash'] ?? null, "posts.$index.hash", Limits::LABEL );

			$valid[ $id ] = array( $hash, array_values( array_unique( array_merge( $valid[ $id ][1] ?? array(), $keys ) ) ) );
		}
		return $valid;
	}
}
