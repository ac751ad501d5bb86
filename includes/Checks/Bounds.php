<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

/**
 * The `min` and `max` that several check types have.
 */
final class Bounds {
	public static function admit( array $check, int $count ): bool {
		return $count >= ( $check['min'] ?? 0 ) && $count <= ( $check['max'] ?? PHP_INT_MAX );
	}

	/**
	 * @param string $name What to call the thing that is counted, if its wording asks for that.
	 */
	public static function describe( array $check, string $name = '' ): string {
		$amount = Declarations::plural( $check, $check['max'] ?? $check['min'], $name );
		if ( isset( $check['min'], $check['max'] ) ) {
			/* translators: 1: A number. 2: An amount, such as "4 words". */
			return sprintf( __( 'Use %1$d to %2$s.', 'editor-guidelines' ), $check['min'], $amount );
		}
		/* translators: %s: An amount, such as "4 words". */
		$sentence = isset( $check['max'] ) ? __( 'Use at most %s.', 'editor-guidelines' ) : __( 'Use at least %s.', 'editor-guidelines' );
		return sprintf( $sentence, $amount );
	}

	/**
	 * @param string $wanted What the check asks for.
	 */
	public static function complain( string $wanted, int $count ): string {
		/* translators: 1: What a check asks for, such as "Use at most 4 words." 2: A number. */
		return sprintf( __( '%1$s This has %2$d.', 'editor-guidelines' ), $wanted, $count );
	}
}
