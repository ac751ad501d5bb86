<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Field;
use EditorGuidelines\Guidelines\Categories;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Patch;
use EditorGuidelines\Limits;

/**
 * A style guide in Markdown. Which entry a heading names depends on the site, so that is settled on applying it.
 */
final class MarkdownGuide extends Source {
	private MarkdownOutline $outline;

	/** @var array<string, array> */
	private array $found = array();

	public function __construct( string $markdown ) {
		$this->outline = new MarkdownOutline( $markdown );
		if ( count( $this->outline->sections ) < 2 ) {
			throw Fault::of( __( 'The file has no headings, so there is no telling where its text belongs. Start each part with one, such as “## Copy”.', 'editor-guidelines' ), 1 );
		}
	}

	/**
	 * Markdown has no checks or settings, so an entry that it names keeps its own, even when replacing.
	 */
	public function apply( array $entries, bool $replace ): array {
		$this->warnings = $this->outline->warnings;
		$this->found    = array();
		$this->read( new Headings( $entries ), $entries );
		if ( ! $this->found ) {
			throw Fault::of( __( 'There is no text under any heading.', 'editor-guidelines' ), 1 );
		}
		if ( $replace ) {
			$entries = array_map( static fn( array $entry ): array => array_diff_key( $entry, array_flip( array( 'guidelines', 'variants' ) ) ), array_intersect_key( $entries, $this->found ) );
		}
		return ( new Patch( Entries::nest( $this->found ) ) )->apply( $entries );
	}

	private function read( Headings $headings, array $entries ): void {
		$sections = $this->outline->sections;
		$this->add_stray( (array) array_shift( $sections ) );
		// A first heading that is above all the others is the document's title.
		$first = $sections[0];
		if ( count( $sections ) > 1 && $first['level'] < min( array_column( array_slice( $sections, 1 ), 'level' ) ) && ! $headings->id_of( $first['title'], false ) && ! Headings::is_block_list( $first['title'] ) ) {
			$this->add_stray( (array) array_shift( $sections ) );
		}

		// The entry being read with its heading's level, and the level of a "Blocks" heading around it.
		list( $id, $level, $label, $list_level ) = array( null, 0, null, null );
		foreach ( $sections as $section ) {
			$list_level = $section['level'] > ( $list_level ?? 7 ) ? $list_level : null;
			$is_inside  = $id && $section['level'] > $level;
			$named      = $section['id'] ?? $headings->id_of( $section['title'], null !== $list_level );

			if ( $is_inside && Entries::is_block( $id ) && preg_match( '/^(?:style|variation):./', $section['title'] ) ) {
				$this->add( $id, $section, $section['title'] );
			} elseif ( ! $named && Headings::is_block_list( $section['title'] ) ) {
				list( $id, $list_level ) = array( null, $section['level'] );
				$this->add_stray( $section );
			} elseif ( $is_inside && ( ! $named || $named === $id ) ) {
				$this->add( $id, array( 'text' => '**' . trim( $section['title'], '*' ) . "**\n\n" . trim( $section['text'] ) ) + $section, null, $label );
			} else {
				$id    = $named ?? Headings::slug( $section['title'] );
				$level = $section['level'];
				$label = Entries::is_block( $id ) || isset( $entries[ $id ] ) || isset( Categories::registered()[ $id ] ) ? null : $section['title'];
				if ( ! $named && $list_level ) {
					/* translators: %s: A heading. */
					$this->warnings[] = Fault::at( $section['line'], sprintf( __( 'No content block is called “%s”, so it became a category.', 'editor-guidelines' ), $section['title'] ) );
				}
				$this->add( $id, $section, null, $label );
			}
		}
	}

	private function add_stray( array $section ): void {
		if ( '' !== trim( $section['text'] ) ) {
			$this->add( 'additional', $section );
			$this->warnings[] = Fault::at( $section['line'], __( 'The text here is under no category or block, and went to Additional.', 'editor-guidelines' ) );
		}
	}

	private function add( string $id, array $section, ?string $variant = null, ?string $label = null ): void {
		$earlier = ( $variant ? $this->found[ $id ]['variants'][ $variant ] ?? null : $this->found[ $id ] ?? null )['guidelines'] ?? '';
		$text    = trim( $earlier . "\n\n" . trim( $section['text'] ) );
		// An export marks each entry, so that one with only checks is not taken for missing.
		if ( '' === $text && ! isset( $section['id'] ) ) {
			return;
		}
		Fault::on_line(
			$section['line'],
			static function () use ( $text, $section, $label ): void {
				Field::text( $label ?? '', __( 'Heading', 'editor-guidelines' ), Limits::LABEL );
				Field::text( $text, '' === $section['title'] ? 'additional' : $section['title'], Limits::GUIDELINE );
			}
		);
		$this->found[ $id ] ??= null === $label ? array() : compact( 'label' );
		if ( $variant ) {
			$this->found[ $id ]['variants'][ $variant ] = array( 'guidelines' => $text );
		} elseif ( '' !== $text ) {
			$this->found[ $id ]['guidelines'] = $text;
		}
	}
}
