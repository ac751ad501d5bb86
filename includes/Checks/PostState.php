<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use WP_Post;

/**
 * A post as the checks judge it: as it is stored, or as a save would leave it.
 */
final class PostState {
	/** 0 for a post that does not exist yet. */
	public int $id        = 0;
	public string $type   = 'post';
	public string $status = 'draft';
	public string $slug   = '';

	/** @var array<string, string> Unslashed. The footnotes are the JSON of their meta. */
	public array $texts = array(
		'title'     => '',
		'excerpt'   => '',
		'content'   => '',
		'footnotes' => '',
	);

	/** An attachment's ID, or 0. */
	public int $featured_image = 0;

	/** @var array<string, list<int>> Term IDs by taxonomy. A term that a save has yet to create has its SectionLimits::pending_id(). */
	public array $terms = array();

	/** @var list<string> The statements that are confirmed. */
	public array $confirmed = array();

	/** False for text that is checked by itself, of which nothing else is known. */
	public bool $is_post = true;

	public static function of_text(): self {
		$state          = new self();
		$state->is_post = false;
		$state->texts   = array();
		return $state;
	}

	public static function of( WP_Post $post ): self {
		$footnotes             = get_post_meta( $post->ID, 'footnotes', true );
		$state                 = new self();
		$state->id             = $post->ID;
		$state->type           = $post->post_type;
		$state->status         = $post->post_status;
		$state->slug           = $post->post_name;
		$state->texts          = Posts::fields( $post ) + array( 'footnotes' => is_string( $footnotes ) ? $footnotes : '' );
		$state->featured_image = (int) get_post_thumbnail_id( $post );
		$state->confirmed      = Confirmations::statements( Confirmations::of( $post->ID ) );
		foreach ( get_object_taxonomies( $post->post_type ) as $taxonomy ) {
			$terms                     = get_the_terms( $post, $taxonomy );
			$state->terms[ $taxonomy ] = is_array( $terms ) ? array_column( $terms, 'term_id' ) : array();
		}
		return $state;
	}

	/**
	 * @param string[] $ignored See Engine::check().
	 * @return list<Finding>
	 */
	public function findings( array $ignored = array(), bool $for_fixing = false ): array {
		return Posts::engine( $this->type, $this->terms )->check( $this->texts, $ignored, $for_fixing, $this );
	}
}
