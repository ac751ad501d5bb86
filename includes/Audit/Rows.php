<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Checks\Excerpt;
use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Sweep;
use EditorGuidelines\Gate\Gate;
use EditorGuidelines\Input\Memory;
use EditorGuidelines\Input\Problem;
use Generator;
use WP_Post;

/**
 * A page of posts for the audit. Only counts are kept, so the findings that it shows are found afresh.
 */
final class Rows {
	/**
	 * @param array<int, array> $counts By ID, in order.
	 * @return Generator<int, array> By ID.
	 */
	public static function of( array $counts, array $query ): Generator {
		$given_up = array_keys( array_filter( $counts, static fn( array $row ): bool => Results::GIVEN_UP === (int) $row['failed'] ) );
		$reason   = new Problem( 'editor_guidelines_given_up', __( 'The server stopped each time that it checked this post.', 'editor-guidelines' ) );
		foreach ( Sweep::run( array( array_keys( $counts ) ), false, array_fill_keys( $given_up, $reason ) ) as $id => list( $post, $result ) ) {
			if ( $post ) {
				yield $id => self::describe( $post ) + array(
					'findings' => (int) $counts[ $id ]['found'],
					'required' => (int) $counts[ $id ]['required'],
					'error'    => $result instanceof Problem ? $result->getMessage() : null,
					'samples'  => is_array( $result ) ? self::samples( $result, $post, $query ) : array(),
				);
			}
			unset( $result );
		}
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

	/**
	 * @param list<Finding> $findings All that are open in the post.
	 * @return list<array>
	 */
	private static function samples( array $findings, WP_Post $post, array $query ): array {
		$links   = new FindingLinks( $post );
		$samples = array();
		foreach ( $findings as $finding ) {
			if ( count( $samples ) >= $query['samples'] ) {
				break;
			}
			$link = $links->next( $finding );
			if ( self::is_wanted( $finding, $query ) ) {
				$samples[] = $finding->to_array() + array(
					'excerpt'   => Excerpt::of( $finding ),
					'edit_link' => $link,
				);
				Memory::assert_room( 'samples', __( 'Filter by a rule, so that there are fewer findings.', 'editor-guidelines' ) );
			}
		}
		return $samples;
	}

	private static function is_wanted( Finding $finding, array $query ): bool {
		return ( empty( $query['rule'] ) || in_array( $query['rule'], Catalog::ids_of( $finding ), true ) )
			&& ( empty( $query['level'] ) || $query['level'] === $finding->level() );
	}
}
