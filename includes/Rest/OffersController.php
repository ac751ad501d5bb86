<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Schema;
use EditorGuidelines\Prose\Proposals;
use WP_REST_Request;

/**
 * `/offers`: the checks that one entry's text states, as an admin types it. Nothing is saved.
 */
final class OffersController {
	public static function register(): void {
		$args = array(
			'entry'      => Schema::field( 'string', __( 'A category’s slug or a block’s name.', 'editor-guidelines' ), array( 'required' => true ) ),
			'guidelines' => Schema::text( __( 'The text to read.', 'editor-guidelines' ), Limits::GUIDELINE ) + array( 'required' => true ),
		);
		Routes::add( '/offers', Routes::endpoint( 'POST', array( self::class, 'read' ), Routes::managers(), $args ) );
	}

	public static function read( WP_REST_Request $request ): array {
		$id = Entries::read_id( $request['entry'], 'entry' );
		// The entry's own checks are being edited, so only the form knows them.
		$site = Published::get()->entries;
		unset( $site[ $id ]['checks'] );
		$proposals = Proposals::read( array( $id => array( 'guidelines' => $request['guidelines'] ) ), $site );
		return array( 'proposals' => array_values( wp_list_filter( $proposals, array( 'entry' => $id ) ) ) );
	}
}
