<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Database\Revisions;
use EditorGuidelines\Input\Memory;
use EditorGuidelines\Input\Paging;
use EditorGuidelines\Library\Finder;
use EditorGuidelines\Library\Librarian;
use EditorGuidelines\Library\Registry;
use EditorGuidelines\Manage\DocumentSchema;
use WP_REST_Request;
use WP_REST_Response;

/**
 * `/library`. Core's controller for posts would filter the bodies, and cannot list what has no row.
 */
final class LibraryController {
	private const BASE  = '/library';
	private const TEXTS = array( 'title', 'excerpt', 'content' );

	public static function register(): void {
		$one     = self::BASE . '/(?P<id>\d+|' . Registry::NAME . ')';
		$changes = Librarian::args();
		foreach ( self::TEXTS as $field ) {
			// Item validates these, in either form.
			$changes[ $field ] = array_merge( $changes[ $field ], array( 'type' => array( 'string', 'object' ) ), array( 'sanitize_callback' => null ) );
		}

		$readers = Routes::readers();

		// A name may have a slash in it, so the longer routes go first.
		Routes::add( "$one/revisions/(?P<revision>\d+)/restore", Routes::endpoint( 'POST', array( self::class, 'restore' ), $readers ) );
		Routes::add( "$one/revisions/(?P<revision>\d+)", Routes::endpoint( 'GET', array( self::class, 'read_revision' ), $readers ) );
		Routes::add( "$one/revisions", Routes::endpoint( 'GET', array( self::class, 'revisions' ), $readers, Paging::args() ) );
		Routes::add(
			$one,
			Routes::endpoint( 'GET', array( self::class, 'read' ), $readers ),
			Routes::endpoint( 'POST, PUT, PATCH', array( self::class, 'update' ), $readers, $changes ),
			Routes::endpoint( 'DELETE', array( self::class, 'delete' ), $readers, DocumentSchema::args( 'force' ) )
		);
		Routes::add(
			self::BASE,
			Routes::endpoint( 'GET', array( self::class, 'index' ), $readers, Finder::args() ),
			Routes::endpoint( 'POST', array( self::class, 'create' ), $readers, $changes )
		);
	}

	public static function index( WP_REST_Request $request ): WP_REST_Response {
		$found = Finder::search( $request->get_params(), rest_is_field_included( 'content', wp_parse_list( $request['_fields'] ?? '' ) ) );
		return Routes::page( self::present_page( $found['items'], array( self::class, 'present' ) ), $found['total'], $request );
	}

	public static function read( WP_REST_Request $request ): array {
		return self::present( Finder::get( self::id( $request ) )->to_array() );
	}

	public static function create( WP_REST_Request $request ): WP_REST_Response {
		$item = Librarian::save( null, $request->get_params() );
		$url  = rest_url( Routes::OURS . self::BASE . '/' . $item->id() );
		return new WP_REST_Response( self::present( $item->to_array() ), 201, array( 'Location' => $url ) );
	}

	public static function update( WP_REST_Request $request ): array {
		return self::present( Librarian::save( self::id( $request ), $request->get_params() )->to_array() );
	}

	public static function delete( WP_REST_Request $request ): array {
		return Routes::deleted( self::present( Librarian::delete( self::id( $request ), $request['force'] )->to_array() ), $request );
	}

	public static function revisions( WP_REST_Request $request ): WP_REST_Response {
		$parent = self::parent_id( $request );
		$ids    = $parent ? Revisions::ids( $parent ) : array();
		$page   = Paging::slice( $ids, $request['page'], $request['per_page'], 'rest_revision_invalid_page_number' );
		return Routes::page( self::present_page( $page, static fn( int $id ): array => self::present_revision( $parent, $id ) ), count( $ids ), $request );
	}

	public static function read_revision( WP_REST_Request $request ): array {
		return self::present_revision( self::parent_id( $request ), Routes::path_id( $request, 'revision' ) );
	}

	public static function restore( WP_REST_Request $request ): array {
		return self::present( Librarian::restore( self::id( $request ), Routes::path_id( $request, 'revision' ) )->to_array() );
	}

	private static function id( WP_REST_Request $request ): string {
		return $request->get_url_params()['id'];
	}

	/**
	 * Only for those who may edit it: a published document may once have said something private.
	 */
	private static function parent_id( WP_REST_Request $request ): int {
		return Finder::get_editable( self::id( $request ) )->post->ID ?? 0;
	}

	/**
	 * Refuses a page that there would be no memory to encode.
	 */
	private static function present_page( array $items, callable $present ): array {
		$size = 0;
		foreach ( $items as $place => $item ) {
			$items[ $place ] = $present( $item );
			$size           += strlen( (string) wp_json_encode( $items[ $place ] ) );
			Memory::assert_room( 'per_page', __( 'Ask for fewer documents.', 'editor-guidelines' ), 2 * $size );
		}
		return $items;
	}

	private static function present_revision( int $parent, int $id ): array {
		$revision = Revisions::get( $parent, $id );
		$author   = get_userdata( (int) $revision->post_author );
		return self::present(
			compact( 'id', 'parent' ) + Posts::fields( $revision ) + array(
				'version'     => $revision->menu_order,
				'author'      => (int) $revision->post_author,
				'author_name' => $author ? $author->display_name : '',
				'date_gmt'    => strtr( $revision->post_date_gmt, ' ', 'T' ),
				'change_note' => $revision->post_content_filtered,
			)
		);
	}

	/**
	 * The texts take the shape that a post's have.
	 */
	private static function present( array $data ): array {
		foreach ( wp_array_slice_assoc( $data, self::TEXTS ) as $field => $text ) {
			$data[ $field ] = array(
				'raw'      => $text,
				'rendered' => htmlspecialchars( $text, ENT_QUOTES, 'UTF-8' ),
			);
		}
		return $data;
	}
}
