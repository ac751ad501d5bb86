<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Guidelines\Document;
use EditorGuidelines\Guidelines\Storage;
use EditorGuidelines\Input\Schema;
use EditorGuidelines\Manage\DocumentSchema;
use EditorGuidelines\Manage\Presenter;
use EditorGuidelines\Manage\Writer;
use WP_REST_Request;

/**
 * `/content-guidelines/draft`: changes that wait while the published version stays in force.
 */
final class DraftController {
	public static function register(): void {
		$writers    = Routes::managers( 'rest_cannot_edit' );
		$merge      = array( 'merge' => Schema::field( 'boolean', __( 'Combine the draft with what has been published since.', 'editor-guidelines' ) ) );
		$versions   = DocumentSchema::args( 'base_version', 'base_draft_version', 'known' );
		$to_save    = $versions + DocumentSchema::args( 'guideline_categories' );
		$to_discard = $versions + DocumentSchema::args( 'entries' );
		$to_publish = $merge + DocumentSchema::args( 'change_note' ) + $versions;
		Routes::add(
			Routes::BASE . '/draft',
			Routes::endpoint( 'GET', array( self::class, 'read' ), Routes::managers( 'rest_cannot_read' ), $merge + DocumentSchema::args( 'known' ) ),
			Routes::endpoint( 'POST, PUT, PATCH', array( self::class, 'save' ), $writers, $to_save ),
			Routes::endpoint( 'DELETE', array( self::class, 'discard' ), Routes::managers( 'rest_cannot_delete' ), $to_discard )
		);
		Routes::add( Routes::BASE . '/draft/publish', Routes::endpoint( 'POST', array( self::class, 'publish' ), $writers, $to_publish ) );
	}

	public static function read( WP_REST_Request $request ): array {
		return self::present( Storage::load() ?? new Document(), $request, (bool) $request['merge'] );
	}

	public static function save( WP_REST_Request $request ): array {
		$patch = GuidelinesController::patch( $request );
		return self::present( Writer::save_draft( $patch, Routes::base( $request ) ), $request ) + array( 'warnings' => $patch->warnings );
	}

	public static function discard( WP_REST_Request $request ): array {
		return self::present( Writer::discard_draft( $request['entries'], Routes::base( $request ) ), $request );
	}

	public static function publish( WP_REST_Request $request ): array {
		$document = Writer::publish_draft( Routes::note( $request ), Routes::base( $request ), (bool) $request['merge'] );
		return Known::leave_out( Presenter::document( $document ), $document, $request );
	}

	private static function present( Document $document, WP_REST_Request $request, bool $merges = false ): array {
		$draft = $merges ? Presenter::merged_draft( $document ) : Presenter::draft( $document );
		return Known::leave_out( $draft, $document, $request, $draft['changes'] );
	}
}
