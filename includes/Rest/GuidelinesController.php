<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Database\Migration;
use EditorGuidelines\Database\PostType;
use EditorGuidelines\Database\Revisions;
use EditorGuidelines\Database\Seal;
use EditorGuidelines\Guidelines\Document;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Guidelines\Storage;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Input\Schema;
use EditorGuidelines\Manage\DocumentSchema;
use EditorGuidelines\Manage\Patch;
use EditorGuidelines\Manage\Presenter;
use EditorGuidelines\Manage\Writer;
use EditorGuidelines\Site\Capabilities;
use WP_REST_Request;
use WP_REST_Response;

/**
 * `/content-guidelines` and `/content-guidelines/{id}`.
 */
final class GuidelinesController {
	/** @var non-falsy-string */
	private string $namespace;

	/** @param non-falsy-string $route_namespace */
	public function __construct( string $route_namespace ) {
		$this->namespace = $route_namespace;
	}

	public function register(): void {
		$filters = array(
			'category' => Schema::field( 'string', __( 'Only this category.', 'editor-guidelines' ) ),
			'block'    => Schema::field( 'string', __( 'Only this block’s rule.', 'editor-guidelines' ) ),
		);
		$changes = DocumentSchema::args( 'status', 'change_note', 'guideline_categories' );
		$update  = $changes + DocumentSchema::args( 'base_version', 'base_draft_version', 'known' );

		register_rest_route(
			$this->namespace,
			Routes::BASE,
			array(
				Routes::endpoint( 'GET', array( $this, 'find' ), Routes::readers(), $filters + DocumentSchema::args( 'status', 'known' ) ),
				Routes::endpoint( 'POST', array( $this, 'create' ), Routes::managers( 'rest_cannot_create' ), $changes ),
				'schema' => array( DocumentSchema::class, 'document' ),
			)
		);
		register_rest_route(
			$this->namespace,
			Routes::BASE . '/(?P<id>[\d]+)',
			array(
				Routes::endpoint( 'GET', array( $this, 'read' ), Routes::readers(), $filters + DocumentSchema::args( 'known' ) ),
				Routes::endpoint( 'POST, PUT, PATCH', array( $this, 'update' ), Routes::managers( 'rest_cannot_edit' ), $update ),
				Routes::endpoint( 'DELETE', array( $this, 'delete' ), Routes::managers( 'rest_cannot_delete' ), DocumentSchema::args( 'force' ) ),
				'schema' => array( DocumentSchema::class, 'document' ),
			)
		);
	}

	public function find( WP_REST_Request $request ): WP_REST_Response {
		$document = self::visible();
		if ( ! $document->id || ( $request['status'] && $request['status'] !== $document->status ) ) {
			return new WP_REST_Response( Presenter::nothing() );
		}
		return $this->respond( $document, $request );
	}

	public function read( WP_REST_Request $request ): WP_REST_Response {
		$id = Routes::path_id( $request );
		Writer::assert_id( $id, Storage::locate()['id'] );
		$document = self::visible();
		if ( $document->id !== $id ) {
			throw Problem::from_error( Routes::forbidden( 'rest_forbidden', __( 'Sorry, these guidelines are not published.', 'editor-guidelines' ) ) );
		}
		return $this->respond( $document, $request );
	}

	public function create( WP_REST_Request $request ): WP_REST_Response {
		$patch    = self::patch( $request );
		$document = Writer::create( $patch, $request['status'] ?? 'draft', Routes::note( $request ) );
		$response = $this->respond( $document, $request, $patch->warnings );
		$response->set_status( 201 );
		$response->header( 'Location', $this->url( $document->id ) );
		return $response;
	}

	public function update( WP_REST_Request $request ): WP_REST_Response {
		$patch    = self::patch( $request );
		$document = Writer::update( Routes::path_id( $request ), $patch, $request['status'], Routes::note( $request ), Routes::base( $request ) );
		return $this->respond( $document, $request, $patch->warnings );
	}

	public function delete( WP_REST_Request $request ): WP_REST_Response {
		$id   = Routes::path_id( $request );
		$post = Migration::get_post( $id );
		if ( ! PostType::is_document( $post ) ) {
			Writer::assert_id( $id, Storage::locate()['id'] );
		}
		try {
			$previous = Presenter::document( Document::decode( $id, $post ? Seal::open_post( $post )->post_content : '' ) );
		} catch ( Problem $unreadable ) {
			$previous = array( 'id' => $id ) + Presenter::nothing();
		}
		Writer::delete( $id, $request['force'] );
		return new WP_REST_Response( Routes::deleted( $previous, $request ) );
	}

	public static function patch( WP_REST_Request $request ): Patch {
		return new Patch( $request->has_param( 'guideline_categories' ) ? $request['guideline_categories'] : array() );
	}

	/**
	 * @param string[]|null $warnings
	 */
	public function respond( Document $document, WP_REST_Request $request, ?array $warnings = null ): WP_REST_Response {
		$data                         = Presenter::document( $document );
		$data['guideline_categories'] = self::narrow( $data['guideline_categories'], $request );
		$data                         = Known::leave_out( $data, $document, $request );
		$response                     = new WP_REST_Response( null === $warnings ? $data : $data + compact( 'warnings' ) );

		$fields = wp_parse_list( $request['_fields'] ?? '' );
		if ( ! $fields || array_intersect( $fields, array( '_links', '_embedded' ) ) ) {
			$response->add_link( 'self', $this->url( $document->id ) );
			$response->add_link( 'about', rest_url( 'wp/v2/types/' . PostType::NAME ) );
			$response->add_link( 'version-history', $this->url( $document->id ) . '/revisions', array( 'count' => count( Revisions::ids( $document->id ) ) ) );
		}
		return $response;
	}

	/**
	 * Admins get the document in any state, or the reason why it cannot be read.
	 */
	private static function visible(): Document {
		return Capabilities::can_manage() ? Storage::load() ?? new Document() : Published::get();
	}

	/**
	 * @return array|object An object when empty, as JSON needs.
	 */
	private static function narrow( array $categories, WP_REST_Request $request ) {
		if ( is_string( $request['block'] ) && '' !== $request['block'] ) {
			$blocks     = array_intersect_key( (array) $categories['blocks'], array( $request['block'] => true ) );
			$categories = $blocks ? compact( 'blocks' ) : array();
		} elseif ( is_string( $request['category'] ) && '' !== $request['category'] ) {
			$categories = array_intersect_key( $categories, array( $request['category'] => true ) );
		}
		return $categories ? $categories : new \stdClass();
	}

	private function url( int $id ): string {
		return rest_url( $this->namespace . Routes::BASE . "/$id" );
	}
}
