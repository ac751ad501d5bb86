<?php

declare( strict_types=1 );

namespace EditorGuidelines\Input;

/**
 * Pages a list the way core's collections do.
 */
final class Paging {
	public static function args(): array {
		$positive = array( 'minimum' => 1 );
		return array(
			'page'     => Schema::field( 'integer', __( 'The page to return.', 'editor-guidelines' ), $positive + array( 'default' => 1 ) ),
			'per_page' => Schema::field(
				'integer',
				__( 'How many items a page has.', 'editor-guidelines' ),
				$positive + array(
					'default' => 10,
					'maximum' => 100,
				)
			),
		);
	}

	/**
	 * The argument of a route that answers in batches.
	 */
	public static function after(): array {
		return Schema::field( 'integer', __( 'The “next” of the batch before.', 'editor-guidelines' ), array( 'default' => 0 ) );
	}

	public static function slice( array $all, int $page, int $per_page, string $error_code ): array {
		if ( $all && $page > ceil( count( $all ) / $per_page ) ) {
			throw new Problem( $error_code, __( 'There are not that many pages.', 'editor-guidelines' ) );
		}
		return $all ? array_slice( $all, ( $page - 1 ) * $per_page, $per_page ) : array();
	}
}
