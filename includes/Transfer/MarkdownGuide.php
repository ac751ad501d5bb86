<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Manage\Patch;
use EditorGuidelines\Prose\Proposals;

/**
 * A style guide in prose, of one page or many. Which entry a heading names depends on the site, so that is settled on applying it.
 */
final class MarkdownGuide extends Source {
	private const TITLE_OF_A_GUIDE = '/\b(?:style ?(?:guide|book|manual)|house style'
		. '|(?:editorial|content|writing|brand) (?:guide|guidelines|standards|handbook))\b/i';

	/** @var list<Page> */
	private array $pages;

	/** @var list<mixed> */
	private array $accepted;

	/** @var array<string, array> */
	private array $found = array();

	/**
	 * @param list<Page>  $pages
	 * @param list<mixed> $accepted Checks to add with it, each with its `entry`.
	 */
	public function __construct( array $pages, array $accepted = array() ) {
		$this->pages    = $pages;
		$this->accepted = $accepted;
	}

	/**
	 * Markdown has no checks or settings, so an entry that it names keeps its own, even when replacing.
	 */
	public function apply( array $entries, bool $replace ): array {
		$this->warnings = array();
		$placement      = new Placement( $entries );
		foreach ( $this->pages as $page ) {
			foreach ( $page->outline->warnings as $warning ) {
				$this->warnings[] = count( $this->pages ) > 1 ? "$page->path: $warning" : $warning;
			}
		}
		if ( 1 === count( $this->pages ) ) {
			$this->read_lone( $this->pages[0], $placement, new Headings( array() ) );
		} else {
			$placement->add_written( Grouping::of_pages( $this->pages ), true );
		}
		$this->found    = $placement->entries();
		$this->warnings = array_merge( $this->warnings, $placement->warnings );
		if ( ! $this->found ) {
			throw Fault::of( __( 'There is no text under any heading.', 'editor-guidelines' ), 1 );
		}
		if ( $replace ) {
			$kept    = array_intersect_key( $entries, $this->found + array_flip( array_filter( array_column( $this->accepted, 'entry' ), 'is_string' ) ) );
			$entries = array_map( static fn( array $entry ): array => array_diff_key( $entry, array_flip( array( 'guidelines', 'variants' ) ) ), $kept );
		}
		$entries = ( new Patch( Entries::nest( $this->found ) ) )->apply( $entries );
		if ( $replace ) {
			$entries = array_filter( array_replace( array_intersect_key( $this->found, $entries ), $entries ) );
		}
		return $this->accepted ? Proposals::add( $entries, $this->accepted ) : $entries;
	}

	public function proposals( array $entries ): array {
		return Proposals::read( array_intersect_key( Entries::complete( $entries ), $this->found ), $entries );
	}

	private function read_lone( Page $page, Placement $placement, Headings $headings ): void {
		$root     = $page->outline->tree();
		$first    = $root->children[0] ?? null;
		$is_title = $first && $first->children && 1 === count( $root->children ) && ! $first->id && ! Headings::is_block_list( $first->title )
			&& ( $page->outline->is_export || ! ( $headings->id_of( $first->title, false ) || BlockTopics::of( $first->label(), '' ) ) );
		$chapters = $first && $is_title ? $first->children : $root->children;

		if ( ! $chapters || ( null !== $page->title && ! $page->outline->is_export && ! self::is_whole_guide( $page, $chapters, $headings ) ) ) {
			$placement->add_written( array( $page->chapter() ), true );
			return;
		}
		if ( $page->outline->has_front_matter ) {
			array_unshift( $this->warnings, Fault::at( 1, __( 'The front matter was left out.', 'editor-guidelines' ) ) );
		}
		$placement->add_stray( $root );
		if ( $first && $is_title ) {
			$placement->add_stray( $first );
		}
		if ( $page->outline->is_export ) {
			$placement->add_exported( $chapters );
		} else {
			$placement->add_written( $chapters, false );
		}
	}

	/**
	 * Tells a whole guide with a title from one page of a guide.
	 *
	 * @param non-empty-list<Chapter> $chapters
	 */
	private static function is_whole_guide( Page $page, array $chapters, Headings $headings ): bool {
		$id_of   = static fn( string $title ): ?string => Headings::is_block_list( $title ) ? 'blocks' : $headings->id_of( $title, false );
		$named   = array_filter( array_map( $id_of, array_column( $chapters, 'title' ) ) );
		$is_wide = 2 * count( $named ) > count( $chapters ) || 1 === $chapters[0]->level || preg_match( self::TITLE_OF_A_GUIDE, $page->chapter()->title );
		return array_intersect( $named, array( 'site', 'copy', 'blocks' ) ) || ( count( $chapters ) > 1 && $is_wide );
	}
}
