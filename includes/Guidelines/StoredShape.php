<?php

declare( strict_types=1 );

namespace EditorGuidelines\Guidelines;

/**
 * Tells a stored document that is safe to work on from one that was damaged but is still JSON.
 */
final class StoredShape {
	private const DOCUMENT = array(
		'version'              => 'is_int',
		'status'               => 'is_string',
		'change_note'          => 'is_string',
		'guideline_categories' => 'is_array',
		'changed'              => 'is_array',
		'events'               => 'is_array',
		'draft'                => 'is_array',
	);
	private const DRAFT    = array(
		'version' => 'is_int',
		'changes' => 'is_array',
		'bases'   => 'is_array',
		'authors' => 'is_array',
		'changed' => 'is_array',
	);
	private const EVENT    = array(
		'by' => 'is_int',
		'at' => 'is_string',
	);
	private const ENTRY    = array(
		'label'      => 'is_string',
		'guidelines' => 'is_string',
		'public'     => 'is_bool',
		'post_types' => 'is_array',
		'only_in'    => 'is_array',
		'not_in'     => 'is_array',
		'checks'     => 'is_array',
		'variants'   => 'is_array',
	);
	private const CHECK    = array(
		'type'       => 'is_string',
		'level'      => 'is_string',
		'message'    => 'is_string',
		'post_types' => 'is_array',
	);

	public static function is_whole( array $data ): bool {
		return isset( $data['guideline_categories'] )
			&& self::fits( $data, self::DOCUMENT )
			&& self::fits( $data['draft'] ?? array(), self::DRAFT )
			&& array_all( $data['draft']['authors'] ?? array(), static fn( $users ): bool => is_array( $users ) )
			&& is_array( $data['guideline_categories']['blocks'] ?? array() )
			&& array_all( $data['events'] ?? array(), static fn( $event ): bool => self::fits( $event, self::EVENT ) && isset( $event['by'], $event['at'] ) )
			&& array_all( Entries::flatten( $data['guideline_categories'] ), array( self::class, 'is_entry' ) )
			&& array_all( array_filter( $data['draft']['changes'] ?? array() ), array( self::class, 'is_entry' ) );
	}

	/**
	 * @param mixed      $entry
	 * @param int|string $id
	 */
	public static function is_entry( $entry, $id ): bool {
		return is_string( $id )
			&& self::fits( $entry, self::ENTRY )
			&& array_all( $entry['variants'] ?? array(), static fn( $variant ): bool => is_string( $variant['guidelines'] ?? null ) )
			&& array_all( $entry['checks'] ?? array(), array( self::class, 'is_check' ) );
	}

	/**
	 * @param mixed $check
	 */
	public static function is_check( $check ): bool {
		return self::fits( $check, self::CHECK ) && isset( $check['type'] ) && ( 'terms' !== $check['type'] || is_array( $check['terms'] ?? null ) );
	}

	/**
	 * @param mixed                   $value
	 * @param array<string, callable> $shape A test for each field, if it is there.
	 */
	private static function fits( $value, array $shape ): bool {
		$field_fits = static fn( callable $test, string $key ): bool => ! array_key_exists( $key, $value ) || $test( $value[ $key ] );
		return is_array( $value ) && array_all( $shape, $field_fits );
	}
}
