<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Schema;

/**
 * The statements of `confirm` checks that are confirmed for a post, each with who confirmed it and when.
 */
final class Confirmations {
	public const META = '_editor_guidelines_confirmed';

	/** Its name on a post's own route. */
	public const FIELD = 'editor_guidelines_confirmed';

	public static function schema(): array {
		$statement = array( 'maxLength' => Limits::NOTE );
		$read_only = array( 'readonly' => true );
		return Schema::field(
			'array',
			__( 'The confirmed statements. Send all of them, as text or as they were read. The server records who and when.', 'editor-guidelines' ),
			array(
				'maxItems' => 200,
				'items'    => $statement + array(
					'type'       => array( 'string', 'object' ),
					'required'   => array( 'statement' ),
					'properties' => array(
						'statement' => array( 'type' => 'string' ) + $statement,
						'user'      => array( 'type' => 'integer' ) + $read_only,
						'user_name' => array( 'type' => 'string' ) + $read_only,
						'date_gmt'  => array( 'type' => 'string' ) + $read_only,
					),
				),
			)
		);
	}

	/**
	 * @return list<array{statement: string, user: int, date_gmt: string}>
	 */
	public static function of( int $id ): array {
		$is_whole = static fn( $record ): bool => is_array( $record ) && isset( $record['user'], $record['date_gmt'] );
		$is_valid = static fn( $record ): bool => $is_whole( $record ) && is_string( $record['statement'] ?? null );
		return array_values( array_filter( (array) get_post_meta( $id, self::META, true ), $is_valid ) );
	}

	public static function present( int $id ): array {
		$with_name = static fn( array $record ): array => $record + array( 'user_name' => get_userdata( $record['user'] )->display_name ?? '' );
		return array_map( $with_name, self::of( $id ) );
	}

	/**
	 * @param array $records Statements, or records of them.
	 * @return list<string>
	 */
	public static function statements( array $records ): array {
		$statements = array_filter( array_map( static fn( $record ) => is_array( $record ) ? $record['statement'] ?? null : $record, $records ), 'is_string' );
		return array_values( array_unique( array_diff( array_map( 'trim', $statements ), array( '' ) ) ) );
	}

	/**
	 * What to store for the confirmations that a request sent. Only their statements are believed, and one that was confirmed already keeps its record.
	 */
	public static function record( array $sent, int $id ): array {
		$earlier = array_column( self::of( $id ), null, 'statement' );
		return array_map(
			static fn( string $statement ): array => $earlier[ $statement ] ?? array(
				'statement' => $statement,
				'user'      => get_current_user_id(),
				'date_gmt'  => gmdate( 'Y-m-d\TH:i:s' ),
			),
			self::statements( $sent )
		);
	}
}
