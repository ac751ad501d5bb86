<?php

declare( strict_types=1 );

namespace EditorGuidelines\Manage;

use EditorGuidelines\Guidelines\SectionLimits;
use EditorGuidelines\Input\Problem;
use WP_Term;

/**
 * Keeps a limit to a section attached to its term when the term's slug changes.
 */
final class SlugChange {
	/**
	 * Core tells of an edit only once the old slug is gone.
	 *
	 * @param mixed $id
	 * @param mixed $taxonomy
	 */
	public static function watch( $id, $taxonomy = '' ): void {
		$before = get_term( (int) $id, (string) $taxonomy );
		if ( ! $before instanceof WP_Term ) {
			return;
		}
		$follow = static function ( $edited ) use ( $before, &$follow ): void {
			if ( (int) $edited === $before->term_id ) {
				remove_action( 'edited_term', $follow );
				self::follow( $before );
			}
		};
		add_action( 'edited_term', $follow );
	}

	private static function follow( WP_Term $before ): void {
		$after = get_term( $before->term_id, $before->taxonomy );
		if ( ! $after instanceof WP_Term || $after->slug === $before->slug ) {
			return;
		}
		$rename        = static fn( array $limited ): array => SectionLimits::rename( $limited, $before->taxonomy, $before->slug, $after->slug );
		$rename_checks = static fn( array $entry ): array => array_replace( $entry, array( 'checks' => array_map( $rename, $entry['checks'] ) ) );
		try {
			Writer::rewrite(
				static fn( array $entry ): array => $rename( isset( $entry['checks'] ) ? $rename_checks( $entry ) : $entry ),
				/* translators: 1: The old slug of a post category or tag. 2: Its new slug. */
				sprintf( __( 'The slug “%1$s” became “%2$s”', 'editor-guidelines' ), rawurldecode( $before->slug ), rawurldecode( $after->slug ) )
			);
		} catch ( Problem $problem ) {
			// The term is saved by now, and the limit's own form says that its slug is not found.
			return;
		}
	}
}
