<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Bounds;
use EditorGuidelines\Checks\Facts;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Run;
use EditorGuidelines\Checks\Text\Sentences;
use EditorGuidelines\Checks\Text\Words;

/**
 * The length of a block or, under a category, of the whole post.
 */
final class Length extends Rule {
	public function describe(): string {
		$wanted = Bounds::describe( $this->check );
		/* translators: %s: What a check asks for, such as "Use at most 4 words." */
		return $this->spans_post() ? sprintf( __( 'In the whole post: %s', 'editor-guidelines' ), $wanted ) : $wanted;
	}

	public function find( Subject $subject ): iterable {
		$measures = array_filter( array( $subject->notes[ spl_object_id( $this ) ] ?? null, $this->measure( $subject ) ) );
		$total    = $measures ? self::sum( $measures ) : null;

		$subject->notes[ spl_object_id( $this ) ] = $total;
		if ( $subject->markup->is_last && $total && $this->is_fault( $total ) ) {
			yield new Hit( Bounds::complain( $this->describe(), $total[0] ), Words::visible( implode( ' ', array_column( $subject->markup->runs, 'text' ) ) ) );
		}
	}

	public function spans_post(): bool {
		return null === $this->block();
	}

	/**
	 * @return array{0: int, 1: int}|null The count, and its Sentences::uncountability().
	 */
	public function measure( Subject $subject ): ?array {
		$measures = array();
		foreach ( $subject->markup->runs as $run ) {
			if ( ! Words::is_blank( $run->prose ) ) {
				$measures[] = $this->measure_run( $run );
			}
		}
		return $measures ? self::sum( $measures ) : null;
	}

	public function judge( array $measures, Facts $facts ): iterable {
		$total = self::sum( $measures );
		if ( $this->is_fault( $total ) ) {
			yield array( null, new Hit( Bounds::complain( $this->describe(), $total[0] ) ) );
		}
	}

	private function is_fault( array $measure ): bool {
		return $measure[1] <= 0 && ! Bounds::admit( $this->check, $measure[0] );
	}

	/**
	 * @return array{0: int, 1: int}
	 */
	private static function sum( array $measures ): array {
		return array( (int) array_sum( array_column( $measures, 0 ) ), (int) array_sum( array_column( $measures, 1 ) ) );
	}

	/**
	 * @return array{0: int, 1: int}
	 */
	private function measure_run( Run $run ): array {
		if ( 'characters' === $this->check['unit'] ) {
			return array( Sentences::count_characters( $run->prose ), 0 );
		}
		$words = Sentences::count_words( $run->prose );
		if ( 'words' === $this->check['unit'] ) {
			return array( $words, Sentences::uncountability( $run->prose, $words ) );
		}
		$sentences = Sentences::of( $run );
		return array( is_array( $sentences ) ? count( $sentences ) : iterator_count( $sentences ), Sentences::uncountability( $run->prose, $words ) );
	}
}
