<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Context\Sections;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Line;
use EditorGuidelines\Input\Limits;
use WP_Block_Type_Registry;

/**
 * Writes the guidelines as a style guide that reads well, and that MarkdownOutline reads back as it was.
 */
final class MarkdownExport {
	/** Further headings are written as text, so that the file has no more than can be imported. */
	private int $headings_left = MarkdownOutline::MAX_HEADINGS / 2;

	/** Likewise for checks in words, where a list's message is repeated for each term. */
	private int $aside_bytes_left = Limits::IMPORT_SIZE / 2;

	public static function title(): string {
		/* translators: %s: The site's name. */
		return '# ' . Words::visible( sprintf( __( '%s style guide', 'editor-guidelines' ), wp_specialchars_decode( get_bloginfo( 'name' ), ENT_QUOTES ) ) );
	}

	/**
	 * @param array<string, array> $entries
	 */
	public function write( array $entries ): string {
		$parts      = array( self::title() . "\n" . MarkdownOutline::EXPORTED );
		$complete   = Entries::complete( $entries );
		$headings   = new Headings( array() );
		$has_blocks = false;
		foreach ( Sections::of( $complete, null ) as $section ) {
			$id = $section['id'];
			if ( 'block' === $section['kind'] ) {
				$title      = WP_Block_Type_Registry::get_instance()->get_registered( $id )->title ?? '';
				$heading    = ( $has_blocks ? '' : "## Blocks\n\n" ) . ( $title ? "### $title ($id)" : "### $id" );
				$has_blocks = true;
				$is_plain   = true;
			} else {
				$label    = Words::visible( $complete[ $id ]['label'] );
				$heading  = '## ' . ( '' === $label ? $id : $label );
				$is_plain = ! Headings::is_block_list( $label ) && ( $headings->id_of( $label, false ) ?? Headings::slug( $label ) ) === $id;
			}
			list( $text, $shift ) = $this->text( $section['text'], $has_blocks ? 4 : 3 );
			$marker               = $is_plain && '' !== $text && ! $shift ? '' : "\n<!-- entry: $id" . ( $shift ? " headings: +$shift" : '' ) . ' -->';
			array_push( $parts, $heading . $marker, $text, $this->aside( $section, $complete[ $id ] ) );
			foreach ( $section['variants'] as $key => $variant ) {
				array_push( $parts, "#### $key", $this->text( $variant, null )[0] );
			}
		}
		return implode( "\n\n", array_diff( $parts, array( '' ) ) ) . "\n";
	}

	private function aside( array $section, array $entry ): string {
		$lines = array_map( static fn( array $check ): string => "- [$check[0]] " . Words::visible( $check[1] ), $section['checks'] );
		if ( '' !== Sections::limit( $entry, null ) ) {
			array_unshift( $lines, Words::visible( Sections::limit( $entry, null ) ) );
		}
		$size = array_sum( array_map( 'strlen', $lines ) );
		if ( $size > $this->aside_bytes_left ) {
			$lines = array( __( 'The checks are too many to list here. A JSON export has them.', 'editor-guidelines' ) );
		} else {
			$this->aside_bytes_left -= $size;
		}
		return $lines ? implode( "\n", array( MarkdownOutline::OPEN_ASIDE, ...$lines, ...array( MarkdownOutline::CLOSE_ASIDE ) ) ) : '';
	}

	/**
	 * Moves a text's headings below its entry's, and escapes whatever else would be read as structure.
	 *
	 * @param int|null $highest The highest level that a heading may have. Null if there may be none.
	 * @return array{string, int} The text, and by how many levels its headings were moved.
	 */
	private function text( string $text, ?int $highest ): array {
		$text   = MarkdownOutline::trim_lines( str_replace( array( "\r\n", "\r" ), "\n", $text ) );
		$lines  = iterator_to_array( Line::all_in( $text, MarkdownOutline::MAX_INDENT ), false );
		$levels = array();
		foreach ( $highest ? $lines : array() as $number => $line ) {
			if ( self::reads_back( $line ) && $this->headings_left-- > 0 ) {
				$levels[ $number ] = strlen( $line->mark );
			}
		}
		$shift = $levels ? max( 0, $highest - min( $levels ) ) : 0;

		$written = array_column( $lines, 'raw' );
		foreach ( $lines as $number => $line ) {
			$is_plain_rule = '---' === $line->raw && '' === ( $written[ $number - 1 ] ?? '' );
			if ( ( $levels[ $number ] ?? 7 ) + $shift <= 6 ) {
				$written[ $number ] = str_repeat( '#', $shift ) . $line->raw;
			} elseif ( Line::CODE !== $line->kind && ! $is_plain_rule ) {
				$written[ $number ] = preg_replace( '/^([ \t]{0,3})(?=' . MarkdownOutline::STRUCTURE . ')/', '$1\\\\', $line->raw );
			}
		}
		return array( implode( "\n", $written ), $shift );
	}

	/**
	 * Whether it is a heading that an import would write just as it is.
	 */
	private static function reads_back( Line $line ): bool {
		$title = Line::HEADING === $line->kind ? CsvRows::trim( $line->content() ) : '';
		return '' !== $title && "$line->mark $title" === $line->raw && ! preg_match( Headings::VARIANT, $title );
	}
}
