<?php

declare( strict_types=1 );

namespace EditorGuidelines\Input;

/**
 * Refuses work while there is still memory to say so. PHP would end the request with no answer.
 *
 * The limits keep a request within 128 MB. This is for a server that has less, or whose other plugins have used it.
 */
final class Memory {
	/** The share of PHP's limit that is kept for finishing the work in hand. */
	private const RESERVE = 0.25;

	/**
	 * @param int $more The bytes that are known to be needed yet.
	 */
	public static function assert_room( string $field, string $advice, int $more = 0 ): void {
		$limit = wp_convert_hr_to_bytes( (string) ini_get( 'memory_limit' ) );
		if ( $limit > 0 && memory_get_usage() + $more > $limit * ( 1 - self::RESERVE ) ) {
			/* translators: 1: The name of a field. 2: A size, such as 128 MB. 3: What to do about it. */
			$message = __( '%1$s: this needs more than the server’s %2$s of memory. %3$s', 'editor-guidelines' );
			throw Problem::too_large( $field, $limit, sprintf( $message, $field, size_format( $limit ), $advice ) );
		}
	}

	public static function assert_room_for_file( int $more ): void {
		self::assert_room( 'file', __( 'Import it in parts.', 'editor-guidelines' ), $more );
	}

	public static function assert_room_for_content(): void {
		self::assert_room( 'content', __( 'Check it in parts.', 'editor-guidelines' ) );
	}
}
