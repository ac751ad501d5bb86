<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Input\Schema;
use EditorGuidelines\Manage\DocumentSchema;
use EditorGuidelines\Manage\Edits;
use EditorGuidelines\Manage\Merge;
use EditorGuidelines\Manage\Writer;
use WP_REST_Request;
use WP_REST_Response;

/**
 * `/content-guidelines/edits`: a save that is combined with other people's, where a PATCH would replace them or be refused.
 */
final class EditsController {
	public static function register(): void {
		$about = __( 'By entry: the “entry” as it is to be, and its “original”.', 'editor-guidelines' );
		$args  = array(
			'edits' => Schema::field( 'object', $about, array( 'required' => true ) ),
			'draft' => Schema::flag( __( 'Save to the draft.', 'editor-guidelines' ) ),
		);
		$args  = $args + self::choices() + DocumentSchema::args( 'change_note', 'known' );
		Routes::add( Routes::BASE . '/edits', Routes::endpoint( 'POST', array( self::class, 'save' ), Routes::managers( 'rest_cannot_edit' ), $args ) );
	}

	public static function choices(): array {
		$side  = array(
			'type' => 'string',
			'enum' => array( Merge::MINE, Merge::THEIRS ),
		);
		$about = __( 'The side to keep, by the key of each clash.', 'editor-guidelines' );
		return array( 'choices' => Schema::field( 'object', $about, array( 'additionalProperties' => $side ) ) );
	}

	public static function save( WP_REST_Request $request ): WP_REST_Response {
		$edits    = new Edits( $request['edits'], $request['choices'] ?? array() );
		$document = Writer::save_edits( $edits, $request['draft'], Routes::note( $request ) );
		return ( new GuidelinesController( Routes::OURS ) )->respond( $document, $request, $edits->warnings );
	}
}
