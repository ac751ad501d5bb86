<?php

declare( strict_types=1 );

namespace EditorGuidelines\Database;

use EditorGuidelines\Input\Problem;

/**
 * Saves a post's text as it is given. kses and its like would alter it, by the rights of whoever happens to be saving.
 */
final class ExactSave {
	/**
	 * Only for text that is never shown as HTML, or that was already stored.
	 *
	 * @param array<string, string>                 $columns What must arrive unchanged, unslashed.
	 * @param callable(array<string, string>): mixed $save    Gets them slashed. The first post of this type that it saves is the one meant.
	 * @return mixed What it returns, unless that is an error.
	 */
	public static function run( string $post_type, array $columns, callable $save ) {
		$slashed = wp_slash( $columns );
		$pending = $slashed;
		$restore = static function ( array $data ) use ( $post_type, &$pending ): array {
			if ( $data['post_type'] !== $post_type ) {
				return $data;
			}
			list( $data, $pending ) = array( array_merge( $data, $pending ), array() );
			return $data;
		};
		add_filter( 'wp_insert_post_data', $restore, 1 );
		try {
			$saved = $save( $slashed );
		} finally {
			remove_filter( 'wp_insert_post_data', $restore, 1 );
		}
		if ( is_wp_error( $saved ) ) {
			throw Problem::from_error( $saved );
		}
		return $saved;
	}
}
