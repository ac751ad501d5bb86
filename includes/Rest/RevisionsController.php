<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Database\Revisions;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Guidelines\Storage;
use EditorGuidelines\Input\Memory;
use EditorGuidelines\Input\Paging;
use EditorGuidelines\Manage\DocumentSchema;
use EditorGuidelines\Manage\History;
use EditorGuidelines\Manage\Presenter;
use EditorGuidelines\Manage\Writer;
use WP_REST_Request;
use WP_REST_Response;

/**
 * `/content-guidelines/{id}/revisions`. For admins, since a revision may never have been published.
 */
final class RevisionsController {
	/** @var non-falsy-string */
	private string $namespace;

	/** @param non-falsy-string $route_namespace */
	public function __construct( string $route_namespace ) {
		$this->namespace = $route_namespace;
	}

	public function register(): void {
		$all         = Routes::BASE . '/(?P<parent>[\d]+)/revisions';
		$one         = "$all/(?P<id>[\d]+)";
		$may_read    = Routes::managers( 'rest_cannot_read' );
		$may_restore = Routes::managers( 'rest_cannot_restore' );
		$known       = DocumentSchema::args( 'known' );
		$to_restore  = DocumentSchema::args( 'entries', 'change_note', 'known' );
		$to_undo     = EditsController::choices() + $known;
		register_rest_route( $this->namespace, $all, Routes::endpoint( 'GET', array( $this, 'index' ), $may_read, Paging::args() ) );
		register_rest_route( $this->namespace, $one, Routes::endpoint( 'GET', array( $this, 'read' ), $may_read, $known ) );
		register_rest_route( $this->namespace, "$one/restore", Routes::endpoint( 'POST', array( $this, 'restore' ), $may_restore, $to_restore ) );
		register_rest_route( $this->namespace, "$one/undo", Routes::endpoint( 'POST', array( $this, 'undo' ), $may_restore, $to_undo ) );
		register_rest_route( $this->namespace, "$all/recover", Routes::endpoint( 'POST', array( $this, 'recover' ), $may_restore ) );
	}

	public function index( WP_REST_Request $request ): WP_REST_Response {
		$parent = self::parent_id( $request );
		$ids    = Revisions::ids( $parent );
		$items  = array();
		$terms  = array();
		$size   = 0;
		foreach ( Paging::slice( $ids, $request['page'], $request['per_page'], 'rest_revision_invalid_page_number' ) as $id ) {
			// The answer is encoded in one piece, which is copied as it grows.
			Memory::assert_room( 'per_page', __( 'Ask for fewer versions, or leave out guideline_categories with _fields.', 'editor-guidelines' ), 2 * $size );
			$items[] = self::present( $parent, $id, $ids, $request, $terms );
			$size   += strlen( (string) wp_json_encode( end( $items ) ) );
		}
		return Routes::page( $items, count( $ids ), $request );
	}

	public function read( WP_REST_Request $request ): array {
		$parent = self::parent_id( $request );
		$data   = self::present( $parent, Routes::path_id( $request ), Revisions::ids( $parent ), $request );
		// The versions of a damaged document can still be read, whole.
		return $request['known'] ? Known::leave_out( $data, Published::get(), $request ) : $data;
	}

	public function restore( WP_REST_Request $request ): WP_REST_Response {
		$document = Writer::restore( self::parent_id( $request ), Routes::path_id( $request ), $request['entries'], $request['change_note'] );
		return ( new GuidelinesController( $this->namespace ) )->respond( $document, $request );
	}

	public function undo( WP_REST_Request $request ): WP_REST_Response {
		$document = Writer::undo( self::parent_id( $request ), Routes::path_id( $request ), $request['choices'] ?? array() );
		return ( new GuidelinesController( $this->namespace ) )->respond( $document, $request );
	}

	public function recover( WP_REST_Request $request ): WP_REST_Response {
		return ( new GuidelinesController( $this->namespace ) )->respond( Writer::recover( self::parent_id( $request ) ), $request );
	}

	private static function parent_id( WP_REST_Request $request ): int {
		$id = Routes::path_id( $request, 'parent' );
		Writer::assert_id( $id, Storage::locate()['id'] );
		return $id;
	}

	/**
	 * @param list<int> $ids   All revisions, newest first.
	 * @param array|null $terms Those of the page so far, if it is for a page.
	 */
	private static function present( int $parent, int $id, array $ids, WP_REST_Request $request, ?array &$terms = null ): array {
		// Core would drop the entries afterwards, but by then a page of large documents has been decoded, and is in memory.
		$fields   = wp_parse_list( $request['_fields'] ?? '' );
		$is_whole = ! $fields || rest_is_field_included( 'guideline_categories', $fields );

		$version = $is_whole ? History::read( $parent, $id ) : History::read_without_entries( $parent, $id );
		$event   = Presenter::event( $version, 'modified', 'author', 'date' );
		$user    = get_userdata( (int) $event['author'] );
		$place   = array_search( $id, $ids, true );
		$data    = compact( 'id', 'parent' ) + $event + array(
			'author_name' => $user ? $user->display_name : '',
			'version'     => $version->version,
			'status'      => $version->status,
			'change_note' => $version->note,
			'changes'     => array_keys( $version->changed, $version->version, true ),
			'previous'    => false === $place ? null : $ids[ $place + 1 ] ?? null,
		);

		if ( $is_whole ) {
			$data['guideline_categories'] = Entries::present( null === $terms ? $version->entries : History::share_terms( $version->entries, $terms ) );
		}
		return $data;
	}
}
