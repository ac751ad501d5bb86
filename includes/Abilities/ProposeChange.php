<?php

declare( strict_types=1 );

namespace EditorGuidelines\Abilities;

use EditorGuidelines\Input\Schema;
use EditorGuidelines\Manage\Base;
use EditorGuidelines\Manage\DocumentSchema;
use EditorGuidelines\Manage\Patch;
use EditorGuidelines\Manage\Writer;
use EditorGuidelines\Site\Capabilities;
use EditorGuidelines\Site\Settings;

/**
 * Writes the draft. Publishing it is left to a person.
 */
final class ProposeChange extends Ability {
	protected const NAME        = 'propose-change';
	protected const REQUIRED    = array( 'guideline_categories' );
	protected const CAPABILITY  = Capabilities::MANAGE;
	protected const ANNOTATIONS = array( 'readonly' => false ) + parent::ANNOTATIONS;

	protected const DESCRIPTION = 'Saves a change to the editorial guidelines in their draft. '
		. 'Nothing takes effect until a manager of the guidelines reviews and publishes it, so tell the user the review_url. '
		. 'A text replaces the whole text of its entry. '
		. 'Example: {"guideline_categories":{"copy":{"guidelines":"Use plain words."},"blocks":{"core/heading":{"guidelines":"Use sentence case."}}}}';

	protected function label(): string {
		return __( 'Propose a change to the guidelines', 'editor-guidelines' );
	}

	protected function input(): array {
		return array( 'guideline_categories' => DocumentSchema::categories() ) + DocumentSchema::args( 'base_version', 'base_draft_version' );
	}

	protected function output(): array {
		return array(
			'changes'       => Schema::texts( 'Every entry that the draft now changes.' ),
			'draft_version' => Schema::field( 'integer', 'Send it as base_draft_version with your next proposal.' ),
			'warnings'      => Schema::texts( 'What was left out, and why.' ),
			'review_url'    => Schema::field( 'string', 'Where a manager reviews the draft.' ),
		);
	}

	protected function run( array $input ): array {
		$patch = new Patch( $input['guideline_categories'] );
		$draft = Writer::save_draft( $patch, new Base( $input['base_version'] ?? null, $input['base_draft_version'] ?? null ) )->draft;
		return array(
			'changes'       => array_keys( $draft->changes ),
			'draft_version' => $draft->version,
			'warnings'      => $patch->warnings,
			'review_url'    => Settings::url(),
		);
	}
}
