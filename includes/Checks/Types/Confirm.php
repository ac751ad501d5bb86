<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Facts;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Rule;

/**
 * A statement that the author has not confirmed.
 */
final class Confirm extends Rule {
	protected const SPANS_POST = true;

	public function judge( array $measures, Facts $facts ): iterable {
		$statement = trim( $this->check['message'] );
		$confirmed = $facts->confirmed();
		if ( null !== $confirmed && ! in_array( $statement, $confirmed, true ) ) {
			yield array( null, Hit::on_field( 'content', $statement, $statement ) );
		}
	}
}
