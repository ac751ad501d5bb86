<?php

declare( strict_types=1 );

namespace EditorGuidelines\Editor;

use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Guidelines\SectionLimits;
use WP_Post;
use WP_Taxonomy;
use WP_Term;

/**
 * What the editor needs to tell a post's sections without asking. Mirrors Taxonomy in src/store/types.ts.
 */
final class Taxonomies {
	/** The editor asks about any further child when an author chooses it. */
	private const MAX_CHILDREN = 500;

	/**
	 * @param array<string, array> $entries
	 * @return array<string, array>
	 */
	public static function describe( array $entries, ?WP_Post $post ): array {
		$named     = SectionLimits::named( $entries );
		$described = array();
		foreach ( get_taxonomies( array(), 'objects' ) as $name => $taxonomy ) {
			if ( ! $taxonomy instanceof WP_Taxonomy || ! ( isset( $named[ $name ] ) || self::can_be_chosen( $taxonomy ) ) ) {
				continue;
			}
			$option             = 'category' === $name ? 'default_category' : "default_term_$name";
			$default            = 'category' === $name || $taxonomy->default_term ? (int) get_option( $option ) : 0;
			$base               = $taxonomy->rest_base ? $taxonomy->rest_base : $name;
			$described[ $name ] = array(
				'label'     => $taxonomy->labels->singular_name,
				'postTypes' => array_values( $taxonomy->object_type ),
				'field'     => $taxonomy->show_in_rest ? $base : null,
				'route'     => rest_get_route_for_taxonomy_items( $taxonomy->name ),
				'default'   => $default,
				'saved'     => array(),
				'terms'     => array(),
			);
			if ( isset( $named[ $name ] ) ) {
				$terms = $post && is_object_in_taxonomy( $post->post_type, $taxonomy->name ) ? get_the_terms( $post, $taxonomy->name ) : null;
				$saved = is_array( $terms ) ? array_column( $terms, 'term_id' ) : array();

				$described[ $name ]['saved'] = $saved;
				$described[ $name ]['terms'] = self::terms( $taxonomy->name, $named[ $name ], array( ...$saved, $default ) );
			}
		}
		return $described;
	}

	private static function can_be_chosen( WP_Taxonomy $taxonomy ): bool {
		return $taxonomy->show_ui && array_intersect( $taxonomy->object_type, array_keys( Posts::types() ) );
	}

	/**
	 * @param string[] $slugs
	 * @param int[]    $ids
	 * @return list<array> The terms with these IDs or slugs, the children of the latter, and all that are above them.
	 */
	private static function terms( string $taxonomy, array $slugs, array $ids ): array {
		$found    = array_keys( SectionLimits::find( $taxonomy, $slugs ) );
		$children = array();
		foreach ( $found as $id ) {
			$below    = get_term_children( $id, $taxonomy );
			$children = array_merge( $children, is_array( $below ) ? $below : array() );
		}
		$children = array_slice( $children, 0, self::MAX_CHILDREN );
		if ( $children ) {
			// One query, in place of one for each.
			get_terms(
				array(
					'taxonomy'               => $taxonomy,
					'include'                => $children,
					'hide_empty'             => false,
					'update_term_meta_cache' => false,
				)
			);
		}
		return array_map(
			static fn( WP_Term $term ): array => array( 'id' => $term->term_id ) + wp_array_slice_assoc( $term->to_array(), array( 'slug', 'name', 'parent' ) ),
			array_values( SectionLimits::lineage( $taxonomy, array_merge( $found, $children, $ids ) ) )
		);
	}
}
