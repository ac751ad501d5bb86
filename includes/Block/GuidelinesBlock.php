<?php

declare( strict_types=1 );

namespace EditorGuidelines\Block;

use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Published;
use WP_Block;

use const EditorGuidelines\PLUGIN_DIR;

/**
 * The Guidelines block, and the bindings source that shows one category in a core block.
 */
final class GuidelinesBlock {
	public static function register(): void {
		register_block_type( PLUGIN_DIR, array( 'render_callback' => array( self::class, 'render' ) ) );
		register_block_bindings_source(
			'editor-guidelines/guideline',
			array(
				'label'              => __( 'Guideline', 'editor-guidelines' ),
				'get_value_callback' => array( self::class, 'bound_value' ),
			)
		);
	}

	public static function render( array $attributes ): string {
		$public = self::public_entries();
		$chosen = array_filter( (array) $attributes['categories'], 'is_string' );
		$html   = '';
		foreach ( $attributes['categories'] ? wp_array_slice_assoc( $public, $chosen ) : $public as $entry ) {
			$heading  = sprintf( '<h%1$d dir="auto">%2$s</h%1$d>', $attributes['level'], Spans::escape( $entry['label'] ) );
			$passages = Passages::write( $entry['guidelines'], $attributes['level'] + (int) $attributes['showHeadings'] );
			$html    .= '<div class="wp-block-editor-guidelines-guidelines__category">' . ( $attributes['showHeadings'] ? $heading : '' ) . "$passages</div>";
		}
		return '' === $html ? '' : sprintf( '<div %s>%s</div>', get_block_wrapper_attributes(), $html );
	}

	/**
	 * @return string|null Null leaves the block's own content.
	 */
	public static function bound_value( array $args, WP_Block $block, string $attribute ): ?string {
		$text = is_string( $args['category'] ?? null ) ? self::public_entries()[ $args['category'] ]['guidelines'] ?? null : null;
		if ( null === $text ) {
			return null;
		}
		// Core escapes an HTML attribute itself. There, an invisible joiner is what keeps a shortcode from running.
		return 'attribute' === ( $block->block_type->attributes[ $attribute ]['source'] ?? '' )
			? str_replace( '[', "[\u{2060}", $text )
			: (string) preg_replace( '/\r\n?|\n/', '<br>', Spans::escape( $text ) );
	}

	/**
	 * What a page may show is the same for everyone, so a cached page gives nothing away.
	 *
	 * @return array<string, array>
	 */
	private static function public_entries(): array {
		$is_shown = static fn( array $entry ): bool => ! empty( $entry['public'] ) && '' !== trim( $entry['guidelines'] );
		return array_filter( Entries::complete( Published::get()->entries ), $is_shown );
	}
}
