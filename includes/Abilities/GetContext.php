<?php

declare( strict_types=1 );

namespace EditorGuidelines\Abilities;

use EditorGuidelines\Context\Context;
use EditorGuidelines\Input\Schema;

/**
 * The guidelines that apply, as text for a model.
 */
final class GetContext extends Ability {
	protected const NAME = 'get-context';

	protected const DESCRIPTION = 'Returns the editorial guidelines of this site as text to follow. '
		. 'Call it before you write or edit any post, title, excerpt or alt text. With no input it returns everything; '
		. 'give "post" for just what applies to that post, with its brief. A post that breaks a rule marked "required" cannot be published.';

	protected function label(): string {
		return __( 'Get the editorial guidelines', 'editor-guidelines' );
	}

	protected function input(): array {
		return Context::args();
	}

	protected function output(): array {
		$omitted = 'What was left out to fit max_chars: an entry, or "entry#heading" for a section. editor-guidelines/search-guidelines finds them.';
		return array(
			'text'    => Schema::field( 'string', 'The guidelines, from the most general to the most specific. Empty if the site has none.' ),
			'version' => Schema::field( 'integer', 'Changes when the guidelines do.' ),
			'omitted' => Schema::texts( $omitted ),
		);
	}

	protected function run( array $input ): array {
		return Context::for_user( $input );
	}
}
