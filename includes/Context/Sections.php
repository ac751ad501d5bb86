<?php

declare( strict_types=1 );

namespace EditorGuidelines\Context;

use EditorGuidelines\Checks\CheckTypes;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\SectionLimits;

/**
 * Puts entries into words, checks included. Mirrors src/context/sections.ts.
 */
final class Sections {
	/**
	 * @param array<string, array> $entries Complete ones. Those that say nothing are left out.
	 * @return list<array{id: string, kind: string, label: string, text: string, checks: list<array{string, string}>, variants: array<string, string>}>
	 */
	public static function of( array $entries, ?string $post_type ): array {
		$sections = array();
		foreach ( $entries as $id => $entry ) {
			$checks = array();
			foreach ( CheckTypes::rules_of( $id, $entry, $post_type ) as $rule ) {
				$after = array_filter( array( trim( $rule->check['message'] ?? '' ), self::limit( $rule->check, $post_type ) ) );
				foreach ( array_filter( explode( "\n", CheckTypes::contain( $rule, array( $rule, 'describe' ) ) ?? '' ) ) as $line ) {
					$checks[] = array( $rule->level(), implode( ' ', array_merge( array( $line ), $after ) ) );
				}
			}
			$section = array(
				'id'       => $id,
				'kind'     => Entries::is_block( $id ) ? 'block' : 'category',
				'label'    => trim( ( $entry['label'] ?? $id ) . ' ' . self::limit( $entry, $post_type ) ),
				'text'     => trim( $entry['guidelines'] ),
				'checks'   => $checks,
				'variants' => array_map( static fn( array $variant ): string => trim( $variant['guidelines'] ), $entry['variants'] ?? array() ),
			);
			if ( Entries::applies_to( $entry, $post_type ) && ( '' !== $section['text'] || $checks || $section['variants'] ) ) {
				$sections[] = $section;
			}
		}
		return $sections;
	}

	public static function brief( string $text ): array {
		$entry = array( 'label' => __( 'Brief for this post', 'editor-guidelines' ) ) + array( 'guidelines' => $text );
		return array_map( static fn( array $section ): array => array( 'kind' => 'brief' ) + $section, self::of( array( 'brief' => $entry ), null ) );
	}

	/**
	 * With no post to go by, the reader has to be told. For a post, SectionLimits::narrow() has left no limit to sections.
	 */
	public static function limit( array $limited, ?string $post_type ): string {
		$types   = null === $post_type ? implode( ', ', $limited['post_types'] ?? array() ) : '';
		$only_in = self::terms( SectionLimits::limit( $limited, 'only_in' ) );
		$not_in  = self::terms( SectionLimits::limit( $limited, 'not_in' ) );
		$limits  = array(
			/* translators: %s: A list of post types. */
			$types ? sprintf( __( '(only for: %s)', 'editor-guidelines' ), $types ) : '',
			/* translators: %s: Taxonomies and their terms, such as "category: opinion". */
			$only_in ? sprintf( __( '(only in posts filed under %s)', 'editor-guidelines' ), $only_in ) : '',
			/* translators: %s: Taxonomies and their terms, such as "category: opinion". */
			$not_in ? sprintf( __( '(not in posts filed under %s)', 'editor-guidelines' ), $not_in ) : '',
		);
		return implode( ' ', array_filter( $limits ) );
	}

	/**
	 * @param array<string, list<string>> $limit
	 */
	private static function terms( array $limit ): string {
		$name = static fn( $taxonomy, array $slugs ): string => "$taxonomy: " . wp_check_invalid_utf8( rawurldecode( implode( ', ', $slugs ) ), true );
		return implode( '; ', array_map( $name, array_keys( $limit ), $limit ) );
	}
}
