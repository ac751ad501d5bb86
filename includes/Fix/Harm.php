<?php

declare( strict_types=1 );

namespace EditorGuidelines\Fix;

use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Fixer;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Checks\PostState;
use EditorGuidelines\Gate\Verdict;

/**
 * Finds the fixes that would break a required check. A fix is saved past the gate, so this asks in its place.
 */
final class Harm {
	/** Each costs a check of the whole post. Fixes that have not been cleared by then are held back. */
	private const MOST_TRIALS = 24;

	private PostState $post;

	/** @var Finding[]|null The required findings that the post has already. */
	private ?array $excused = null;

	public function __construct( PostState $post ) {
		$this->post = $post;
	}

	/**
	 * @template TKey of array-key
	 * @param array<TKey, Finding> $fixes
	 * @return array<TKey, Finding> Those to hold back. Fixes with the same new words stand or fall together.
	 */
	public function among( array $fixes ): array {
		$groups = array();
		foreach ( $fixes as $key => $fix ) {
			$groups[ mb_strtolower( (string) $fix->hit->replacement ) ][ $key ] = $fix;
		}
		$safe    = array();
		$untried = $groups ? array( array_values( $groups ) ) : array();
		for ( $trials = 0; $untried && $trials < self::MOST_TRIALS; $trials++ ) {
			$part = array_pop( $untried );
			$with = array_replace( $safe, ...$part );
			if ( ! $this->is_done_by( $with ) ) {
				$safe = $with;
			} elseif ( count( $part ) > 1 ) {
				array_push( $untried, ...array_chunk( $part, max( 1, intdiv( count( $part ) + 1, 2 ) ) ) );
			}
		}
		return array_diff_key( $fixes, $safe );
	}

	/**
	 * @param Finding[] $fixes
	 */
	public function is_done_by( array $fixes ): bool {
		if ( ! Posts::engine( $this->post->type, $this->post->terms )->has_required() ) {
			return false;
		}
		$fixed        = clone $this->post;
		$fixed->texts = Fixer::apply( $this->post->texts, array_values( $fixes ) );
		$unmet        = Verdict::required( $fixed );
		return $unmet && Verdict::added( $unmet, $this->excused ??= Verdict::required( $this->post ) );
	}
}
