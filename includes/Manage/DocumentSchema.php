<?php

declare( strict_types=1 );

namespace EditorGuidelines\Manage;

use EditorGuidelines\Checks\CheckSchema;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Schema;

/**
 * Describes the guidelines document and the arguments that change it, for REST and abilities alike.
 */
final class DocumentSchema {
	private const STATUSES = array( 'publish', 'draft' );

	public static function document(): array {
		$read_only = array(
			'id'            => array( 'integer', __( 'The document’s ID, or 0 when there is none to show.', 'editor-guidelines' ) ),
			'version'       => array( 'integer', __( 'Goes up by one with each saved change.', 'editor-guidelines' ) ),
			'author'        => array( 'integer', __( 'The user who created the guidelines.', 'editor-guidelines' ) ),
			'date'          => array( 'string', __( 'When they were created, in the site’s time zone.', 'editor-guidelines' ) ),
			'date_gmt'      => array( 'string', __( 'When they were created, as GMT.', 'editor-guidelines' ) ),
			'modified_by'   => array( 'integer', __( 'The user who last changed them.', 'editor-guidelines' ) ),
			'modified'      => array( 'string', __( 'When they were last changed, in the site’s time zone.', 'editor-guidelines' ) ),
			'modified_gmt'  => array( 'string', __( 'When they were last changed, as GMT.', 'editor-guidelines' ) ),
			'published_by'  => array( array( 'integer', 'null' ), __( 'The user who last published them.', 'editor-guidelines' ) ),
			'published'     => array( array( 'string', 'null' ), __( 'When they were last published, in the site’s time zone.', 'editor-guidelines' ) ),
			'published_gmt' => array( array( 'string', 'null' ), __( 'When they were last published, as GMT.', 'editor-guidelines' ) ),
			'warnings'      => array( 'array', __( 'What a save left out, and why.', 'editor-guidelines' ) ),
		);
		return array(
			'$schema'    => 'http://json-schema.org/draft-04/schema#',
			'title'      => 'content-guidelines',
			'type'       => 'object',
			'properties' => self::args( 'status', 'change_note' ) + array( 'guideline_categories' => self::categories() ) + array_map(
				static fn( array $field ): array => Schema::field( $field[0], $field[1], array( 'readonly' => true ) ),
				$read_only
			),
		);
	}

	public static function categories(): array {
		$limits   = array(
			'only_in' => Schema::slugs( __( 'It holds only for posts that have one of these terms, or a child of one.', 'editor-guidelines' ) ),
			'not_in'  => Schema::slugs( __( 'It does not hold for posts that have one of these terms, or a child of one.', 'editor-guidelines' ) ),
		);
		$text     = Schema::text( __( 'The guideline, kept exactly as sent.', 'editor-guidelines' ), Limits::GUIDELINE );
		$checks   = Schema::field( 'array', __( 'Rules that a machine can judge.', 'editor-guidelines' ), array( 'items' => CheckSchema::build() ) );
		$entry    = static fn( array $properties ): array => array(
			'type'       => array( 'object', 'null' ),
			'properties' => array_map( array( self::class, 'nullable' ), array( 'guidelines' => $text ) + $properties ),
		);
		$map      = static fn( array $item ): array => array(
			'type'                 => array( 'object', 'null' ),
			'additionalProperties' => $item,
		);
		$block    = $entry( compact( 'checks' ) + array( 'variants' => $map( $entry( array() ) ) ) + $limits );
		$category = array(
			'label'      => Schema::text( __( 'The category’s name.', 'editor-guidelines' ), Limits::LABEL ),
			'public'     => Schema::field( 'boolean', __( 'Whether the Guidelines block may show it to visitors.', 'editor-guidelines' ) ),
			'post_types' => Schema::texts( __( 'The post types that it is limited to.', 'editor-guidelines' ) ),
			'checks'     => $checks,
		);
		return Schema::field(
			'object',
			__( 'Categories by slug, and under “blocks” the rules by block name. A change is merged field by field, and null removes.', 'editor-guidelines' ),
			array(
				'properties'           => array( 'blocks' => $map( $block ) ),
				'additionalProperties' => $entry( $category + $limits ),
			)
		);
	}

	/**
	 * Arguments that several routes take, by name.
	 */
	public static function args( string ...$names ): array {
		$base  = __( 'The version you last saw. An entry that has changed since then is a conflict.', 'editor-guidelines' );
		$known = __( 'The ID and version that you have, as ID:VERSION. Entries that are as they were in it come as null.', 'editor-guidelines' );
		$all   = array(
			'status'               => Schema::choice( __( 'A draft is for those who manage the guidelines.', 'editor-guidelines' ), self::STATUSES ),
			'change_note'          => Schema::text( __( 'Says what changed in this version.', 'editor-guidelines' ), Limits::NOTE ),
			'base_version'         => Schema::whole_number( $base ),
			'base_draft_version'   => Schema::whole_number( __( 'The same, for the draft.', 'editor-guidelines' ) ),
			'known'                => Schema::field( 'string', $known ),
			'entries'              => Schema::texts( __( 'Only these categories and blocks.', 'editor-guidelines' ) ) + array( 'minItems' => 1 ),
			'force'                => Schema::flag( __( 'Delete for good, with the history, and not to the trash.', 'editor-guidelines' ) ),
			// Patch validates this, more strictly than core and without changing it.
			'guideline_categories' => self::categories() + array( 'sanitize_callback' => null ),
		);
		return array_intersect_key( $all, array_flip( $names ) );
	}

	private static function nullable( array $schema ): array {
		return array( 'type' => array_unique( array_merge( (array) $schema['type'], array( 'null' ) ) ) ) + $schema;
	}
}
