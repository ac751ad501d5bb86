<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Guidelines\Published;

/**
 * Where the site stands, by the results that are up to date, among the posts that the user may edit.
 */
final class Summary {
	public static function get(): array {
		Published::assert_readable();
		Changes::settle();
		$progress = self::progress();
		$rows     = Tables::query(
			'SELECT rule_id, SUM(findings) AS findings, SUM(findings > 0) AS posts, SUM(fixable) AS fixable, SUM(ignored) AS ignored FROM ' . Tables::findings()
			. " WHERE stamp = '" . Catalog::stamp() . "' AND " . EditablePosts::of( 'post_id' ) . ' GROUP BY rule_id'
		);
		$counts   = array_column( $rows, null, 'rule_id' );

		$rules = array();
		$lists = array();
		foreach ( Catalog::all( $counts ) as $id => $rule ) {
			$rule += array_map( 'intval', array_diff_key( $counts[ $id ], array( 'rule_id' => true ) ) );
			if ( 'terms' === $rule['check'] && ! isset( $rule['term'] ) ) {
				$lists[] = $rule;
			} else {
				$rules[] = $rule;
			}
		}
		$version = Published::get()->version;
		$trend   = EditablePosts::is_whole() ? Trend::all() : null;
		return compact( 'version' ) + $progress + compact( 'rules', 'lists', 'trend' );
	}

	/**
	 * @return array{checked: int, total: int, clean: int, failed: int}
	 */
	public static function progress(): array {
		global $wpdb;
		$counts = self::counts( EditablePosts::of( 'post_id' ) );
		$total  = (int) Tables::query( "SELECT COUNT(*) AS total FROM $wpdb->posts WHERE " . EditablePosts::of_posts() )[0]['total'];
		if ( $counts['checked'] !== $total ) {
			Indexer::schedule_if_needed();
		}
		return $counts + compact( 'total' );
	}

	/**
	 * @param string $scope A condition on `post_id`.
	 * @return array{checked: int, clean: int, failed: int}
	 */
	public static function counts( string $scope ): array {
		$columns = 'COUNT(*) AS checked, SUM(findings + failed = 0) AS clean, SUM(failed > 0) AS failed';
		$row     = Tables::query( "SELECT $columns FROM " . Tables::posts() . " WHERE stamp = '" . Catalog::stamp() . "' AND $scope" )[0];
		return array(
			'checked' => (int) $row['checked'],
			'clean'   => (int) $row['clean'],
			'failed'  => (int) $row['failed'],
		);
	}
}
