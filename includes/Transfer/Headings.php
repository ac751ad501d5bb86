<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Guidelines\Categories;
use EditorGuidelines\Guidelines\ContentBlocks;
use EditorGuidelines\Guidelines\Entries;
use WP_Block_Type_Registry;

/**
 * Says which category or block a heading names.
 */
final class Headings {
	/** The title of a block's style or variation. */
	public const VARIANT = '/^(?:style|variation):./';

	/** @var array<string, string> IDs by the key of a name. */
	private array $categories = array( 'other' => 'additional' );

	/** @var array<string, string> */
	private array $blocks = array();

	/**
	 * @param array<string, array> $entries The site's, whose custom categories can be named too.
	 */
	public function __construct( array $entries ) {
		foreach ( array_reverse( Entries::complete( $entries ) ) as $id => $entry ) {
			if ( ! Entries::is_block( $id ) ) {
				$this->categories[ self::key( $id ) ]             = $id;
				$this->categories[ self::key( $entry['label'] ) ] = $id;
			}
		}
		foreach ( WP_Block_Type_Registry::get_instance()->get_all_registered() as $type ) {
			if ( ContentBlocks::is_content( $type ) ) {
				foreach ( array( $type->title, "{$type->title}s", str_replace( array( 'core/', '-' ), array( '', ' ' ), $type->name ) ) as $name ) {
					$this->blocks[ self::key( $name ) ] ??= $type->name;
				}
			}
		}
		// Buttons is a block too, but "Buttons" over a guideline is about each button.
		$this->blocks['buttons'] = 'core/button';
	}

	public static function is_block_list( string $title ): bool {
		return in_array( self::key( $title ), array( 'blocks', 'block', Words::key( __( 'Blocks', 'editor-guidelines' ) ) ), true );
	}

	/**
	 * @param bool $among_blocks Whether it stands under "Blocks", where "Images" is the Image block.
	 */
	public function id_of( string $title, bool $among_blocks ): ?string {
		// "Do/don't" and "he/she" are shaped like block names, so outside "Blocks" a name must be a known one.
		$has_name = preg_match( '~(?:^|\()`?([a-z0-9-]+/[a-z0-9-]+)`?\)?$~D', $title, $found );
		if ( $has_name && ( $among_blocks || WP_Block_Type_Registry::get_instance()->is_registered( $found[1] ) ) ) {
			return $found[1];
		}
		$key   = self::key( $title );
		$block = $this->blocks[ preg_replace( '/ blocks?$/', '', $key ) ] ?? null;
		return $among_blocks ? $block ?? $this->categories[ $key ] ?? null : $this->categories[ $key ] ?? $block;
	}

	/**
	 * Whether a title has this block's name by chance: a chapter on "Dates" or "Titles" is not about a theme's blocks.
	 */
	public static function is_everyday( string $title, string $block ): bool {
		$category = WP_Block_Type_Registry::get_instance()->get_registered( $block )->category ?? '';
		$is_plain = 0 === strpos( $block, 'core/' ) && ! preg_match( '~/|\bblocks?$~', self::key( $title ) );
		return $is_plain && ( in_array( $category, array( 'theme', 'widgets' ), true ) || preg_match( '~^core/(?:details|more|navigation-link)$~', $block ) );
	}

	/**
	 * Mirrors src/guidelines/slug.ts.
	 */
	public static function slug( string $label ): string {
		preg_match_all( '/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/u', Words::lower( $label ), $words );
		$slug = mb_substr( implode( '-', $words[0] ), 0, 50 );
		return preg_match( '/\p{L}/u', $slug ) && Categories::is_slug( $slug ) ? $slug : rtrim( "category-$slug", '-' );
	}

	/**
	 * "2. **Copy guidelines**:" names Copy.
	 */
	private static function key( string $title ): string {
		return (string) preg_replace( array( '/^\d+[.)]? |[*`:]/', '/ (?:guidelines?|rules?)$/' ), '', Words::key( $title ) );
	}
}
