<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Checks\Definition;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Memory;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Input\Schema;

/**
 * Finds posts among the kept results.
 */
final class Listing {
	private const ORDERS = array(
		'findings' => 'found',
		'required' => 'r.required',
		'date'     => 'post_date',
		'title'    => 'post_title',
	);

	/** A batch of the export ends at whichever of these it reaches first. */
	private const BATCH_POSTS   = 50;
	private const BATCH_SECONDS = 3;
	private const BATCH_BYTES   = MB_IN_BYTES;

	/**
	 * @return array<string, array> The schema of each argument of page(), apart from the paging.
	 */
	public static function args(): array {
		$levels = array( ...Definition::LEVELS, 'failed' );
		return array(
			'rule'      => Schema::field( 'string', __( 'The ID of a rule or a term in the summary.', 'editor-guidelines' ) ),
			'level'     => Schema::choice( __( 'Only posts with a finding of this level, or that could not be checked.', 'editor-guidelines' ), $levels ),
			'post_type' => Schema::field( 'string', __( 'Only this post type.', 'editor-guidelines' ) ),
			'status'    => Schema::field( 'string', __( 'Only this status.', 'editor-guidelines' ) ),
			'author'    => Schema::field( 'integer', __( 'Only this user’s posts.', 'editor-guidelines' ) ),
			'category'  => Schema::field( 'integer', __( 'Only posts in this category, or a child of it.', 'editor-guidelines' ) ),
			'search'    => Schema::field( 'string', __( 'Only posts with this in their title.', 'editor-guidelines' ) ),
			'orderby'   => Schema::choice( __( 'What to sort by.', 'editor-guidelines' ), array_keys( self::ORDERS ) ) + array( 'default' => 'findings' ),
			'order'     => Schema::choice( __( 'Which way to sort.', 'editor-guidelines' ), array( 'asc', 'desc' ) ) + array( 'default' => 'desc' ),
			'samples'   => Schema::whole_number( __( 'How many of each post’s findings to give.', 'editor-guidelines' ) ) + array( 'default' => 3 ),
		);
	}

	/**
	 * @param array $query Valid by args() and Paging::args().
	 * @return array{0: list<array>, 1: int} The posts, and how many there are on all pages.
	 */
	public static function page( array $query ): array {
		Published::assert_readable();
		Changes::settle();
		$from  = self::from( $query );
		$order = 'asc' === $query['order'] ? 'ASC' : 'DESC';
		$rows  = Tables::query(
			self::select( $query ) . " $from ORDER BY " . self::ORDERS[ $query['orderby'] ] . " $order, ID $order"
			. sprintf( ' LIMIT %d OFFSET %d', $query['per_page'], ( min( $query['page'], 1e7 ) - 1 ) * $query['per_page'] )
		);

		$posts = array();
		$bytes = 0;
		foreach ( Rows::of( array_column( $rows, null, 'ID' ), $query ) as $post ) {
			$posts[] = $post;
			$bytes  += strlen( (string) wp_json_encode( $post ) );
			// PHP copies the answer as it grows.
			Memory::assert_room( 'per_page', __( 'Ask for fewer posts at a time.', 'editor-guidelines' ), 2 * $bytes );
		}
		return array( $posts, self::count( $from ) );
	}

	/**
	 * Posts with all their findings, in order of ID, so that none is missed if another changes between two batches.
	 *
	 * @param array $query Has `after`, and filters that are valid by args().
	 * @return array{posts: list<array>, remaining: int, next: int|null}
	 */
	public static function batch( array $query ): array {
		Published::assert_readable();
		Changes::settle();
		$progress = Summary::progress();
		if ( $progress['checked'] < $progress['total'] && ! Indexer::run( self::BATCH_SECONDS ) ) {
			$message = __( 'Some posts have yet to be checked. Export again once they have been.', 'editor-guidelines' );
			throw new Problem( 'editor_guidelines_out_of_date', $message, 409 );
		}
		$from   = self::from( $query ) . ' AND ID > ' . (int) $query['after'];
		$counts = array_column( Tables::query( self::select( $query ) . " $from ORDER BY ID LIMIT " . self::BATCH_POSTS ), null, 'ID' );
		$left   = self::count( $from );
		$last   = (int) array_key_last( $counts );
		$posts  = array();
		$bytes  = 0;
		$until  = microtime( true ) + self::BATCH_SECONDS;
		foreach ( Rows::of( $counts, array( 'samples' => PHP_INT_MAX ) + $query ) as $id => $post ) {
			$posts[] = $post;
			$bytes  += strlen( (string) wp_json_encode( $post ) );
			if ( $bytes > self::BATCH_BYTES || microtime( true ) > $until ) {
				$last = $id;
				break;
			}
		}
		$remaining = max( 0, $left - count( array_filter( array_keys( $counts ), static fn( $id ): bool => $id <= $last ) ) );
		return compact( 'posts', 'remaining' ) + array( 'next' => $remaining ? $last : null );
	}

