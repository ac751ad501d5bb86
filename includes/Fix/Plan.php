<?php

declare( strict_types=1 );

namespace EditorGuidelines\Fix;

use EditorGuidelines\Audit\Catalog;
use EditorGuidelines\Checks\Excerpt;
use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Ignored;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Checks\PostState;

/**
 * What fixing one rule would do to one post.
 */
final class Plan {
	private PostState $post;

	/** @var array<string, Finding> By a key that is the same only for the same edits. */
	public array $changes = array();

	/** @var list<array{0: Finding, 1: string}> Each with why it is left. */
	private array $left = array();

	public function __construct( PostState $post, string $rule ) {
		$this->post = $post;
		$is_of_rule = static fn( Finding $finding ): bool => in_array( $rule, Catalog::ids_of( $finding ), true );

		list( $open, $ignored ) = Ignored::split( $post->findings( array(), true ), Posts::ignored( $post->id ) );
		foreach ( array_filter( $open, $is_of_rule ) as $finding ) {
			if ( $finding->edits && ! $finding->pattern ) {
				$this->changes[ 'c' . substr( md5( (string) wp_json_encode( array( $finding->field, $finding->edits ) ) ), 0, 15 ) ] = $finding;
			} else {
				$this->left[] = array( $finding, $finding->pattern ? 'pattern' : ( $finding->hit->is_quoted ? 'quotation' : 'by_hand' ) );
			}
		}
		foreach ( array_filter( $ignored, $is_of_rule ) as $finding ) {
			$this->left[] = array( $finding, 'ignored' );
		}
	}

	public function hash(): string {
		return md5( implode( '', array_map( 'md5', $this->post->texts ) ) );
	}

	/**
	 * @param bool $is_open Whether someone has the post open, so that nothing in it can be changed.
	 * @return list<array> Each finding in its sentence, with either its `key` or why it is `skipped`.
	 */
	public function describe( bool $is_open ): array {
		$rows    = array();
		$harmful = $is_open ? array() : ( new Harm( $this->post ) )->among( $this->changes );
		foreach ( $this->changes as $key => $finding ) {
			$skipped = $is_open ? 'open' : ( isset( $harmful[ $key ] ) ? 'required' : null );
			$rows[]  = self::sentence( $finding, ! $skipped ) + ( $skipped ? compact( 'skipped' ) : compact( 'key' ) );
		}
		foreach ( $this->left as list( $finding, $skipped ) ) {
			$rows[] = self::sentence( $finding, false ) + compact( 'skipped' );
		}
		return $rows;
	}

	private static function sentence( Finding $finding, bool $is_fixed ): array {
		return Excerpt::of( $finding, $is_fixed ) ?? array(
			'before' => $finding->message(),
			'text'   => '',
			'after'  => '',
		);
	}
}
