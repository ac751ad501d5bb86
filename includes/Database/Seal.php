<?php

declare( strict_types=1 );

namespace EditorGuidelines\Database;

use WP_Post;

/**
 * Keeps what we store out of the columns that WordPress, themes and plugins show of any post whose ID they are given.
 *
 * A sealed row has no title, excerpt or content, and never the status `publish`. Its texts are JSON in
 * `post_content_filtered`, in ASCII with no `<` or `&`, which neither kses nor a table's character set alters.
 */
final class Seal {
	/** The status that stands for `publish`. */
	public const LIVE = 'guideline_live';

	private const BLANK = array(
		'post_title'   => '',
		'post_excerpt' => '',
		'post_content' => '',
	);

	/** Each text's key in the JSON. The last is a revision's change note. */
	private const KEYS = array(
		'post_title'            => 'title',
		'post_excerpt'          => 'excerpt',
		'post_content'          => 'content',
		'post_content_filtered' => 'note',
	);

	/**
	 * @param array<string, mixed> $columns A row with its texts where any post has them.
	 * @return array<string, mixed> The row to store.
	 */
	public static function close( array $columns ): array {
		$texts = array();
		foreach ( self::KEYS as $column => $key ) {
			$texts[ $key ] = (string) ( $columns[ $column ] ?? '' );
		}
		// The guidelines are such JSON already, and too large to wrap.
		$is_document = '' === $texts['title'] . $texts['excerpt'] . $texts['note'] && str_starts_with( $texts['content'], '{"format":' );
		$is_bare     = $is_document && 0 === preg_match( '/[^\x20-\x7F]|[<>&]/', $texts['content'] );
		$json        = $is_bare ? $texts['content'] : (string) wp_json_encode( $texts, JSON_HEX_TAG | JSON_HEX_AMP | JSON_UNESCAPED_SLASHES );
		$sealed      = self::BLANK + array( 'post_content_filtered' => $json );
		return $sealed + ( isset( $columns['post_status'] ) ? array( 'post_status' => self::status( $columns['post_status'] ) ) : array() ) + $columns;
	}

	/**
	 * Undoes close(). A text that is outside the seal was written there later, or by release 1.0, and so it counts.
	 *
	 * @param array<string, mixed> $row
	 * @return array<string, mixed>
	 */
	public static function open( array $row ): array {
		$texts  = self::exposed( $row );
		$sealed = (string) $row['post_content_filtered'];
		if ( $texts && 'revision' === $row['post_type'] ) {
			return $row;
		}
		$json = str_starts_with( $sealed, '{"title":' ) ? json_decode( $sealed, true ) : null;
		$json = is_array( $json ) ? array_filter( $json, 'is_string' ) : array( 'content' => $sealed );
		foreach ( self::KEYS as $column => $key ) {
			$texts[ $column ] ??= $json[ $key ] ?? '';
		}
		return $texts + array( 'post_status' => self::LIVE === $row['post_status'] ? 'publish' : $row['post_status'] ) + $row;
	}

	/**
	 * @return WP_Post A copy with its texts and status in place, which is in no cache.
	 */
	public static function open_post( WP_Post $post ): WP_Post {
		return new WP_Post( (object) self::open( get_object_vars( $post ) ) );
	}

	/**
	 * @return string The status as it is stored.
	 */
	public static function status( string $status ): string {
		return 'publish' === $status ? self::LIVE : $status;
	}

	/**
	 * A slug would give the title away. A random one also tells a writer whether the row is still the one it read.
	 */
	public static function token(): string {
		return bin2hex( random_bytes( 12 ) );
	}

	/**
	 * Seals what reaches our rows through WordPress itself, such as `wp post update`.
	 *
	 * @param array<string, mixed> $data Slashed.
	 * @return array<string, mixed>
	 */
	public static function on_save( array $data ): array {
		$is_revision = 'revision' === $data['post_type'] && $data['post_parent'];
		if ( PostType::NAME !== ( $is_revision ? get_post_type( $data['post_parent'] ) : $data['post_type'] ) ) {
			return $data;
		}
		if ( self::exposed( $data ) ) {
			$data = ( $is_revision ? array() : array( 'post_name' => self::token() ) ) + wp_slash( self::close( self::open( wp_unslash( $data ) ) ) );
		}
		return array( 'post_status' => self::status( $data['post_status'] ) ) + $data;
	}

	private static function exposed( array $row ): array {
		return array_diff_assoc( array_intersect_key( $row, self::BLANK ), self::BLANK );
	}
}
