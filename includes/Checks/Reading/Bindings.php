<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Reading;

use EditorGuidelines\Checks\PostState;
use WP_Block;

/**
 * Which of a block's attributes get their value from elsewhere when the page is shown. For the others, readers get what is saved.
 */
final class Bindings {
	public const OVERRIDES = 'core/pattern-overrides';

	/**
	 * @return array<string, array{source: string, args?: mixed}> Those that are well formed, by attribute.
	 */
	public static function of( array $attributes ): array {
		$bindings = $attributes['metadata']['bindings'] ?? null;
		return is_array( $bindings ) ? array_filter( $bindings, static fn( $binding ): bool => is_string( $binding['source'] ?? null ) ) : array();
	}

	/**
	 * @return list<string>
	 */
	public static function with_value( string $name, array $attributes, PostState $post ): array {
		$bound = array();
		foreach ( self::of( $attributes ) as $attribute => $binding ) {
			$can_bind = self::OVERRIDES !== $binding['source'] && in_array( $attribute, get_block_bindings_supported_attributes( $name ), true );
			if ( $can_bind && self::gives_value( $name, $attributes, $attribute, $post ) ) {
				$bound[] = $attribute;
			}
		}
		return $bound;
	}

	private static function gives_value( string $name, array $attributes, string $attribute, PostState $post ): bool {
		$binding = $attributes['metadata']['bindings'][ $attribute ];
		$args    = is_array( $binding['args'] ?? null ) ? $binding['args'] : array();
		// Core's own source would ask who is reading, and needs a post that exists. Any key that it serves has a value, if only an empty one.
		if ( 'core/post-meta' === $binding['source'] ) {
			$keys = get_registered_meta_keys( 'post' ) + get_registered_meta_keys( 'post', $post->type );
			return is_string( $args['key'] ?? null ) && ! empty( $keys[ $args['key'] ]['show_in_rest'] ) && ! is_protected_meta( $args['key'], 'post' );
		}
		$source = get_block_bindings_source( $binding['source'] );
		if ( ! $source ) {
			return false;
		}
		$context        = array(
			'postId'   => $post->id,
			'postType' => $post->type,
		);
		$block          = new WP_Block(
			array(
				'blockName' => $name,
				'attrs'     => $attributes,
			),
			$context
		);
		$block->context = $context + $block->context;
		try {
			return null !== $source->get_value( $args, $block, $attribute );
		} catch ( \Throwable $not_for_here ) {
			return false;
		}
	}
}
