<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Bounds;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Sentences;
use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Input\Field;

/**
 * The length of a block or, under a category, of the whole post.
 */
final class Length extends Rule {
	public const FIELDS = array( 'unit', 'min', 'max' );

	public static function validate( array $check, string $field ): void {
		Field::choice( $check['unit'] ?? null, "$field.unit", array( 'characters', 'words', 'sentences' ) );
		Bounds::validate( $check, $field );
	}

	public function describe(): string {
		$wanted = Bounds::describe( $this->check, array( $this, 'amount' ) );
		/* translators: %s: What a check asks for, such as "Use at most 4 words." */
		return $this->spans_post() ? sprintf( __( 'In the whole post: %s', 'editor-guidelines' ), $wanted ) : $wanted;
	}

	public function amount( int $count ): string {
		$units = array(
			/* translators: %d: A number. */
			'characters' => _n( '%d character', '%d characters', $count, 'editor-guidelines' ),
			/* translators: %d: A number. */
			'words'      => _n( '%d word', '%d words', $count, 'editor-guidelines' ),
			/* translators: %d: A number. */
			'sentences'  => _n( '%d sentence', '%d sentences', $count, 'editor-guidelines' ),
		);
		return sprintf( $units[ $this->check['unit'] ], $count );
	}

	public function find( Subject $subject ): iterable {
		$count = $this->measure( $subject );
		$count = null === $count ? $subject->notes[ spl_object_id( $this ) ] ?? null : $count + ( $subject->notes[ spl_object_id( $this ) ] ?? 0 );

		$subject->notes[ spl_object_id( $this ) ] = $count;
		if ( $subject->markup->is_last && null !== $count && ! Bounds::admit( $this->check, $count ) ) {
			yield new Hit( Bounds::complain( $this->describe(), $count ), Words::visible( implode( ' ', array_column( $subject->markup->runs, 'text' ) ) ) );
		}
	}

	public function spans_post(): bool {
		return null === $this->block();
	}

	public function measure( Subject $subject ): ?int {
		$count = null;
		foreach ( $subject->markup->runs as $run ) {
			if ( ! Words::is_blank( $run->prose ) ) {
				$count += $this->count( $run->prose );
			}
		}
		return $count;
	}

	public function judge( array $measures ): iterable {
		$count = (int) array_sum( $measures );
		if ( ! Bounds::admit( $this->check, $count ) ) {
			yield array( null, new Hit( Bounds::complain( $this->describe(), $count ) ) );
		}
	}

	private function count( string $prose ): int {
		if ( 'sentences' === $this->check['unit'] ) {
			return iterator_count( Sentences::split( $prose ) );
		}
		return 'words' === $this->check['unit'] ? Sentences::count_words( $prose ) : Sentences::count_characters( $prose );
	}
}
