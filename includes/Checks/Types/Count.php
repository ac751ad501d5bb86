<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Bounds;
use EditorGuidelines\Checks\Facts;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Subject;

/**
 * Too few or too many of a block. Under a category it counts all blocks.
 */
final class Count extends Rule {
	protected const SPANS_POST = true;

	public function describe(): string {
		return Bounds::describe( $this->check );
	}

	public function measure( Subject $subject ): ?bool {
		return $subject->name && $subject->markup->is_first && $this->applies_to( $subject ) ? true : null;
	}

	public function judge( array $measures, Facts $facts ): iterable {
		// Whoever asks for one Featured Image block wants a featured image, which the theme shows without the block.
		$image = 'core/post-featured-image' === $this->block() && ! $measures && 1 === ( $this->check['min'] ?? 0 ) ? $facts->value( 'featured_image' ) : null;
		if ( null !== $image ) {
			if ( ! $image ) {
				yield array( null, Hit::on_field( 'featured_image', __( 'Set a featured image.', 'editor-guidelines' ), '' ) );
			}
			return;
		}
		$message = Bounds::complain( $this->describe(), count( $measures ) );
		if ( count( $measures ) < ( $this->check['min'] ?? 0 ) ) {
			yield array( null, new Hit( $message ) );
		}
		foreach ( array_slice( array_keys( $measures ), $this->check['max'] ?? count( $measures ) ) as $place ) {
			yield array( $place, new Hit( $message ) );
		}
	}
}
