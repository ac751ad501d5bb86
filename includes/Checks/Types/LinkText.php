<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Element;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\Words;

/**
 * A link whose whole text says nothing of where it leads.
 */
final class LinkText extends Rule {
	/** @var array<string, int>|null */
	private ?array $avoided = null;

	public function describe(): string {
		return self::advice( implode( '”, “', $this->check['avoid'] ) );
	}

	public function find( Subject $subject ): iterable {
		$this->avoided ??= array_flip( array_map( array( self::class, 'key' ), $this->check['avoid'] ) );
		foreach ( $subject->markup->elements as $link ) {
			$run = 'a' === $link->tag && $link->has_text && null !== $link->end ? $subject->markup->runs[ $link->run ] ?? null : null;
			if ( ! $run ) {
				continue;
			}
			$text = substr( $run->prose, $link->start, $link->end - $link->start );
			if ( false === strpos( $text, Words::MASK ) && isset( $this->avoided[ self::key( $text ) ] ) && ! $this->is_labelled( $link ) ) {
				yield Hit::at( $subject, $link->run, $link->start, (int) $link->end, self::advice( Words::visible( $text ) ) );
			}
		}
	}

	/**
	 * Text for screen readers inside the link needs no rule: it is part of the link's text.
	 */
	private function is_labelled( Element $link ): bool {
		$label = self::key( $link->attribute( 'aria-label' ) ?? '' );
		return '' !== Words::visible( $link->attribute( 'aria-labelledby' ) ?? '' ) || ( '' !== $label && ! isset( $this->avoided[ $label ] ) );
	}

	private static function key( string $text ): string {
		return Pcre::replace( '/(?<=[^ .!:…»›>→])[ .!:…»›>→]++$/uD', '', Words::key( $text ) );
	}

	private static function advice( string $text ): string {
		/* translators: %s: The text of a link, such as "click here". */
		return sprintf( __( 'Say where a link leads, not “%s”.', 'editor-guidelines' ), $text );
	}
}
