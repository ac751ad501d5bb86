<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Memory;

/**
 * Unpacks a file that was gzipped to get past the web server's limit on a request.
 */
final class Gzip {
	/** This much unpacks to about 1 MB at most. */
	private const STEP = 1024;

	/**
	 * @return string The same bytes, if they are not gzipped.
	 */
	public static function unpack( string $bytes ): string {
		if ( 0 !== strpos( $bytes, "\x1F\x8B" ) ) {
			return $bytes;
		}
		if ( ! function_exists( 'inflate_init' ) ) {
			throw Fault::of( __( 'This server cannot unpack gzip. Send the file as it is.', 'editor-guidelines' ) );
		}

		// gzdecode() alone would not tell a file that is too large from one that is damaged.
		$stream = inflate_init( ZLIB_ENCODING_GZIP );
		$size   = 0;
		for ( $offset = 0, $length = strlen( $bytes ); $stream && $offset < $length; $offset += self::STEP ) {
			// phpcs:ignore WordPress.PHP.NoSilencedErrors -- Damage is reported below.
			$part = @inflate_add( $stream, substr( $bytes, $offset, self::STEP ) );
			if ( false === $part ) {
				break;
			}
			$size += strlen( $part );
			Field::size( $size, 'file', Limits::IMPORT_SIZE );
			if ( ZLIB_STREAM_END === inflate_get_status( $stream ) ) {
				if ( inflate_get_read_len( $stream ) === $length ) {
					Memory::assert_room_for_file( $size );
					return (string) gzdecode( $bytes );
				}
				break;
			}
		}
		throw Fault::of( __( 'The gzipped file is cut short or damaged.', 'editor-guidelines' ) );
	}
}
