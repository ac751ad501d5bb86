<?php

declare( strict_types=1 );

namespace EditorGuidelines\Library;

use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Database\Seal;

/**
 * Finds the documents that have every word, or phrase in quotation marks, whatever its case and accents.
 *
 * Nothing else is an operator: the library is full of flags, paths and code.
 */
final class Search {
	/** How many documents are in memory at once. */
	private const BATCH = 10;

	/** @var string[] */
	private array $needles;

	public function __construct( string $search ) {
		preg_match_all( '/"([^"]+)"(?!\S)|(\S+?),?(?!\S)/u', self::fold( wp_scrub_utf8( $search ) ), $found, PREG_SET_ORDER );
		$this->needles = array_unique( array_map( static fn( array $match ): string => (string) end( $match ), $found ) );
	}

	/**
	 * @param array{title: string, excerpt: string, content: string} $texts
	 */
	public function matches( array $texts ): bool {
		$text = $this->needles ? self::fold( "{$texts['title']}\n{$texts['excerpt']}\n{$texts['content']}" ) : '';
		return array_all( $this->needles, static fn( string $needle ): bool => str_contains( $text, $needle ) );
	}

	/**
	 * @param list<int> $ids
	 * @return list<int> Those that match, in the same order.
	 */
	public function filter( array $ids ): array {
		global $wpdb;
		if ( ! $this->needles ) {
			return $ids;
		}
		$found = array();
		foreach ( array_chunk( $ids, self::BATCH ) as $batch ) {
			// phpcs:ignore WordPress.DB -- SQL cannot search sealed texts, and get_post() would keep them all.
			foreach ( $wpdb->get_results( "SELECT * FROM $wpdb->posts WHERE ID IN (" . implode( ',', $batch ) . ')', ARRAY_A ) as $row ) {
				list( 'post_title' => $title, 'post_excerpt' => $excerpt, 'post_content' => $content ) = Seal::open( $row );
				if ( $this->matches( compact( 'title', 'excerpt', 'content' ) ) ) {
					$found[] = (int) $row['ID'];
				}
			}
		}
		return array_values( array_intersect( $ids, $found ) );
	}

	private static function fold( string $text ): string {
		return Words::lower( remove_accents( $text, 'en_US' ) );
	}
}
