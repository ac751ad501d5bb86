<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Inventory;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Gate\Gate;
use EditorGuidelines\Problem;
use WP_REST_Request;

/**
 * `/check` for one post, and `/audit` for the site.
 */
final class CheckController {
	private const BATCH = 50;

	/** A batch stops early at this many findings, to keep its answer small. */
	private const BATCH_FINDINGS = 5000;

	public static function register(): void {
		register_rest_route(
			Routes::OURS,
			'/check',
			Routes::endpoint( 'POST', static fn( WP_REST_Request $request ): array => Posts::answer( $request->get_params() ), Routes::readers(), self::args() )
		);
		$args = array(
			'post_type' => Schema::texts( __( 'Only these post types.', 'editor-guidelines' ) ) + array( 'default' => array() ),
			'after'     => Schema::field( 'integer', __( 'The “next” of the batch before.', 'editor-guidelines' ), array( 'default' => 0 ) ),
		);
		register_rest_route( Routes::OURS, '/audit', Routes::endpoint( 'GET', array( self::class, 'audit' ), Routes::managers( 'rest_forbidden' ), $args ) );
	}

	public static function args(): array {
		return array(
			'content'   => Schema::field( 'string', __( 'Block markup, HTML or plain text. With “post”, it is checked in place of the saved content.', 'editor-guidelines' ) ),
			'post'      => Schema::field( 'integer', __( 'The ID of a post that you may edit.', 'editor-guidelines' ) ),
			'title'     => Schema::field( 'string', __( 'A title to check.', 'editor-guidelines' ) ),
			'excerpt'   => Schema::field( 'string', __( 'An excerpt to check.', 'editor-guidelines' ) ),
			'post_type' => Schema::field( 'string', __( 'Decides which checks apply. By default the post’s type, or “post”.', 'editor-guidelines' ) ),
			'fix'       => Schema::field( 'boolean', __( 'Also return the text with every replacement made, and the findings that remain. Nothing is saved.', 'editor-guidelines' ) ),
		);
	}

	public static function audit( WP_REST_Request $request ): array {
		$inventory = new Inventory( $request['post_type'] );
		$ids       = $inventory->after( $request['after'], self::BATCH );
		$posts     = array();
		$checked   = 0;
		$found     = 0;
		while ( isset( $ids[ $checked ] ) && $found < self::BATCH_FINDINGS ) {
			$report = self::report( $ids[ $checked++ ] );
			if ( $report ) {
				$posts[] = $report;
				$found  += count( $report['findings'] );
			}
		}
		return compact( 'posts', 'checked' ) + array(
			'total' => $inventory->count(),
			'next'  => count( $ids ) < self::BATCH && count( $ids ) === $checked ? null : $ids[ $checked - 1 ],
		);
	}

	/**
	 * @return array|null Null if there is nothing to say, or the post is not this user's to see.
	 */
	private static function report( int $id ): ?array {
		if ( ! current_user_can( 'edit_post', $id ) ) {
			return null;
		}
		$post    = Posts::editable( $id );
		$checked = Problem::guard( array( Posts::class, 'check' ) )( $post );
		$reasons = array_column( (array) get_post_meta( $id, Gate::OVERRIDES ), 'reason' );
		wp_cache_delete( $id, 'posts' );
		return ! $checked ? null : array(
			'id'        => $id,
			'title'     => html_entity_decode( $post->post_title, ENT_QUOTES, 'UTF-8' ),
			'edit_link' => get_edit_post_link( $post, 'raw' ),
			'overrides' => $reasons,
			'error'     => is_wp_error( $checked ) ? $checked->get_error_message() : null,
			'findings'  => is_wp_error( $checked ) ? array() : array_map( static fn( Finding $finding ): array => $finding->to_array() + array( 'entry' => $finding->rule->entry ) + array( 'index' => $finding->rule->index ), $checked ),
		);
	}
}
