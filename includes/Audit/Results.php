<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Inventory;

/**
 * Writes the kept results. There is no lock: a request claims posts before it reads them, any change to a post
 * takes the claim away, and a result counts only if its claim is still there.
 */
final class Results {
	/** In `failed`, for a post that has ended the requests that checked it. */
	public const GIVEN_UP = 2;

	private const NOTHING = array(
		'failed'     => 0,
		'findings'   => 0,
		'required'   => 0,
		'warning'    => 0,
		'suggestion' => 0,
	);

	private const FINDING_COLUMNS = 'stamp, rule_id, post_id, findings, fixable, ignored, required, warning, suggestion';

	private string $stamp;
	private string $claim;

	/** @var array<int, array<string, int>> By post. */
	private array $posts = array();

	/** @var array<string, array<int, list<string>>> Rows of SQL, by table and post. */
	private array $rows = array();

	/**
	 * @param string $stamp That of the rules that the posts are checked by.
	 */
	public function __construct( string $stamp ) {
		$this->stamp = $stamp;
		$this->claim = Tables::token();
	}

	/**
	 * As a condition on a row: no one is working on it, or they have had their time. That grows with each try, in case the post is only slow.
	 */
	public static function is_free(): string {
		return "(claim = '' OR tries = 0 OR claimed + 3 * tries < " . time() . ')';
	}

	/**
	 * @param non-empty-list<int> $ids
	 * @return list<int> Those that no one else had.
	 */
	public function claim( array $ids ): array {
		Tables::query( 'INSERT IGNORE INTO ' . Tables::posts() . ' (post_id) VALUES (' . implode( '),(', array_map( 'intval', $ids ) ) . ')' );
		$claimed = "stamp = '', claim = '$this->claim', claimed = " . time() . ', tries = tries + 1';
		Tables::query( 'UPDATE ' . Tables::posts() . " SET $claimed WHERE post_id IN " . Tables::list_of( $ids ) . ' AND ' . self::is_free() );
		return $this->held( $ids );
	}

	/**
	 * @param int[] $ids
	 * @return list<int>
	 */
	private function held( array $ids ): array {
		$where = 'post_id IN ' . Tables::list_of( $ids ) . " AND claim = '$this->claim'";
		return Tables::ids( 'SELECT post_id FROM ' . Tables::posts() . " WHERE $where ORDER BY post_id" );
	}

	/**
	 * @param list<Finding> $open    From a check for fixing.
	 * @param list<Finding> $ignored
	 * @param list<int>     $uses    The patterns and the image that they depend on.
	 */
	public function add( int $id, array $open, array $ignored, array $uses ): void {
		$levels             = array_map( static fn( Finding $finding ): string => $finding->level(), $open );
		$this->posts[ $id ] = array( 'findings' => count( $open ) ) + array_count_values( $levels ) + self::NOTHING;

		// In the order of FINDING_COLUMNS. A required rule's doubtful findings are warnings, so one rule may have two levels.
		$groups = array( $open, array_filter( $open, static fn( Finding $finding ): bool => $finding->edits && ! $finding->pattern ), $ignored );
		foreach ( array( 'required', 'warning', 'suggestion' ) as $level ) {
			$groups[] = array_filter( $open, static fn( Finding $finding ): bool => $level === $finding->level() );
		}
		$counts = array_map( array( self::class, 'by_rule' ), $groups );
		foreach ( array_keys( $counts[0] + $counts[2] ) as $rule ) {
			$numbers = implode( ',', array_map( static fn( array $by_rule ): int => $by_rule[ $rule ] ?? 0, $counts ) );

			$this->rows[ Tables::findings() ][ $id ][] = "('$this->stamp','$rule',$id,$numbers)";
		}
		foreach ( $uses as $used ) {
			$this->rows[ Tables::uses() ][ $id ][] = sprintf( '(%d,%d)', $used, $id );
		}
	}

