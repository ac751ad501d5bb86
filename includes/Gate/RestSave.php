<?php

declare( strict_types=1 );

namespace EditorGuidelines\Gate;

use EditorGuidelines\Checks\Confirmations;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Site\Capabilities;
use WP_Post;
use WP_REST_Autosaves_Controller;
use WP_REST_Posts_Controller;
use WP_REST_Request;
use WP_REST_Response;

/**
 * A REST request to save a post. It travels with the post to the gate, and brings the answer back.
 */
final class RestSave {
	/** Its name among the request's attributes, and among the arguments of wp_insert_post(). */
	public const KEY = 'editor_guidelines_request';

	/** Whether a refusal will be caught. It is not if code calls a controller without the server. */
	public bool $can_refuse = false;

	private WP_REST_Request $request;
	private bool $has_arrived = false;

	/** @var array|null An admin's reason, until the post is saved. */
	private ?array $record = null;

	private function __construct( WP_REST_Request $request ) {
		$this->request = $request;
	}

	public static function of( WP_REST_Request $request ): self {
		$attributes = $request->get_attributes();
		if ( ! isset( $attributes[ self::KEY ] ) ) {
			$attributes[ self::KEY ] = new self( $request );
			$request->set_attributes( $attributes );
		}
		return $attributes[ self::KEY ];
	}

	/**
	 * Runs a post's route so that the gate can stop it. wp_insert_post() has no way to fail once its filters have had their say, so the gate throws.
	 *
	 * @param mixed $result
	 * @param mixed $route
	 * @return mixed
	 */
	public static function dispatch( $result, WP_REST_Request $request, $route, array $handler ) {
		global $wp_current_filter;
		$is_write = in_array( $request->get_method(), array( 'POST', 'PUT', 'PATCH' ), true );
		if ( null !== $result || ! $is_write || ! self::controller( $handler ) instanceof WP_REST_Posts_Controller ) {
			return $result;
		}
		$save             = self::of( $request );
		$depth            = count( $wp_current_filter );
		$save->can_refuse = true;
		try {
			return rest_ensure_response( call_user_func( $handler['callback'], $request ) );
		} catch ( Problem $refusal ) {
			// Or core would think that the filter is still running.
			array_splice( $wp_current_filter, $depth );
			return $refusal->to_error();
		} finally {
			$save->can_refuse = false;
		}
	}

	/**
	 * Another plugin's route saves in its own way, and would report success for a save that was held.
	 *
	 * @param mixed $response
	 * @param mixed $server
	 * @return mixed
	 */
	public static function report_held( $response, $server, WP_REST_Request $request ) {
		$held = Explanation::take();
		if ( ! $held || ! $response instanceof WP_REST_Response || $response->is_error() ) {
			return $response;
		}
		$save = $request->get_attributes()[ self::KEY ] ?? null;
		// What these asked for was done.
		if ( ( $save && $save->has_arrived ) || self::controller( $request->get_attributes() ) instanceof WP_REST_Autosaves_Controller ) {
			return $response;
		}
		return rest_convert_error_to_response( $held->to_error() );
	}

	/**
	 * @return array<string, mixed> The meta that the request will set.
	 */
	public function meta( string $type ): array {
		$registered = post_type_supports( $type, 'custom-fields' ) ? get_registered_meta_keys( 'post', $type ) : array();
		$meta       = array_intersect_key( (array) $this->request['meta'], $registered );
		// Null deletes a value. Core turns down any other that is not text, and keeps the old one.
		return array_filter( $meta, static fn( $value ): bool => null === $value || is_string( $value ) );
	}

	/**
	 * @return array<string, array> The terms that it will set, by taxonomy.
	 */
	public function terms( string $type ): array {
		$terms = array();
		foreach ( get_object_taxonomies( $type, 'objects' ) as $name => $taxonomy ) {
			$ids = $this->request[ $taxonomy->rest_base ? (string) $taxonomy->rest_base : $name ];
			if ( $taxonomy->show_in_rest && null !== $ids ) {
				$terms[ $name ] = (array) $ids;
			}
		}
		return $terms;
	}

	/**
	 * @return list<string>|null The statements that it will leave confirmed, if it changes them.
	 */
	public function confirmed(): ?array {
		$sent = $this->request[ Confirmations::FIELD ];
		return is_array( $sent ) ? Confirmations::statements( $sent ) : null;
	}

	public function featured_image( string $type ): ?int {
		// Core gives posts and pages the field whatever they support.
		$has_field = in_array( $type, array( 'post', 'page' ), true ) || post_type_supports( $type, 'thumbnail' );
		return $has_field && isset( $this->request['featured_media'] ) ? (int) $this->request['featured_media'] : null;
	}

	/**
	 * @return Problem|null What still stands in the way: nothing, if an admin has given a reason.
	 */
	public function override( Problem $refusal ): ?Problem {
		if ( null === $this->request[ Gate::REASON ] || ! Capabilities::can_manage() ) {
			return $refusal;
		}
		try {
			$this->record = array(
				'user'     => get_current_user_id(),
				'date_gmt' => gmdate( 'Y-m-d\TH:i:s' ),
				'reason'   => Field::filled( $this->request[ Gate::REASON ], Gate::REASON, Limits::NOTE ),
				'findings' => array_slice( $refusal->to_error()->get_error_data()['findings'], 0, 50 ),
			);
		} catch ( Problem $bad_reason ) {
			return $bad_reason;
		}
		return null;
	}

	/**
	 * Runs once the request's row is saved.
	 */
	public static function record_override( WP_Post $post, WP_REST_Request $request ): void {
		$save              = self::of( $request );
		$record            = $save->record;
		$save->record      = null;
		$save->has_arrived = ! Explanation::is_held( $post->ID );
		if ( $record ) {
			add_post_meta( $post->ID, Gate::OVERRIDES, wp_slash( $record ) );

			/**
			 * Fires when an admin has published a post in spite of required findings.
			 *
			 * @param int   $id     The post.
			 * @param array $record The `user`, `date_gmt`, `reason` and `findings`.
			 */
			do_action( 'editor_guidelines_overridden', $post->ID, $record );
		}
	}

	/**
	 * @return mixed
	 */
	private static function controller( array $handler ) {
		return is_array( $handler['callback'] ?? null ) ? $handler['callback'][0] : null;
	}
}
