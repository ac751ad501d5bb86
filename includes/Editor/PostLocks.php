<?php

declare( strict_types=1 );

namespace EditorGuidelines\Editor;

/**
 * Gives the posts that are open in the site editor the lock that the post editor takes, so that bulk fixes leave them.
 */
final class PostLocks {
	private const MOST = 100;

	/**
	 * @param mixed $response
	 * @param mixed $sent
	 * @return mixed
	 */
	public static function answer_heartbeat( $response, $sent ) {
		$ids = static fn( string $key ): array => array_filter(
			array_slice( wp_parse_id_list( (array) ( $sent[ $key ] ?? array() ) ), 0, self::MOST ),
			static fn( int $id ): bool => get_post( $id ) && current_user_can( 'edit_post', $id )
		);
		if ( ! is_array( $response ) || ! is_array( $sent ) ) {
			return $response;
		}
		foreach ( $ids( 'editor_guidelines_closed' ) as $id ) {
			if ( ! wp_check_post_lock( $id ) ) {
				delete_post_meta( $id, '_edit_lock' );
			}
		}
		foreach ( $ids( 'editor_guidelines_open' ) as $id ) {
			// Someone else's lock stays theirs.
			if ( ! wp_check_post_lock( $id ) ) {
				wp_set_post_lock( $id );
			}
			$response['editor_guidelines_open'][] = $id;
		}
		return $response;
	}
}
