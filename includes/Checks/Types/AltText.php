<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Bounds;
use EditorGuidelines\Checks\Declarations;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Element;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\Sentences;
use EditorGuidelines\Checks\Text\Words;

/**
 * An image with no alt text, a file's name for one, or too much of it.
 */
final class AltText extends Rule {
	private const FILE_NAME = '/\.(?:jpe?g|png|gif|webp|avif|svg|heic|tiff?|bmp)$|^(?:img|dsc[nf]?|pxl|image|photo|screen ?shot)[ _-]?[0-9][0-9 ._-]*$/i';

	public function describe(): string {
		return parent::describe() . ( isset( $this->check['max'] ) ? ' ' . Declarations::plural( $this->check, $this->check['max'] ) : '' );
	}

	public function find( Subject $subject ): iterable {
		if ( ! empty( $subject->attributes['isDecorative'] ) || $subject->is_bound( 'alt' ) ) {
			return;
		}
		foreach ( $subject->markup->elements as $image ) {
			$source = 'img' === $image->tag && ! $image->is_masked ? $image->attribute( 'src' ) : null;
			if ( ! $source || self::is_decorative( $image ) ) {
				continue;
			}
			$alt = Words::visible( $image->attribute( 'alt' ) ?? '' );
			// A Cover has no switch for it: leaving the alt text empty is how its background is marked decorative.
			$is_background = '' === $alt && $image->matches( '.wp-block-cover__image-background' );
			$message       = $is_background ? null : $this->fault( $alt, $source, 'featured_image' === $subject->field );
			if ( $message ) {
				$hit           = new Hit( $message, $alt );
				$hit->run      = $image->run;
				$hit->start    = $image->start;
				$hit->end      = $image->start;
				$hit->identity = $source;
				yield $hit;
			}
		}
	}

	private static function is_decorative( Element $image ): bool {
		return in_array( $image->attribute( 'role' ), array( 'none', 'presentation' ), true ) || 'true' === $image->attribute( 'aria-hidden' );
	}

	private function fault( string $alt, string $source, bool $is_featured ): ?string {
		if ( '' === $alt ) {
			return $is_featured
				? __( 'Add alt text in the media library.', 'editor-guidelines' )
				: __( 'Add alt text, or mark the image as decorative.', 'editor-guidelines' );
		}
		// "Harbour" is a fair description of harbour.jpg; "harbour-2" is not.
		if ( Pcre::match( self::FILE_NAME, $alt ) || ( Pcre::match( '/^[^ ]*[0-9_-][^ ]*$/', $alt ) && false !== stripos( $source, "/$alt." ) ) ) {
			return __( 'The alt text is a file name. Describe the image.', 'editor-guidelines' );
		}
		$count = Sentences::count_characters( $alt );
		$max   = $this->check['max'] ?? $count;
		return $count > $max ? Bounds::complain( Declarations::plural( $this->check, $max ), $count ) : null;
	}
}
