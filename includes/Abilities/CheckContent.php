<?php

declare( strict_types=1 );

namespace EditorGuidelines\Abilities;

use EditorGuidelines\Checks\CheckRequest;
use EditorGuidelines\Checks\Definition;
use EditorGuidelines\Input\Schema;

/**
 * Whether a text keeps to the guidelines.
 */
final class CheckContent extends Ability {
	protected const NAME = 'check-content';

	protected const DESCRIPTION = 'Checks text against the rules that a machine can judge, and saves nothing. '
		. 'Give "content" (block markup, so that block rules apply) or "post". Call it on your draft before you save, fix what it finds, and call it again. '
		. 'With "fix" it makes the simple replacements for you. No findings does not mean that the prose guidelines are met.';

	/** It changes nothing, but a read-only ability takes only GET, and a post does not fit in a URL. */
	protected const ANNOTATIONS = array( 'readonly' => false ) + parent::ANNOTATIONS;

	protected function label(): string {
		return __( 'Check content against the guidelines', 'editor-guidelines' );
	}

	protected function input(): array {
		return CheckRequest::args();
	}

	protected function output(): array {
		$unfinished = 'Its check was stopped here, and says nothing of the rest. Only a manager of the guidelines can fix that check.';
		$finding    = self::shape(
			array(
				'check'        => Schema::field( 'string', 'The type of check.' ),
				'level'        => Schema::choice( 'A required finding stops the post from being published.', Definition::LEVELS ),
				'block'        => Schema::field( array( 'string', 'null' ), 'The name of the block, or null if "field" is given.' ),
				'field'        => Schema::field( 'string', '"title", "excerpt", "featured_image", "footnotes", or "content" for the post as a whole.' ),
				'footnote'     => Schema::field( 'string', 'The ID of the footnote that it is in.' ),
				'pattern'      => Schema::field( 'object', 'The "id" and "title" of the synced pattern that it has to be fixed in.' ),
				'path'         => self::list_of( array( 'type' => 'integer' ), 'The index of the block at each level of nesting.' ),
				'text'         => Schema::field( 'string', 'What was found.' ),
				'replacement'  => Schema::field( 'string', 'What to put in its place, if that is known.' ),
				'name'         => Schema::field( 'string', 'The name of the check, if it has one.' ),
				'link'         => Schema::field( 'string', 'An address that explains the rule.' ),
				'alternatives' => Schema::texts( 'Other replacements to choose from.' ),
				'quoted'       => Schema::field( 'boolean', 'It is in a quotation, which "fix" never changes.' ),
				'unfinished'   => Schema::field( 'boolean', $unfinished ),
				'message'      => Schema::field( 'string', 'What to do.' ),
			)
		);
		return array(
			'findings'  => self::list_of( $finding, 'In the text as it was given, in document order.' ),
			'content'   => Schema::field( 'string', 'With "fix": the fixed content.' ),
			'title'     => Schema::field( 'string', 'With "fix": the fixed title.' ),
			'excerpt'   => Schema::field( 'string', 'With "fix": the fixed excerpt.' ),
			'footnotes' => Schema::field( 'string', 'With "fix": the fixed footnotes.' ),
			'remaining' => self::list_of( $finding, 'With "fix": what you still have to fix.' ),
		);
	}

	protected function run( array $input ): array {
		return CheckRequest::answer( $input );
	}
}
