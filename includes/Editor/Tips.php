<?php

declare( strict_types=1 );

namespace EditorGuidelines\Editor;

use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;

/**
 * Short tips that plugins register in PHP.
 */
final class Tips {
	/** @var array<string, array> */
	private static array $tips = array();

	public static function add( string $id, array $tip ): void {
		self::$tips[ Field::filled( $id, 'id', Limits::LABEL ) ] = array(
			'text'       => Field::filled( $tip['text'] ?? null, 'text', Limits::NOTE ),
			'blocks'     => Field::texts( $tip['blocks'] ?? array(), 'blocks' ),
			'keywords'   => Field::texts( $tip['keywords'] ?? array(), 'keywords' ),
			'order'      => Field::whole_number( $tip['order'] ?? 10, 'order' ),
			'capability' => Field::text( $tip['capability'] ?? '', 'capability', Limits::LABEL ),
		);
	}

	/**
	 * @return array<string, array> A tip that is not for this user never reaches the browser.
	 */
	public static function for_current_user(): array {
		$allowed = array_filter( self::$tips, static fn( array $tip ): bool => '' === $tip['capability'] || current_user_can( $tip['capability'] ) );
		return array_map( static fn( array $tip ): array => array_diff_key( $tip, array( 'capability' => true ) ), $allowed );
	}
}
