<?php

declare( strict_types=1 );

namespace EditorGuidelines\Library;

use EditorGuidelines\Database\PostType;
use EditorGuidelines\Database\Seal;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Site\Capabilities;
use WP_Post;

/**
 * A skill, memory or plan: a post, a plugin's registration, or a post that overrides one.
 */
final class Item {
	public const TYPES    = array( 'skill', 'memory', 'plan' );
	public const STATUSES = array( 'private', 'draft', 'publish' );

	public const CATEGORY = '_editor_guidelines_category';
	public const ARCHIVED = '_editor_guidelines_archived';

	/** Names the plugin's document that this post stands in for. */
	public const OVERRIDES = '_editor_guidelines_overrides';

	/** The `request_id` that created it, and the one that saved it last. */
	public const CREATED_BY = '_editor_guidelines_created_by';
	public const SAVED_BY   = '_editor_guidelines_saved_by';

	/** Null for a new item, and for a plugin's that no one has edited. */
	public ?WP_Post $post = null;

	/** What a plugin registered it as. */
	public ?string $name = null;

	/** @var array{title: string, excerpt: string, content: string, status: string, guideline_type: string, categories: list<string>, archived: bool} */
	public array $fields = array(
		'title'          => '',
		'excerpt'        => '',
		'content'        => '',
		'status'         => 'private',
		'guideline_type' => '',
		'categories'     => array(),
		'archived'       => false,
	);

	/**
	 * @param mixed $post
	 * @return self|null Null for anything else, the guidelines document included.
	 */
	public static function from_post( $post ): ?self {
		$terms = $post instanceof WP_Post && PostType::NAME === $post->post_type ? get_the_terms( $post, PostType::TAXONOMY ) : null;
		$types = is_array( $terms ) ? array_column( $terms, 'slug' ) : array();
		if ( 1 !== count( $types ) || ! in_array( $types[0], self::TYPES, true ) ) {
			return null;
		}
		$post         = Seal::open_post( $post );
		$name         = (string) get_post_meta( $post->ID, self::OVERRIDES, true );
		$item         = new self();
		$item->post   = $post;
		$item->name   = isset( Registry::all()[ $name ] ) ? $name : null;
		$item->fields = array(
			'title'          => $post->post_title,
			'excerpt'        => $post->post_excerpt,
			'content'        => $post->post_content,
			'status'         => $post->post_status,
			'guideline_type' => $types[0],
			'categories'     => array_values( array_map( 'strval', (array) get_post_meta( $post->ID, self::CATEGORY ) ) ),
			'archived'       => (bool) get_post_meta( $post->ID, self::ARCHIVED, true ),
		);
		return $item;
	}

	/**
	 * A copy with these fields changed, each validated.
	 */
	public function with( array $input ): self {
		$given = array_filter( array_intersect_key( $input, $this->fields ), static fn( $value ): bool => null !== $value ) + $this->fields;
		// As for any post, a text may be sent as `{ raw }`.
		$raw  = static fn( string $field ) => is_array( $given[ $field ] ) ? $given[ $field ]['raw'] ?? null : $given[ $field ];
		$item = clone $this;

		$item->fields = array(
			'title'          => Field::filled( $raw( 'title' ), 'title', Limits::LABEL ),
			'excerpt'        => Field::text( $raw( 'excerpt' ), 'excerpt', Limits::LIBRARY_EXCERPT ),
			'content'        => Field::text( $raw( 'content' ), 'content', Limits::LIBRARY_BODY ),
			'status'         => Field::choice( $given['status'], 'status', self::STATUSES ),
			'guideline_type' => Field::choice( $given['guideline_type'], 'guideline_type', self::TYPES ),
			'categories'     => array_values( array_unique( Field::texts( $given['categories'], 'categories', Limits::CATEGORIES ) ) ),
			'archived'       => Field::flag( $given['archived'], 'archived' ),
		);
		if ( $item->fields['archived'] && 'plan' !== $item->fields['guideline_type'] ) {
			throw Problem::invalid( 'archived', __( 'only a plan can be archived.', 'editor-guidelines' ) );
		}
		return $item;
	}

	/**
	 * @return int|string A plugin's keeps its name as its ID, edited or not.
	 */
	public function id() {
		return $this->name ?? $this->post->ID ?? 0;
	}

	public function version(): int {
		return $this->post->menu_order ?? 0;
	}

	public function is_readable(): bool {
		return 'publish' === $this->fields['status'] || $this->is_editable();
	}

	/**
	 * Once an admin has published it, it speaks for the site, and its author can no longer change it.
	 */
	public function is_editable(): bool {
		$is_own = ! $this->name && ( ! $this->post || get_current_user_id() === (int) $this->post->post_author );
		return Capabilities::can_manage() || ( $is_own && 'publish' !== $this->fields['status'] );
	}

	/**
	 * @param bool $with_body An index leaves the bodies out.
	 */
	public function to_array( bool $with_body = true ): array {
		$author = $this->post ? get_userdata( (int) $this->post->post_author ) : null;
		return array( 'id' => $this->id() ) + array_diff_key( $this->fields, $with_body ? array() : array( 'content' => true ) ) + array(
			'version'      => $this->version(),
			'author'       => (int) ( $this->post->post_author ?? 0 ),
			'author_name'  => $author ? $author->display_name : '',
			'modified_gmt' => $this->post ? get_gmt_from_date( $this->post->post_modified, 'Y-m-d\TH:i:s' ) : null,
			'source'       => $this->name ? 'plugin' : 'site',
			'customized'   => $this->name && $this->post,
		);
	}
}
