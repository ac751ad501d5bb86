<?php

declare( strict_types=1 );

namespace EditorGuidelines\Fix;

use EditorGuidelines\Audit\Catalog;
use EditorGuidelines\Audit\Changes;
use EditorGuidelines\Audit\EditablePosts;
use EditorGuidelines\Audit\Tables;
use EditorGuidelines\Checks\PostState;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Input\Problem;
use Generator;
use WP_Post;

/**
 * Shows what fixing a rule would change, a batch at a time. The audit's results only say which posts need no look.
 */
final class Preview {
	private const POSTS = 25;

	/** A batch stops early at this many findings or bytes of content, to keep its answer small and quick. */
	private const FINDINGS = 2000;
	private const BYTES    = 4 * MB_IN_BYTES;

	private string $rule;

	/** @var array<int, bool> The posts to look at, each with whether the audit could not check it. */
	private array $candidates;

	/** @var list<array> */
	private array $posts = array();

	private int $checked  = 0;
	private int $findings = 0;
	private int $bytes    = 0;

	/**
	 * @return array{posts: list<array>, skipped: list<array>, checked: int, next: int|null}
	 */
	public static function batch( string $rule, int $after ): array {
		self::label( $rule );
		$preview = new self( $rule, $after );
		$ids     = array_keys( $preview->candidates );
		$skipped = Target::each( $preview->until_full(), array( $preview, 'add' ) )[1];
		$is_last = count( $ids ) < self::POSTS && count( $ids ) === $preview->checked;
		return array(
			'posts'   => $preview->posts,
			// Other people's posts are passed over in silence.
			'skipped' => array_values( array_filter( $skipped, static fn( array $post ): bool => (bool) $post['edit_link'] ) ),
			'checked' => $preview->checked,
			'next'    => $is_last ? null : $ids[ $preview->checked - 1 ],
		);
	}

	/**
	 * A post whose result is out of date is a candidate too, so the preview is complete while the audit is under way.
	 */
	private function __construct( string $rule, int $after ) {
		global $wpdb;
		Changes::settle();
		$stamp   = Catalog::stamp();
		$result  = Tables::posts() . $wpdb->prepare( ' r ON r.post_id = ID AND r.stamp = %s', $stamp );
		$finding = Tables::findings() . $wpdb->prepare( ' f ON f.post_id = ID AND f.stamp = %s AND f.rule_id = %s', $stamp, $rule );
		$where   = "ID > $after AND (r.post_id IS NULL OR r.failed > 0 OR f.findings > 0) AND " . EditablePosts::of_posts();
		$rows    = Tables::query( "SELECT ID, r.failed FROM $wpdb->posts LEFT JOIN $result LEFT JOIN $finding WHERE $where ORDER BY ID LIMIT " . self::POSTS );

		$this->rule       = $rule;
		$this->candidates = array_map( 'boolval', array_column( $rows, 'failed', 'ID' ) );
	}

	public function add( WP_Post $post ): void {
		if ( $this->candidates[ $post->ID ] ) {
			throw new Problem( 'editor_guidelines_unchecked', __( 'The audit could not check it.', 'editor-guidelines' ) );
		}
		$this->bytes    += strlen( $post->post_content );
		$plan            = new Plan( PostState::of( $post ), $this->rule );
		$changes         = $plan->describe( Target::is_open( $post ) );
		$this->findings += count( $changes );
		if ( $changes ) {
			$this->posts[] = Target::describe( $post->ID ) + array( 'hash' => $plan->hash() ) + compact( 'changes' );
		}
	}

	/**
	 * @return Generator<int>
	 */
	private function until_full(): Generator {
		foreach ( array_keys( $this->candidates ) as $id ) {
			if ( $this->findings >= self::FINDINGS || $this->bytes >= self::BYTES ) {
				return;
			}
			++$this->checked;
			yield $id;
		}
	}

	/**
	 * Refuses a rule that is not in force.
	 */
	public static function label( string $rule ): string {
		Published::assert_readable();
		$found = Catalog::all( array( $rule => true ) )[ $rule ] ?? null;
		if ( ! $found ) {
			$message = __( 'The published guidelines have no such rule. It may have been changed or removed.', 'editor-guidelines' );
			throw new Problem( 'editor_guidelines_no_rule', $message, 404 );
		}
		return $found['label'];
	}
}
