<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

/**
 * How many of the site's posts were clean, for each day on which all had been checked.
 */
final class Trend {
	private const OPTION = 'editor_guidelines_audit_trend';
	private const DAYS   = 365;

	/**
	 * @return list<array{date: string, clean: int, total: int}> Oldest first.
	 */
	public static function all(): array {
		return array_values( (array) get_option( self::OPTION, array() ) );
	}

	public static function record(): void {
		$counts = Summary::counts( '1 = 1' );
		if ( $counts['checked'] && Catalog::has_checks() ) {
			$date = current_time( 'Y-m-d' );
			$days = array_column( self::all(), null, 'date' );

			$days[ $date ] = compact( 'date' ) + array(
				'clean' => $counts['clean'],
				'total' => $counts['checked'],
			);
			update_option( self::OPTION, array_slice( array_values( $days ), -self::DAYS ), false );
		}
	}
}
