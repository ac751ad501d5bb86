<?php

declare( strict_types=1 );

namespace EditorGuidelines\Desk\Mending;

use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Desk\Catalog;
use EditorGuidelines\Desk\Listing;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Input\Problem;

/**
 * Shows what mending a rule would change, a batch at a time. The kept results only say where to look.
 */
final class Preview {
	private const POSTS = 25;

	/** A batch stops early at this many findings, to keep its answer small. */
	private const FINDINGS = 2000;

	/**
	 * @return array{posts: list<array>, skipped: list<array>, checked: int, next: int|null}
	 */
	public static function batch( string $rule, int $after ): array {
		self::label( $rule );
		$ids     = Listing::ids_after( $rule, $after, self::POSTS );
		$posts   = array();
		$skipped = array();
		$checked = 0;
		$found   = 0;
		update_meta_cache( 'post', $ids );
		foreach ( $ids as $id ) {
			++$checked;
			$post = null;
			try {
				$post    = Posts::editable( $id );
				$plan    = new Plan( $post, $rule );
				$changes = $plan->describe( Target::is_open( $post ) );
				$found  += count( $changes );
				if ( $changes ) {
					$posts[] = Target::describe( $id ) + array( 'hash' => $plan->hash() ) + compact( 'changes' );
				}
			} catch ( Problem $problem ) {
				// Other people's posts are passed over in silence.
				if ( $post ) {
					$skipped[] = Target::skipped( $id, $problem );
				}
			}
			if ( $found >= self::FINDINGS ) {
				break;
			}
		}
		return compact( 'posts', 'skipped', 'checked' ) + array( 'next' => count( $ids ) < self::POSTS && count( $ids ) === $checked ? null : $ids[ $checked - 1 ] );
	}

	/**
	 * Refuses a rule that is not in force.
	 */
	public static function label( string $rule ): string {
		Published::assert_readable();
		$found = Catalog::all( array( $rule => true ) )[ $rule ] ?? null;
		if ( ! $found ) {
			throw new Problem( 'editor_guidelines_no_rule', __( 'The published guidelines have no such rule. It may have been changed or removed.', 'editor-guidelines' ), 404 );
		}
		return $found['label'];
	}
}
