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
	public function describe(): string {
		/* translators: %d: A number. */
		$amount = static fn( int $n ): string => sprintf( _n( '%d of this block in a post', '%d of these blocks in a post', $n, 'editor-guidelines' ), $n );
		return Bounds::describe( $this->check, $amount );
	}

	public function spans_post(): bool {
		return true;
	}

	public function measure( Subject $subject ): ?bool {
		return $subject->name && $subject->markup->is_first && $this->applies_to( $subject ) ? true : null;
	}

	public function judge_post( array $measures, Facts $facts ): iterable {
		// Whoever asks for one Featured Image block wants a featured image, which the theme shows without the block.
		$image = 'core/post-featured-image' === $this->block() && ! $measures && 1 === ( $this->check['min'] ?? 0 ) ? $facts->value( 'featured_image' ) : null;
		if ( null === $image ) {
			return $this->judge( $measures );
		}
		return $image ? array() : array( array( null, Hit::on_field( 'featured_image', __( 'Set a featured image.', 'editor-guidelines' ), '' ) ) );
	}

	public function judge( array $measures ): iterable {
		$message = Bounds::complain( $this->describe(), count( $measures ) );
		if ( count( $measures ) < ( $this->check['min'] ?? 0 ) ) {
			yield array( null, new Hit( $message ) );
		}
		foreach ( array_slice( array_keys( $measures ), $this->check['max'] ?? count( $measures ) ) as $place ) {
			yield array( $place, new Hit( $message ) );
		}
	}
}
