<?php

declare( strict_types=1 );

namespace EditorGuidelines\Desk;

use EditorGuidelines\Checks\Excerpt;
use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Sweep;
use EditorGuidelines\Gate\Gate;
use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * A page of posts for the desk. Only counts are kept, so the findings that it shows are found afresh.
 */
final class Rows {
	/**
	 * @param array<int, array> $counts By ID, in order.
	 * @return list<array>
	 */
	public static function of( array $counts, array $query ): array {
		$is_wanted = static fn( Finding $finding ): bool => ( empty( $query['rule'] ) || in_array( $query['rule'], Catalog::ids_of( $finding ), true ) )
			&& ( empty( $query['level'] ) || $query['level'] === $finding->level() );

		$rows = array();
		foreach ( Sweep::run( array( array_keys( $counts ) ) ) as $id => list( $post, $result ) ) {
			if ( ! $post ) {
				continue;
			}
			$findings = is_array( $result ) ? array_filter( $result, $is_wanted ) : array();
			$rows[]   = self::describe( $post ) + array(
				'findings' => (int) $counts[ $id ]['found'],
				'required' => (int) $counts[ $id ]['required'],
				'error'    => $result instanceof Problem ? $result->getMessage() : null,
				'samples'  => array_map( static fn( Finding $finding ): array => self::present( $finding, $post ), array_slice( array_values( $findings ), 0, $query['samples'] ) ),
			);
		}
		return $rows;
	}

	private static function describe( WP_Post $post ): array {
		$categories = get_the_terms( $post, 'category' );
		$text       = static fn( string $html ): string => html_entity_decode( $html, ENT_QUOTES, 'UTF-8' );
		return array(
			'id'         => $post->ID,
			'title'      => $text( $post->post_title ),
			'edit_link'  => get_edit_post_link( $post, 'raw' ),
			'post_type'  => $post->post_type,
			'status'     => $post->post_status,
			'author'     => $text( (string) get_the_author_meta( 'display_name', (int) $post->post_author ) ),
			'categories' => array_map( $text, array_column( is_array( $categories ) ? $categories : array(), 'name' ) ),
			'date'       => mysql_to_rfc3339( $post->post_date ),
			'overrides'  => array_column( (array) get_post_meta( $post->ID, Gate::OVERRIDES ), 'reason' ),
		);
	}

	private static function present( Finding $finding, WP_Post $post ): array {
		// The editor reads this in src/review/load.ts.
		$place = implode( '|', array( $finding->rule->check['type'], $finding->field ?? implode( '.', $finding->path ), mb_substr( $finding->hit->text, 0, 40 ) ) );
		return $finding->to_array() + array(
			'excerpt'   => Excerpt::of( $finding ),
			'edit_link' => add_query_arg( 'finding', rawurlencode( $place ), (string) get_edit_post_link( $post, 'raw' ) ),
		);
	}
}
