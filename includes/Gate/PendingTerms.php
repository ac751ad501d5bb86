<?php

declare( strict_types=1 );

namespace EditorGuidelines\Gate;

use EditorGuidelines\Guidelines\SectionLimits;

/**
 * The terms that a post will have once it is saved. Core sets them after the row, by these rules.
 */
final class PendingTerms {
	/**
	 * @param array<string, list<int>> $stored
	 * @param array                    $given     What was passed to wp_insert_post().
	 * @param array<string, array>     $requested What REST sets afterwards.
	 * @return array<string, list<int>> With a SectionLimits::pending_id() for each term that the save creates.
	 */
	public static function of( string $type, array $stored, array $given, array $requested ): array {
		$all = array();
		foreach ( get_object_taxonomies( $type, 'objects' ) as $name => $taxonomy ) {
			$terms = $stored[ $name ] ?? array();
			if ( 'category' === $name ) {
				$terms = isset( $given['post_category'] ) ? self::ids( (array) $given['post_category'], $name ) : $terms;
				$terms = $terms || 'post' !== $type ? $terms : array( (int) get_option( 'default_category' ) );
			} elseif ( 'post_tag' === $name && isset( $given['tags_input'] ) ) {
				$terms = self::ids( $given['tags_input'], $name );
			}

			$input = $given['tax_input'][ $name ] ?? null;
			if ( $taxonomy->default_term && ! array_filter( (array) $input ) ) {
				$input = $terms ? $terms : array( (int) get_option( "default_term_$name" ) );
			}
			if ( null !== $input && current_user_can( $taxonomy->cap->assign_terms ) ) {
				$terms = self::ids( $input, $name );
			}
			$all[ $name ] = isset( $requested[ $name ] ) ? self::ids( $requested[ $name ], $name ) : $terms;
		}
		return $all;
	}

	/**
	 * @param mixed $input IDs or names, as a list or with commas.
	 * @return list<int>
	 */
	private static function ids( $input, string $taxonomy ): array {
		// phpcs:ignore WordPress.WP.I18n.MissingArgDomain -- Core's own delimiter.
		$terms = array_filter( is_array( $input ) ? $input : explode( ',', str_replace( _x( ',', 'tag delimiter' ), ',', (string) $input ) ), 'is_scalar' );
		$ids   = array();
		foreach ( is_taxonomy_hierarchical( $taxonomy ) ? array_map( 'intval', $terms ) : $terms as $term ) {
			$term  = is_int( $term ) ? $term : trim( (string) $term );
			$found = $term ? term_exists( $term, $taxonomy ) : null;
			if ( is_array( $found ) ) {
				$ids[ $found['term_id'] ] = (int) $found['term_id'];
			} elseif ( $term && is_string( $term ) ) {
				$pending         = SectionLimits::pending_id( sanitize_title( $term ) );
				$ids[ $pending ] = $pending;
			}
		}
		return array_values( $ids );
	}
}
