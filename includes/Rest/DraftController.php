<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Guidelines\Presenter;
use EditorGuidelines\Guidelines\Storage;
use EditorGuidelines\Guidelines\Writer;
use EditorGuidelines\Schema;
use WP_REST_Request;

/**
 * `/content-guidelines/draft`: changes that wait while the published version stays in force.
 */
final class DraftController {
	public static function register(): void {
		$writers = Routes::managers( 'rest_cannot_edit' );
		register_rest_route(
			Routes::OURS,
			Routes::BASE . '/draft',
			array(
				Routes::endpoint( 'GET', static fn(): array => Presenter::draft( Storage::load() ), Routes::managers( 'rest_cannot_read' ) ),
				Routes::endpoint( 'POST, PUT, PATCH', array( self::class, 'save' ), $writers, Schema::args( 'guideline_categories', 'base_version', 'base_draft_version' ) ),
				Routes::endpoint( 'DELETE', array( self::class, 'discard' ), Routes::managers( 'rest_cannot_delete' ), Schema::args( 'entries', 'base_version', 'base_draft_version' ) ),
			)
		);
		register_rest_route(
			Routes::OURS,
			Routes::BASE . '/draft/publish',
			Routes::endpoint( 'POST', array( self::class, 'publish' ), $writers, Schema::args( 'change_note', 'base_version', 'base_draft_version' ) )
		);
	}

	public static function save( WP_REST_Request $request ): array {
		$patch = GuidelinesController::patch( $request );
		return Presenter::draft( Writer::save_draft( $patch, Routes::base( $request ) ) ) + array( 'warnings' => $patch->warnings );
	}

	public static function discard( WP_REST_Request $request ): array {
		return Presenter::draft( Writer::discard_draft( $request['entries'], Routes::base( $request ) ) );
	}

	public static function publish( WP_REST_Request $request ): array {
		return Presenter::document( Writer::publish_draft( Routes::note( $request ), Routes::base( $request ) ) );
	}
}