	/**
	 * @return array<int, string> The names of those who have posts that the user may edit, for the filter.
	 */
	public static function authors(): array {
		global $wpdb;
		$ids = Tables::list_of( Tables::ids( "SELECT DISTINCT post_author FROM $wpdb->posts WHERE " . EditablePosts::of_posts() . ' LIMIT 2000' ) );
		return array_column( Tables::query( "SELECT ID, display_name FROM $wpdb->users WHERE ID IN $ids ORDER BY display_name" ), 'display_name', 'ID' );
	}

	private static function select( array $query ): string {
		return 'SELECT ID, ' . self::found( $query ) . ' AS found, r.required, r.failed';
	}

	/**
	 * The column that counts the findings that the filters let through.
	 */
	private static function found( array $query ): string {
		return ( empty( $query['rule'] ) ? 'r.' : 'f.' ) . ( in_array( $query['level'] ?? '', Definition::LEVELS, true ) ? $query['level'] : 'findings' );
	}

	private static function count( string $from ): int {
		return (int) Tables::query( "SELECT COUNT(*) AS total $from" )[0]['total'];
	}

	private static function from( array $query ): string {
		global $wpdb;
		$stamp = Catalog::stamp();
		$sql   = 'FROM ' . Tables::posts() . " r JOIN $wpdb->posts ON ID = r.post_id";
		if ( ! empty( $query['rule'] ) ) {
			$of_rule = $wpdb->prepare( 'f.stamp = %s AND f.rule_id = %s', $stamp, $query['rule'] );
			$sql    .= ' JOIN ' . Tables::findings() . " f ON $of_rule AND f.post_id = r.post_id AND f.findings > 0";
		}
		$sql .= " WHERE r.stamp = '$stamp' AND " . EditablePosts::of_posts();
		if ( empty( $query['level'] ) ) {
			$sql .= ' AND r.findings + r.failed > 0';
		} else {
			$sql .= ' AND ' . ( 'failed' === $query['level'] ? 'r.failed' : self::found( $query ) ) . ' > 0';
		}
		if ( ! empty( $query['post_type'] ) ) {
			$sql .= $wpdb->prepare( ' AND post_type = %s', Field::post_type( $query['post_type'], 'post_type' ) );
		}
		if ( ! empty( $query['status'] ) ) {
			$sql .= $wpdb->prepare( ' AND post_status = %s', $query['status'] );
		}
		if ( ! empty( $query['author'] ) ) {
			$sql .= $wpdb->prepare( ' AND post_author = %d', $query['author'] );
		}
		if ( '' !== ( $query['search'] ?? '' ) ) {
			$sql .= ' AND ' . TitleSearch::condition( $query['search'] );
		}
		if ( ! empty( $query['category'] ) ) {
			$children = get_term_children( $query['category'], 'category' );
			$ids      = Tables::list_of( array_merge( array( $query['category'] ), is_array( $children ) ? $children : array() ) );
			$terms    = "$wpdb->term_relationships t JOIN $wpdb->term_taxonomy x ON x.term_taxonomy_id = t.term_taxonomy_id";
			$sql     .= " AND ID IN (SELECT object_id FROM $terms WHERE x.taxonomy = 'category' AND x.term_id IN $ids)";
		}
		return $sql;
	}
}
