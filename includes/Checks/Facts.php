<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

/**
 * What checks of the post as a whole ask about it. src/review/facts.ts gives the same answers for the open post.
 */
final class Facts {
	/** The fields that are not taxonomies. */
	public const OWN = array( 'title', 'excerpt', 'slug', 'featured_image', 'internal_links', 'external_links' );

	/** @var array<string, string> */
	private array $texts;

	private ?PostState $post;

	/**
	 * @param array<string, string> $texts Those that are being checked.
	 * @param PostState|null        $post  Null if there is only text, and no post.
	 */
	public function __construct( array $texts, ?PostState $post ) {
		$this->texts = $texts;
		$this->post  = $post;
	}

	/**
	 * @return string|int|null A field's markup or its number of things. Null if the post cannot have it, or it is not known.
	 */
	public function value( string $field ) {
		$post = $this->post;
		if ( ! $post ) {
			return in_array( $field, array( 'title', 'excerpt' ), true ) ? $this->texts[ $field ] ?? null : null;
		}
		if ( ! in_array( $field, self::fields_of( $post->type ), true ) ) {
			return null;
		}
		switch ( $field ) {
			case 'title':
			case 'excerpt':
				return $this->texts[ $field ] ?? '';
			case 'slug':
				// A draft gets its slug from its title when it is published.
				$slug = '' === $post->slug ? sanitize_title( $this->texts['title'] ?? '' ) : str_replace( '__trashed', '', $post->slug );
				return wp_scrub_utf8( rawurldecode( $slug ) );
			case 'featured_image':
				return $post->featured_image > 0 ? 1 : 0;
			default:
				return count( array_diff( $post->terms[ $field ] ?? array(), array_filter( array( self::default_term( $field ) ) ) ) );
		}
	}

	/**
	 * @return list<string>|null The statements that are confirmed. Null where there is no checkbox.
	 */
	public function confirmed(): ?array {
		return $this->post && use_block_editor_for_post_type( $this->post->type ) ? $this->post->confirmed : null;
	}

	/**
	 * What the editor needs in order to give the same answers, and the form in order to offer the taxonomies.
	 */
	public static function for_editor(): array {
		$types      = array_keys( Posts::types() );
		$taxonomies = array();
		foreach ( get_object_taxonomies( $types, 'objects' ) as $name => $taxonomy ) {
			$taxonomies[ $name ] = array(
				'label'       => $taxonomy->label,
				'isOffered'   => $taxonomy->show_ui,
				'restBase'    => $taxonomy->show_in_rest ? ( $taxonomy->rest_base ? $taxonomy->rest_base : $name ) : null,
				'defaultTerm' => self::default_term( $name ),
			);
		}
		return array(
			'home'       => home_url(),
			'byType'     => (object) array_combine( $types, array_map( array( self::class, 'fields_of' ), $types ) ),
			'taxonomies' => (object) $taxonomies,
		);
	}

	/**
	 * @return list<string> Those that an author can fill in for a type of post.
	 */
	private static function fields_of( string $type ): array {
		$has = array(
			'title'          => post_type_supports( $type, 'title' ),
			'excerpt'        => post_type_supports( $type, 'excerpt' ),
			'slug'           => is_post_type_viewable( $type ),
			'featured_image' => post_type_supports( $type, 'thumbnail' ) && current_theme_supports( 'post-thumbnails', $type ),
		);
		return array_merge( array_keys( array_filter( $has ) ), array_values( get_object_taxonomies( $type ) ) );
	}

	private static function default_term( string $taxonomy ): int {
		if ( 'category' === $taxonomy ) {
			return (int) get_option( 'default_category' );
		}
		// Asking for an option that does not exist costs a query.
		return empty( get_taxonomy( $taxonomy )->default_term ) ? 0 : (int) get_option( "default_term_$taxonomy" );
	}
}
