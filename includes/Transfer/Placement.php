<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Guidelines\Categories;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Input\Limits;

/**
 * Gives each chapter of a guide its entry on this site.
 */
final class Placement {
	/** @var list<string> */
	public array $warnings = array();

	private Headings $headings;

	/** @var array<string, array> The site's. */
	private array $entries;

	/** @var array<string, array> */
	private array $found = array();

	/** @var array<string, string> The title that has taken each custom category. */
	private array $taken = array();

	/** @var array<string, list<Chapter>> For each block, the sections about it, which stay in their categories too. */
	private array $about = array();

	/**
	 * @param array<string, array> $entries The site's.
	 */
	public function __construct( array $entries ) {
		$this->entries  = $entries;
		$this->headings = new Headings( $entries );
	}

	/**
	 * An export's chapters are entries already, and nothing is made of them.
	 *
	 * @param list<Chapter> $chapters
	 */
	public function add_exported( array $chapters ): void {
		foreach ( $this->without_block_lists( $chapters ) as $chapter ) {
			$this->add( $chapter->id ?? $this->headings->id_of( $chapter->title, false ) ?? Headings::slug( $chapter->title ), $chapter, $chapter->title );
		}
	}

	/**
	 * @param list<Chapter> $chapters
	 * @param bool          $are_pages A page is a category even if it has a block's name.
	 */
	public function add_written( array $chapters, bool $are_pages ): void {
		$chapters      = $are_pages ? $chapters : $this->without_block_lists( $chapters );
		$names         = fn( Chapter $chapter ): bool => null !== $this->fixed_id( $chapter->label(), $are_pages );
		$few_are_named = 2 * count( array_filter( $chapters, $names ) ) <= count( $chapters );
		$is_dictionary = ! $are_pages && count( $chapters ) > 3 && $few_are_named && Alphabet::is_in_order( $chapters );

		foreach ( Grouping::fit( $chapters, $names ) as $chapter ) {
			$label = $chapter->label();
			if ( $chapter->is_empty() ) {
				/* translators: %s: A heading, or a page's title. */
				$this->warn( $chapter, sprintf( __( '“%s” has no text under it, and was left out.', 'editor-guidelines' ), $label ) );
				continue;
			}
			$id        = $this->fixed_id( $label, $are_pages );
			$by_chance = $id && count( $chapters ) > 7 && Entries::is_block( $id ) && ! BlockTopics::of( $label, '' );
			// In a dictionary, "copy" and "File" are only words.
			$id = $is_dictionary && ( $by_chance || preg_match( '/^\p{Ll}/u', $label ) ) ? null : $id;
			if ( $id && Entries::is_block( $id ) && Splitter::fits( $chapter->body() ) ) {
				$this->add( $id, $chapter );
				continue;
			}
			// Images is shown on every block that has an image as it is.
			if ( 'images' !== $id ) {
				$this->find_blocks( $chapter, '' );
			}
			if ( $id && ! Entries::is_block( $id ) ) {
				$this->add( $id, $chapter );
			} else {
				$this->add_category( $chapter );
			}
		}
	}

	public function add_stray( Chapter $chapter ): void {
		if ( '' !== trim( $chapter->text ) ) {
			$this->append( 'additional', $chapter->text );
			$this->warn( $chapter, __( 'The text here is under no category or block, and went to Additional.', 'editor-guidelines' ) );
		}
	}

	/**
	 * @return array<string, array> What the guide says, by entry, in its order.
	 */
	public function entries(): array {
		foreach ( $this->about as $block => $chapters ) {
			$this->give( $block, $chapters );
		}

		$entries = array();
		foreach ( $this->found as $id => $entry ) {
			$entries[ $id ] = $entry;
			$title          = mb_substr( $this->taken[ $id ] ?? Categories::registered()[ $id ]['label'] ?? $id, 0, Limits::LABEL - 10 );
			foreach ( isset( $entry['guidelines'] ) ? Splitter::split( $entry['guidelines'] ) : array() as $number => $part ) {
				$label               = "$title (" . ( $number + 1 ) . ')';
				$part_id             = $number ? $this->claim( $label ) : $id;
				$entries[ $part_id ] = array( 'guidelines' => $part ) + ( $number ? $this->naming( $part_id, $label ) : $entry );
			}
		}
		return $entries;
	}

	/**
	 * The block or the standard category that a title names.
	 */
	private function fixed_id( string $title, bool $is_page ): ?string {
		$id = $this->headings->id_of( $title, false );
		return ! $id || self::is_custom( $id ) || ( Entries::is_block( $id ) && ( $is_page || Headings::is_everyday( $title, $id ) ) ) ? null : $id;
	}

	private static function is_custom( string $id ): bool {
		return ! Entries::is_block( $id ) && ! isset( Categories::registered()[ $id ] );
	}

	/**
	 * Adds what stands under a "Blocks" heading.
	 *
	 * @param list<Chapter> $chapters
	 * @return list<Chapter> The rest.
	 */
	private function without_block_lists( array $chapters ): array {
		$rest = array();
		foreach ( $chapters as $chapter ) {
			if ( $chapter->id || ! $chapter->children || ! Headings::is_block_list( $chapter->title ) ) {
				$rest[] = $chapter;
				continue;
			}
			$this->add_stray( $chapter );
			foreach ( $chapter->children as $child ) {
				$id = $child->id ?? $this->headings->id_of( $child->title, true );
				if ( $id && ! self::is_custom( $id ) ) {
					$this->add( $id, $child );
				} else {
					/* translators: %s: A heading. */
					$this->warn( $child, sprintf( __( 'No content block is called “%s”, so it became a category.', 'editor-guidelines' ), $child->title ) );
					$rest[] = $child;
				}
			}
		}
		return $rest;
	}

