<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Checks\Excerpt;
use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Text\Words;
use WP_Post;

/**
 * Picks the findings of a batch that are shown. One common word, or one long post, must not crowd out the rest.
 */
final class TrialSamples {
	private int $limit;

	/** @var array<int, list<array{0: array{0: int, 1: int, 2: int}, 1: WP_Post, 2: Finding}>> By check, the best so far, each with its rank. */
	private array $kept = array();

	/** @var array<string, int> How often each check has found each text. */
	private array $seen = array();

	private int $offered = 0;

	/**
	 * @param int $limit For each check.
	 */
	public function __construct( int $limit ) {
		$this->limit = $limit;
	}

	/**
	 * @param list<Finding> $findings
	 */
	public function offer( WP_Post $post, array $findings ): void {
		$here  = array();
		$grown = array();
		foreach ( $findings as $finding ) {
			$index = $finding->rule->index;
			$key   = "$index " . Words::key( Words::after( $finding->hit->text, 0, 100 ) );

			$here[ $key ]           = ( $here[ $key ] ?? 0 ) + 1;
			$this->seen[ $key ]     = ( $this->seen[ $key ] ?? 0 ) + 1;
			$this->kept[ $index ][] = array( array( $here[ $key ], $this->seen[ $key ], $this->offered++ ), $post, $finding );
			$grown[ $index ]        = true;
		}
		foreach ( array_keys( $grown ) as $index ) {
			usort( $this->kept[ $index ], static fn( array $a, array $b ): int => $a[0] <=> $b[0] );
			array_splice( $this->kept[ $index ], $this->limit );
		}
	}

	/**
	 * @return list<array> In the order that they were found in.
	 */
	public function present(): array {
		$kept = array_merge( ...array_values( $this->kept ) );
		usort( $kept, static fn( array $a, array $b ): int => $a[0][2] <=> $b[0][2] );
		return array_map( static fn( array $sample ): array => self::describe( $sample[1], $sample[2] ), $kept );
	}

	private static function describe( WP_Post $post, Finding $finding ): array {
		$hit = $finding->hit;
		// A quotation is never changed.
		$excerpt = Excerpt::of( $finding, ! $hit->is_quoted );
		return array(
			'post'        => $post->ID,
			'title'       => html_entity_decode( wp_strip_all_tags( $post->post_title ), ENT_QUOTES, 'UTF-8' ),
			'edit_link'   => get_edit_post_link( $post, 'raw' ),
			'index'       => $finding->rule->index,
			'text'        => $hit->text,
			'context'     => $excerpt ? $excerpt['before'] . $excerpt['text'] . $excerpt['after'] : $hit->text,
			'message'     => $finding->message(),
			'replacement' => $hit->replacement,
			'excerpt'     => $excerpt,
			'exception'   => ExceptionPhrase::of( $finding ),
		);
	}
}