	public function add_failure( int $id, bool $is_given_up = false ): void {
		$this->posts[ $id ] = array( 'failed' => $is_given_up ? self::GIVEN_UP : 1 ) + self::NOTHING;
	}

	/**
	 * @return bool False if a post changed while it was being checked.
	 */
	public function save(): bool {
		$posts = array_intersect_key( $this->posts, array_flip( $this->held( array_keys( $this->posts ) ) ) );
		if ( ! $posts ) {
			return ! $this->posts;
		}
		$ids    = Tables::list_of( array_keys( $posts ) );
		$tables = array(
			Tables::findings() => self::FINDING_COLUMNS,
			Tables::uses()     => 'used_id, post_id',
		);
		foreach ( $tables as $table => $columns ) {
			Tables::query( "DELETE FROM $table WHERE post_id IN $ids" );
			foreach ( array_chunk( array_merge( ...array_values( array_intersect_key( $this->rows[ $table ] ?? array(), $posts ) ) ), 500 ) as $rows ) {
				Tables::query( "INSERT IGNORE INTO $table ($columns) VALUES " . implode( ',', $rows ) );
			}
		}
		$set = '';
		foreach ( array_keys( self::NOTHING ) as $column ) {
			$set .= ", $column = CASE post_id";
			foreach ( $posts as $id => $counts ) {
				$set .= " WHEN $id THEN $counts[$column]";
			}
			$set .= ' END';
		}
		Tables::query( 'UPDATE ' . Tables::posts() . " SET stamp = '$this->stamp', tries = 0$set WHERE post_id IN $ids AND claim = '$this->claim'" );
		// The rows above may have replaced those of whoever took the claim.
		$lost = array_diff( array_keys( $posts ), $this->held( array_keys( $posts ) ) );
		if ( $lost ) {
			self::expire( $lost );
		}
		return ! $lost && count( $posts ) === count( $this->posts );
	}

	public static function expire( array $ids ): void {
		Tables::query( 'UPDATE ' . Tables::posts() . " SET stamp = '', claim = '', tries = 0 WHERE post_id IN " . Tables::list_of( $ids ) );
		Tables::query( 'DELETE FROM ' . Tables::findings() . ' WHERE post_id IN ' . Tables::list_of( $ids ) );
	}

	/**
	 * @return bool Whether any post uses this pattern or image.
	 */
	public static function expire_users_of( int $id ): bool {
		// A post that is being checked may be about to record that it is one.
		Tables::query( 'UPDATE ' . Tables::posts() . " SET claim = '', tries = 0 WHERE stamp = '' AND claim <> ''" );
		$users = Tables::ids( 'SELECT post_id FROM ' . Tables::uses() . " WHERE used_id = $id" );
		array_map( array( self::class, 'expire' ), array_chunk( $users, 1000 ) );
		return (bool) $users;
	}

	public static function remove( array $ids ): void {
		foreach ( $ids ? array( Tables::findings(), Tables::uses(), Tables::posts() ) : array() as $table ) {
			Tables::query( "DELETE FROM $table WHERE post_id IN " . Tables::list_of( $ids ) );
		}
	}

	/**
	 * Removes some of the results whose posts were deleted without WordPress's hooks.
	 *
	 * @return bool Whether there were any.
	 */
	public static function remove_strays(): bool {
		global $wpdb;
		$its_post = "SELECT 1 FROM $wpdb->posts WHERE ID = r.post_id AND " . ( new Inventory() )->where();
		$strays   = Tables::ids( 'SELECT r.post_id FROM ' . Tables::posts() . " r WHERE NOT EXISTS ($its_post) LIMIT 1000" );
		self::remove( $strays );
		return (bool) $strays;
	}

	/**
	 * @param Finding[] $findings
	 * @return array<string, int>
	 */
	private static function by_rule( array $findings ): array {
		return array_count_values( array_merge( ...array_map( array( Catalog::class, 'ids_of' ), array_values( $findings ) ) ) );
	}
}
