<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Reading;

use EditorGuidelines\Checks\Text\Markup;
use EditorGuidelines\Checks\Text\Words;

/**
 * The texts that a block keeps in its comment, such as the label of Search's button. Mirrors src/checks/labels.ts.
 */
final class Labels {
	/** Blocks give these the role `content` too, but no one reads them. */
	private const NOT_PROSE = '/^(?:url|href|src|id|rel|type|icon|latex|datetime|slug)$|[a-z](?:URL|Url|Href|Src|Id|ID|Type|Target|Slug|Icon)$/D';

	/**
	 * @param array<string, mixed> $definitions Those of the block's attributes.
	 * @return list<array{0: list<string>, 1: string}> The keys that lead to each, and its markup.
	 */
	public static function of( string $name, array $attributes, array $definitions, string $html ): array {
		$paths = array();
		foreach ( array_intersect_key( $definitions, $attributes ) as $key => $definition ) {
			$is_content   = 'content' === ( $definition['role'] ?? $definition['__experimentalRole'] ?? '' );
			$is_free_text = $is_content && ! isset( $definition['source'] ) && ! isset( $definition['enum'] );
			if ( $is_free_text && ( $definition['default'] ?? null ) !== $attributes[ $key ] && ! preg_match( self::NOT_PROSE, (string) $key ) ) {
				$paths[] = (string) $key;
			}
		}

		/**
		 * Filters which values in a block's comment are text to check.
		 *
		 * @param string[] $paths      Each an attribute's name, with dots for what is inside it, such as `data.heading`.
		 * @param string   $name       The block's name.
		 * @param array    $attributes Those in its comment.
		 */
		$paths = apply_filters( 'editor_guidelines_text_attributes', $paths, $name, $attributes );

		$labels = array();
		$shown  = $paths ? self::text_of( $html ) : '';
		foreach ( array_unique( array_filter( (array) $paths, 'is_string' ) ) as $path ) {
			$keys  = explode( '.', $path );
			$value = array_reduce( $keys, static fn( $inside, string $key ) => is_array( $inside ) ? $inside[ $key ] ?? null : null, $attributes );
			// One that the markup has too is checked there.
			if ( is_string( $value ) && ! str_contains( $shown, self::text_of( $value ) ) ) {
				$labels[] = array( $keys, $value );
			}
		}
		return $labels;
	}

	private static function text_of( string $html ): string {
		$text = '';
		Markup::read(
			$html,
			static function ( Markup $markup ) use ( &$text ): void {
				$text .= ' ' . implode( ' ', array_column( $markup->runs, 'text' ) );
			}
		);
		return Words::visible( $text );
	}
}
