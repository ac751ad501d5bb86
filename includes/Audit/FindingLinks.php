<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Checks\Finding;
use WP_Post;

/**
 * Links that open the editor at a finding. src/review/show/linked-finding.ts reads them.
 */
final class FindingLinks {
	private string $editor;

	/** @var array<string, int> How many findings there have been of each check, place and text. */
	private array $seen = array();

	public function __construct( WP_Post $post ) {
		$this->editor = (string) get_edit_post_link( $post, 'raw' );
	}

	/**
	 * Give it each of the post's open findings in turn: one that is like an earlier one is told apart by its number.
	 */
	public function next( Finding $finding ): string {
		$place   = $finding->field ?? implode( '.', $finding->path );
		$name    = implode( '|', array( $finding->rule->check['type'], $place, mb_substr( $finding->hit->text, 0, 40 ) ) );
		$earlier = $this->seen[ $name ] ?? 0;

		$this->seen[ $name ] = $earlier + 1;
		return add_query_arg( 'finding', rawurlencode( $earlier ? "$earlier|$name" : $name ), $this->editor );
	}
}
