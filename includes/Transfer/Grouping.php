<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

/**
 * Keeps a guide to as many categories as a person can look through.
 */
final class Grouping {
	public const MOST = 50;

	/**
	 * @param list<Page> $pages
	 * @return list<Chapter> The pages or, if they are too many, their folders.
	 */
	public static function of_pages( array $pages ): array {
		$suffix   = self::shared_suffix( $pages );
		$chapters = array_map( static fn( Page $page ): Chapter => $page->chapter( $suffix ), $pages );
		if ( count( $pages ) > self::MOST ) {
			return self::by_folder( $pages, $chapters, 0, true );
		}

		$uses = array_count_values( array_column( array_filter( $chapters, static fn( Chapter $chapter ): bool => ! $chapter->is_empty() ), 'title' ) );
		foreach ( $chapters as $place => $chapter ) {
			$folders = $pages[ $place ]->folders();
			if ( $folders && ( $uses[ $chapter->title ] ?? 0 ) > 1 ) {
				$chapter->title .= ' (' . Page::name_of( (string) end( $folders ) ) . ')';
			}
		}
		return $chapters;
	}

	/**
	 * Gathers an A to Z into ranges of letters and, if that is not enough, neighbours into runs.
	 *
	 * @param list<Chapter>           $chapters
	 * @param callable(Chapter): bool $stands_alone
	 * @return list<Chapter>
	 */
	public static function fit( array $chapters, callable $stands_alone ): array {
		$chapters = count( $chapters ) > self::MOST ? Alphabet::gather( $chapters ) : $chapters;
		$alone    = array_filter( $chapters, $stands_alone );
		$others   = array_diff_key( $chapters, $alone );
		if ( count( $others ) <= self::MOST ) {
			return $chapters;
		}
		foreach ( array_chunk( $others, max( 1, (int) ceil( count( $others ) / self::MOST * 2 ) ), true ) as $run ) {
			$end_of = static fn( Chapter $end ): string => mb_substr( $end->label(), 0, 90 );
			$title  = $end_of( reset( $run ) ) . ' – ' . $end_of( end( $run ) );

			$alone[ array_key_first( $run ) ] = count( $run ) > 1 ? new Chapter( $title, 2, "\n\n", array_values( $run ) ) : reset( $run );
		}
		ksort( $alone );
		return array_values( $alone );
	}

	/**
	 * @param array<int, Page>    $pages    Those of one folder, at any depth.
	 * @param array<int, Chapter> $chapters Each page's.
	 * @param bool                $is_top   Whether what this gives are to be categories.
	 * @return list<Chapter>
	 */
	private static function by_folder( array $pages, array $chapters, int $depth, bool $is_top ): array {
		$groups = array();
		foreach ( $pages as $place => $page ) {
			$folder = $page->folders()[ $depth ] ?? null;
			$groups[ null === $folder ? $place : "$folder/" ][ $place ] = $page;
		}

		$found = array();
		foreach ( $groups as $key => $group ) {
			if ( is_int( $key ) || 1 === count( $group ) ) {
				$found[] = $chapters[ array_key_first( $group ) ];
				continue;
			}
			$name = Page::name_of( rtrim( $key, '/' ) );
			// A folder that holds most of the guide, as "docs" beside a README, is no chapter of it.
			if ( $is_top && 2 * count( $group ) > count( $pages ) && ! preg_match( '/A–Z|a to z|word|term|gloss|diction/iu', $name ) ) {
				array_push( $found, ...self::by_folder( $group, $chapters, $depth + 1, true ) );
				continue;
			}
			$index  = array_find_key( $group, static fn( Page $page ): bool => $page->is_index() && count( $page->folders() ) === $depth + 1 );
			$folder = null === $index ? new Chapter( $name ) : $chapters[ $index ];
			array_push( $folder->children, ...self::by_folder( array_diff_key( $group, array( $index ?? -1 => true ) ), $chapters, $depth + 1, false ) );
			$found[] = $folder;
		}
		return $found;
	}

	/**
	 * @param list<Page> $pages
	 */
	private static function shared_suffix( array $pages ): string {
		$suffix   = static fn( Page $page ): string => preg_match( '/^.+\K' . Page::DIVIDER . '.+$/u', (string) $page->title, $found ) ? $found[0] : '';
		$suffixes = array_count_values( array_map( $suffix, $pages ) );
		return (string) array_find_key( $suffixes, static fn( int $uses ): bool => $uses > 1 && 2 * $uses > count( $pages ) );
	}
}
