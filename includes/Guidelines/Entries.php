<?php

declare( strict_types=1 );

namespace EditorGuidelines\Guidelines;

use EditorGuidelines\Input\Problem;

/**
 * Converts between `guideline_categories` and the flat map that the services work on.
 *
 * An entry's id is a category's slug or a block's name. Only the latter has a slash.
 */
final class Entries {
	public const BLOCK_NAME = '~^[a-z0-9-]+/[a-z0-9-]+$~D';

	public static function is_block( string $id ): bool {
		return false !== strpos( $id, '/' );
	}

	public static function read_id( string $id, string $field ): string {
		if ( ! Categories::is_slug( $id ) && ! preg_match( self::BLOCK_NAME, $id ) ) {
			/* translators: %s: What was given as an entry's id. */
			throw Problem::invalid( $field, sprintf( __( '“%s” is neither a category nor a block name.', 'editor-guidelines' ), $id ) );
		}
		return $id;
	}

	/**
	 * @return array<string, array>
	 */
	public static function flatten( array $categories ): array {
		$blocks = (array) ( $categories['blocks'] ?? array() );
		unset( $categories['blocks'] );
		return $categories + $blocks;
	}

	/**
	 * @param array<string, array|null> $entries
	 */
	public static function nest( array $entries ): array {
		$blocks = array_filter( $entries, static fn( $id ): bool => self::is_block( (string) $id ), ARRAY_FILTER_USE_KEY );
		return array_diff_key( $entries, $blocks ) + array( 'blocks' => $blocks );
	}

	/**
	 * Adds what is not stored: the registered categories, and a label and a text wherever they are missing.
	 *
	 * @param array<string, array> $entries
	 * @return array<string, array>
	 */
	public static function complete( array $entries ): array {
		$registered = Categories::registered();
		$complete   = array();
		foreach ( array_keys( $registered + $entries ) as $id ) {
			$defaults        = self::is_block( $id ) ? array() : array( 'label' => $registered[ $id ]['label'] ?? $id );
			$complete[ $id ] = array_merge( $defaults + array( 'guidelines' => '' ), $entries[ $id ] ?? array() );
		}
		// Categories come before blocks, as they do once the document has been stored.
		return self::flatten( self::nest( $complete ) );
	}

	/**
	 * Ready for JSON, where an empty `blocks` has to be an object.
	 *
	 * @param array<string, array> $entries
	 */
	public static function present( array $entries ): array {
		$categories = self::nest( self::complete( $entries ) );
		if ( ! $categories['blocks'] ) {
			$categories['blocks'] = new \stdClass();
		}
		return $categories;
	}

	/**
	 * The entries that differ, as they are afterwards: null for one that is gone.
	 *
	 * @param array<string, array> $before
	 * @param array<string, array> $after
	 * @return array<string, array|null>
	 */
	public static function difference( array $before, array $after ): array {
		$changes = array();
		foreach ( array_keys( $after + $before ) as $id ) {
			if ( ( $before[ $id ] ?? null ) !== ( $after[ $id ] ?? null ) ) {
				$changes[ $id ] = $after[ $id ] ?? null;
			}
		}
		return $changes;
	}

	/**
	 * @param array<string, array>      $entries
	 * @param array<string, array|null> $changes
	 * @return array<string, array>
	 */
	public static function overlay( array $entries, array $changes ): array {
		return array_filter( array_replace( $entries, $changes ), 'is_array' );
	}

	/**
	 * Whether a category or a check that may be limited to post types holds for this one. With no type, all do.
	 */
	public static function applies_to( array $limited, ?string $post_type ): bool {
		return null === $post_type || empty( $limited['post_types'] ) || in_array( $post_type, $limited['post_types'], true );
	}
}