	/**
	 * A long A to Z is divided by its letters, which tell a reader more than "(2)" does.
	 */
	private function add_category( Chapter $chapter ): void {
		$parts = array( $chapter );
		if ( ! Splitter::fits( $chapter->body() ) ) {
			$parts[0]           = clone $chapter;
			$parts[0]->children = array();
			foreach ( Alphabet::gather( $chapter->children ) as $child ) {
				if ( in_array( $child, $chapter->children, true ) ) {
					$parts[0]->children[] = $child;
				} else {
					$child->title = $chapter->label() . ": $child->title";
					$parts[]      = $child;
				}
			}
		}
		foreach ( $parts as $part ) {
			$label = mb_substr( $part->label(), 0, Limits::LABEL );
			if ( $label !== $part->label() ) {
				$part = new Chapter( $label, 2, $part->whole() );
			}
			if ( ! $part->is_empty() ) {
				$this->add( $this->claim( $label ), $part, $label );
			}
		}
	}

	/**
	 * The custom category for a title: the site's own of that name, or a new one. Two titles never share one.
	 */
	private function claim( string $label ): string {
		$is_free  = fn( ?string $id ): bool => null !== $id && self::is_custom( $id ) && ( $this->taken[ $id ] ?? $label ) === $label;
		$namesake = array_find_key( $this->entries, static fn( array $entry ): bool => ( $entry['label'] ?? null ) === $label );
		$slug     = Headings::slug( $label );
		$id       = array_find( array( null === $namesake ? null : (string) $namesake, $this->headings->id_of( $label, false ), $slug ), $is_free );
		for ( $number = 2; null === $id; $number++ ) {
			$id = $is_free( "$slug-$number" ) && ! isset( $this->entries[ "$slug-$number" ] ) ? "$slug-$number" : null;
		}
		$this->taken[ (string) $id ] = $label;
		return (string) $id;
	}

	private function find_blocks( Chapter $chapter, string $context ): void {
		$label  = $chapter->label();
		$named  = preg_match( '~/|\bblocks?$~i', $label ) ? $this->headings->id_of( $label, false ) : null;
		$blocks = $named && Entries::is_block( $named ) ? array( $named ) : BlockTopics::of( $label, $context );
		foreach ( $chapter->is_empty() ? array() : $blocks as $block ) {
			$this->about[ $block ][] = $chapter;
		}
		// "Headings" inside "Tables" is about tables.
		foreach ( $blocks ? array() : $chapter->children as $child ) {
			$this->find_blocks( $child, mb_substr( $label, 0, Limits::LABEL ) . " $context" );
		}
	}

	/**
	 * The fullest section comes first, since the inspector shows a long rule's opening.
	 *
	 * @param list<Chapter> $chapters
	 */
	private function give( string $block, array $chapters ): void {
		$texts = array_unique( array_map( static fn( Chapter $chapter ): string => $chapter->whole(), $chapters ) );
		usort( $texts, static fn( string $a, string $b ): int => array( strlen( $b ), $a ) <=> array( strlen( $a ), $b ) );
		$own = $this->found[ $block ]['guidelines'] ?? '';
		if ( '' === $own && 1 === count( $texts ) ) {
			$texts = array( $chapters[0]->body() );
		}
		$parts = Splitter::split( trim( implode( "\n\n", array( $own, ...$texts ) ) ) );
		if ( count( $parts ) > 1 && Splitter::fits( $own ) ) {
			/* translators: %s: A block's name. */
			$message          = __( 'The guide says more about %s than a block’s rule can hold. All of it is in the categories.', 'editor-guidelines' );
			$this->warnings[] = sprintf( $message, $block );
		}
		$this->found[ $block ]['guidelines'] = strlen( $parts[0] ) > strlen( $own ) ? $parts[0] : $own;
	}

	private function add( string $id, Chapter $chapter, string $label = '' ): void {
		// An export marks each entry, so that one with only checks is not taken for missing.
		if ( $chapter->is_empty() && ! $chapter->id ) {
			return;
		}
		$this->found[ $id ] ??= $this->naming( $id, $label );

		$own = clone $chapter;
		if ( Entries::is_block( $id ) ) {
			$variants      = array_filter( $chapter->children, static fn( Chapter $child ): bool => 1 === preg_match( Headings::VARIANT, $child->title ) );
			$own->children = array_values( array_diff_key( $chapter->children, $variants ) );
			foreach ( $variants as $variant ) {
				$earlier = $this->found[ $id ]['variants'][ $variant->title ]['guidelines'] ?? '';
				$this->found[ $id ]['variants'][ $variant->title ] = array( 'guidelines' => trim( "$earlier\n\n" . trim( $variant->body() ) ) );
			}
		}
		$this->append( $id, $own->body( 1, $own->shift ) );
	}

	private function append( string $id, string $text ): void {
		$text = trim( $text );
		if ( '' !== $text ) {
			$this->found[ $id ]['guidelines'] = isset( $this->found[ $id ]['guidelines'] ) ? $this->found[ $id ]['guidelines'] . "\n\n$text" : $text;
		}
	}

	/**
	 * A category that the site has keeps its label.
	 */
	private function naming( string $id, string $label ): array {
		return self::is_custom( $id ) && ! isset( $this->entries[ $id ] ) ? compact( 'label' ) : array();
	}

	private function warn( Chapter $chapter, string $message ): void {
		$this->warnings[] = Fault::at( $chapter->line, $message );
	}
}
