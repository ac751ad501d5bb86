<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Audit\Indexer;
use EditorGuidelines\Audit\Listing;
use EditorGuidelines\Audit\Summary;
use EditorGuidelines\Audit\Tables;
use EditorGuidelines\Input\Paging;
use EditorGuidelines\Input\Schema;
use WP_REST_Request;
use WP_REST_Response;

/**
 * The kept results, under `/audit`.
 */
final class AuditController {
	/** In seconds: short enough for a progress bar to move. */
	private const SLICE = 2;

	public static function register(): void {
		$managers = Routes::managers();
		$rebuild  = Schema::flag( __( 'Start again, and check every post.', 'editor-guidelines' ) );
		$export   = array_diff_key( Listing::args(), array_flip( array( 'orderby', 'order', 'samples' ) ) ) + array( 'after' => Paging::after() );
		Routes::add( '/audit/summary', Routes::endpoint( 'GET', array( Summary::class, 'get' ), $managers ) );
		Routes::add( '/audit/posts', Routes::endpoint( 'GET', array( self::class, 'posts' ), $managers, Listing::args() + Paging::args() ) );
		Routes::add( '/audit/export', Routes::endpoint( 'GET', Routes::with_params( array( Listing::class, 'batch' ) ), $managers, $export ) );
		Routes::add( '/audit/filters', Routes::endpoint( 'GET', array( self::class, 'filters' ), $managers ) );
		Routes::add( '/audit/run', Routes::endpoint( 'POST', array( self::class, 'run' ), $managers, compact( 'rebuild' ) ) );
	}

	public static function posts( WP_REST_Request $request ): WP_REST_Response {
		list( $rows, $total ) = Listing::page( $request->get_params() );
		return Routes::page( $rows, $total, $request );
	}

	public static function filters(): array {
		$categories = get_terms(
			array(
				'taxonomy'   => 'category',
				'fields'     => 'id=>name',
				'hide_empty' => false,
				'number'     => 2000,
			)
		);
		$choices    = static fn( array $names ): array => array_map(
			static fn( $value, $name ): array => array(
				'value' => (string) $value,
				'label' => wp_specialchars_decode( (string) $name, ENT_QUOTES ),
			),
			array_keys( $names ),
			$names
		);
		return array(
			'author'   => $choices( Listing::authors() ),
			'category' => $choices( is_array( $categories ) ? $categories : array() ),
			'status'   => $choices( array_column( get_post_stati( array( 'internal' => false ), 'objects' ), 'label', 'name' ) ),
		);
	}

	public static function run( WP_REST_Request $request ): array {
		if ( $request['rebuild'] ) {
			Tables::install();
		}
		return array( 'done' => Indexer::run( $request['rebuild'] ? 0 : self::SLICE ) ) + Summary::progress();
	}
}
