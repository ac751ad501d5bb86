<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Reading;

use EditorGuidelines\Checks\Blocks;
use EditorGuidelines\Checks\PostState;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use Generator;
use WP_Post;

/**
 * All the text that a reader of a post gets, as subjects to check.
 */
final class PostText {
	/** Places are counted in steps of this, which leaves room for the blocks of a pattern between two of the post's. Odd, as Engine::PARTS is. */
	private const STEP = 1000003;

	private PostState $post;

	/** The bytes that have been read beyond the post's own. */
	private int $borrowed = 0;

	public function __construct( PostState $post ) {
		$this->post = $post;
	}

	/**
	 * @param array<string, string> $texts
	 * @return Generator<int, Subject> Each by its place: sorted, they are the title, the excerpt, the featured image, the blocks and the footnotes.
	 */
	public function subjects( array $texts ): Generator {
		foreach ( array( 'title', 'excerpt' ) as $place => $field ) {
			yield $place - 3 => self::of_field( $field, new Source( $texts[ $field ] ?? '', array( 0 ) ) );
		}
		$image = $this->post->featured_image;
		if ( $image && wp_attachment_is_image( $image ) ) {
			$url = esc_attr( (string) wp_get_attachment_url( $image ) );
			$alt = esc_attr( (string) get_post_meta( $image, '_wp_attachment_image_alt', true ) );
			yield -1 => self::of_field( 'featured_image', new Source( "<img src=\"$url\" alt=\"$alt\">" ) );
		}
		$last = 0;
		foreach ( $this->blocks( $texts['content'] ?? '', 'wp_block' === $this->post->type ? array( $this->post->id ) : array() ) as $place => $subject ) {
			$last = max( $last, $place );
			yield $place => $subject;
		}
		$footnotes = json_decode( $texts['footnotes'] ?? '', true );
		foreach ( is_array( $footnotes ) ? $footnotes : array() as $key => $footnote ) {
			if ( is_string( $footnote['content'] ?? null ) ) {
				$source = new Source( '' );
				$source->put( 0, 0, $footnote['content'], 0, array( (string) $key, 'content' ) );
				$subject           = self::of_field( 'footnotes', $source );
				$subject->footnote = is_string( $footnote['id'] ?? null ) ? $footnote['id'] : '';
				yield ++$last => $subject;
			}
		}
	}

	private static function of_field( string $field, Source $source ): Subject {
		$subject        = new Subject( null, array(), $source );
		$subject->field = $field;
		return $subject;
	}

	/**
	 * @param list<int>    $around The patterns that this content is inside, which it cannot show again.
	 * @param Subject|null $host   The core/block that shows it, unless it is the post's own.
	 * @param int|null     $at     Where the host's comment is, if that is in the post.
	 * @return Generator<int, Subject>
	 */
	private function blocks( string $content, array $around, ?Subject $host = null, ?WP_Post $pattern = null, ?int $at = null ): Generator {
		// A block comes after those inside it, so a pattern's are put in order before they are given places.
		$blocks = $host ? iterator_to_array( Blocks::walk( $content ) ) : Blocks::walk( $content );
		if ( is_array( $blocks ) ) {
			ksort( $blocks );
		}
		$read = 0;
		foreach ( $blocks as $place => $block ) {
			// Blocks that are never closed each repeat the rest of the post.
			$read += strlen( $block['html'] );
			$this->borrow( $read > strlen( $content ) ? strlen( $block['html'] ) : 0 );
			if ( $block['is_hidden'] ) {
				continue;
			}
			$place  *= self::STEP;
			$subject = $this->of_block( $block, $host, $pattern, $at );
			yield $place => $subject;

			$inner = 'core/block' === $block['name'] ? self::pattern( $block['attributes']['ref'] ?? null ) : null;
			if ( $inner && ! in_array( $inner->ID, $around, true ) ) {
				$this->borrow( strlen( $inner->post_content ) + 100 );
				$inside = array( ...$around, $inner->ID );
				foreach ( $this->blocks( wp_scrub_utf8( $inner->post_content ), $inside, $subject, $inner, $host ? null : $block['at'] ) as $borrowed ) {
					yield ++$place => $borrowed;
				}
			}
		}
	}

	private function of_block( array $block, ?Subject $host, ?WP_Post $pattern, ?int $at ): Subject {
		$subject            = new Subject( $block['name'], $block['attributes'], new Source( $block['html'], $host ? array() : $block['spans'] ) );
		$subject->path      = $host ? array_merge( $host->path, $block['path'] ) : $block['path'];
		$subject->is_quoted = $block['is_quoted'] || ( $host && $host->is_quoted );
		if ( $host && $pattern ) {
			Blocks::assert_depth( count( $subject->path ) );
			$overrides        = Overrides::of( $block['attributes'], $host->attributes );
			$subject->pattern = array(
				'id'    => $pattern->ID,
				'title' => $pattern->post_title,
			);
			if ( $overrides ) {
				Overrides::apply( $subject, $overrides, $at );
				$subject->overridden   = array_keys( $overrides );
				$subject->host_pattern = $host->pattern;
			}
		}
		if ( $block['attributes'] ) {
			$subject->bound = Bindings::with_value( $block['name'], $block['attributes'], $this->post );
			$unbound        = array_diff_key( $block['attributes'], array_flip( $subject->bound ) );
			foreach ( Labels::of( $block['name'], $unbound, $subject->definitions(), $block['html'] ) as list( $keys, $value ) ) {
				$subject->source->add( $value, $host ? null : $block['at'], $keys );
			}
		}
		return $subject;
	}

	/**
	 * @param mixed $ref
	 * @return WP_Post|null The pattern, if core would show it.
	 */
	private static function pattern( $ref ): ?WP_Post {
		$post = is_numeric( $ref ) && $ref > 0 ? get_post( (int) $ref ) : null;
		return $post instanceof WP_Post && 'wp_block' === $post->post_type && 'publish' === $post->post_status && '' === $post->post_password ? $post : null;
	}

	/**
	 * Ten patterns that each hold the next ten times would otherwise never end.
	 */
	private function borrow( int $bytes ): void {
		$this->borrowed += $bytes;
		Field::size( $this->borrowed, 'patterns', Limits::INPUT_SIZE );
	}
}
