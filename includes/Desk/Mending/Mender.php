<?php

declare( strict_types=1 );

namespace EditorGuidelines\Desk\Mending;

use EditorGuidelines\Checks\Fixer;
use EditorGuidelines\Checks\FixWriter;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Checks\PostState;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * Makes one batch of the changes that were previewed. The client names them, and never sends text.
 */
final class Mender {
	public const POSTS = 20;

	private string $rule;
	private string $label;

	/** Null until there is something to undo, so that a run that changes nothing pushes no other out. */
	private ?string $run;

	public function __construct( string $rule, ?string $run ) {
		$this->rule  = $rule;
		$this->label = Preview::label( $rule );
		$this->run   = $run;

		$known = null === $run ? null : Journal::run( $run );
		if ( $known && ( $known['undone'] || $known['rule'] !== $rule ) ) {
			throw Problem::invalid( 'run', __( 'has been undone, or is of another rule.', 'editor-guidelines' ) );
		}
	}

	/**
	 * @param mixed $posts Each with the `id` and `hash` of its preview, and the keys of the `changes` to make.
	 * @return array{run: string|null, mended: list<int>, skipped: list<array>}
	 */
	public function batch( $posts ): array {
		$mended  = array();
		$skipped = array();
		foreach ( self::validate( $posts ) as list( $id, $hash, $keys ) ) {
			try {
				$this->mend( Posts::editable( $id ), $hash, $keys );
				$mended[] = $id;
			} catch ( Problem $problem ) {
				$skipped[] = Target::skipped( $id, $problem );
			}
		}
		return array( 'run' => $this->run ) + compact( 'mended', 'skipped' );
	}

	/**
	 * @param list<string> $keys
	 */
	private function mend( WP_Post $post, string $hash, array $keys ): void {
		$plan    = new Plan( $post, $this->rule );
		$earlier = $this->run ? Journal::reversal( $this->run, $post->ID ) : null;
		// A batch is sent again when its answer is lost.
		if ( $earlier && $earlier->has_work_in( $plan->texts ) && $hash !== $plan->hash() ) {
			return;
		}
		if ( $hash !== $plan->hash() || array_diff( $keys, array_keys( $plan->changes ) ) || ( $earlier && $earlier->apply( $plan->texts ) !== $plan->texts ) ) {
			throw new Problem( 'editor_guidelines_conflict', __( 'It has changed since the preview, or the rule has.', 'editor-guidelines' ), 409 );
		}
		Target::assert_closed( $post );

		$findings = array_values( wp_array_slice_assoc( $plan->changes, $keys ) );
		$mended   = Fixer::apply( $plan->texts, $findings );
		$reversal = Reversal::between( $plan->texts, $mended, $findings );

		// The way back is stored first, so a request may die at any point.
		$this->run ??= Journal::start( $this->rule, $this->label );
		Journal::keep( $this->run, $post->ID, $reversal );
		try {
			FixWriter::save( $post, $mended );
		} catch ( Problem $problem ) {
			$now = get_post( $post->ID );
			if ( ! $now instanceof WP_Post || ! $reversal->has_work_in( PostState::of( $now )->texts ) ) {
				Journal::forget( $this->run, $post->ID );
			}
			throw $problem;
		}
	}

	/**
	 * @param mixed $posts
	 * @return list<array{0: int, 1: string, 2: list<string>}>
	 */
	private static function validate( $posts ): array {
		$valid = array();
		foreach ( Field::items( $posts, 'posts', self::POSTS ) as $index => $post ) {
			$post = Field::map( $post, "posts.$index" );
			$keys = Field::texts( $post['changes'] ?? null, "posts.$index.changes", Limits::FINDINGS );
			if ( ! $keys ) {
				throw Problem::invalid( "posts.$index.changes", __( 'must not be empty.', 'editor-guidelines' ) );
			}
			$valid[] = array( Field::whole_number( $post['id'] ?? null, "posts.$index.id" ), Field::filled( $post['hash'] ?? null, "posts.$index.hash", Limits::LABEL ), $keys );
		}
		return $valid;
	}
}
