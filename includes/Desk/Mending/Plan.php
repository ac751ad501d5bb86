<?php

declare( strict_types=1 );

namespace EditorGuidelines\Desk\Mending;

use EditorGuidelines\Checks\Excerpt;
use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Ignored;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Checks\PostState;
use EditorGuidelines\Desk\Catalog;
use WP_Post;

/**
 * What mending one rule would do to one post, as that is now.
 */
final class Plan {
	/** @var array<string, string> */
	public array $texts;

	/** @var array<string, Finding> By a key that is the same only for the same edits. */
	public array $changes = array();

	/** @var list<array{0: Finding, 1: string}> Each with why it is left. */
	private array $left = array();

	public function __construct( WP_Post $post, string $rule ) {
		$state       = PostState::of( $post );
		$this->texts = $state->texts;
		$is_of_rule  = static fn( Finding $finding ): bool => in_array( $rule, Catalog::ids_of( $finding ), true );

		list( $open, $ignored ) = Ignored::split( $state->findings( array(), true ), Posts::ignored( $post->ID ) );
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
		return md5( implode( '', array_map( 'md5', $this->texts ) ) );
	}

	/**
	 * @param bool $is_open Whether someone has the post open, so that nothing in it can be changed.
	 * @return list<array> Each finding in its sentence, with either its `key` or why it is `skipped`.
	 */
	public function describe( bool $is_open ): array {
		$rows = array();
		foreach ( $this->changes as $key => $finding ) {
			$rows[] = self::sentence( $finding, ! $is_open ) + ( $is_open ? array( 'skipped' => 'open' ) : compact( 'key' ) );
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
