<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Checks\Declarations;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Manage\Patch;

/**
 * The phrases that an admin spared while trying an import, which come in with it.
 */
final class Exceptions {
	/**
	 * @param array<string, array> $entries    As the import leaves them.
	 * @param mixed                $exceptions Each has an `entry`, the `index` of a check in it, and a `phrase`.
	 * @return array<string, array>
	 */
	public static function add( array $entries, $exceptions ): array {
		$changes = array();
		foreach ( Field::items( $exceptions, 'exceptions', Limits::CHECKS ) as $number => $exception ) {
			$exception = Field::map( $exception, "exceptions.$number" );
			$id        = Field::text( $exception['entry'] ?? null, "exceptions.$number.entry", Limits::LABEL );
			$index     = Field::whole_number( $exception['index'] ?? null, "exceptions.$number.index" );

			$changes[ $id ]['checks'] ??= $entries[ $id ]['checks'] ?? array();

			$check = $changes[ $id ]['checks'][ $index ] ?? null;
			if ( ! $check || ! Declarations::takes_exceptions( $check['type'] ) ) {
				throw Problem::invalid( "exceptions.$number", __( 'names no check that takes exceptions.', 'editor-guidelines' ) );
			}
			$check['except'][] = Field::filled( $exception['phrase'] ?? null, "exceptions.$number.phrase", Limits::LABEL );

			$changes[ $id ]['checks'][ $index ]['except'] = array_values( array_unique( $check['except'] ) );
		}
		return $changes ? ( new Patch( Entries::nest( $changes ) ) )->apply( $entries ) : $entries;
	}
}
