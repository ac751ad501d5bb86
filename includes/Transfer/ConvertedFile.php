<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Memory;

/**
 * Reads the pages that `convert` and the import screen make of a guide.
 */
final class ConvertedFile {
	public const KEY = 'editor_guidelines_guide';

	private const MAX_PAGES = 20000;
	private const MAX_NAME  = 2000;

	/**
	 * Without decoding it.
	 */
	public static function is_in( string $text ): bool {
		return preg_match( '/^(?:\xEF\xBB\xBF)*\s*+\{\s*+"/', $text ) && false !== strpos( $text, '"' . self::KEY . '"' );
	}

	public static function read( array $data ): Source {
		if ( 1 !== $data[ self::KEY ] ) {
			throw Fault::of(
				__( 'The file was converted by another version of Editor Guidelines. Update the plugin, or convert the guide again.', 'editor-guidelines' )
			);
		}
		$rules = Field::items( $data['rules'] ?? array(), 'rules', Limits::CATEGORIES * Limits::CHECKS );
		return $rules ? new NamedRules( $rules, empty( $data['pages'] ) ? null : self::read_pages( $data ) ) : self::read_pages( $data );
	}

	private static function read_pages( array $data ): MarkdownGuide {
		$given = Field::items( $data['pages'] ?? null, 'pages', self::MAX_PAGES );
		if ( ! $given ) {
			throw Fault::of( __( 'The guide has no pages.', 'editor-guidelines' ) );
		}

		$pages = array();
		foreach ( $given as $number => $page ) {
			$page     = Field::map( $page, "pages.$number" );
			$title    = Field::text( $page['title'] ?? '', "pages.$number.title", self::MAX_NAME );
			$title    = CsvRows::trim( (string) preg_replace( '/[\x00-\x20]+/', ' ', $title ) );
			$markdown = Field::text( $page['markdown'] ?? null, "pages.$number.markdown", Limits::IMPORT_SIZE );
			$markdown = (string) preg_replace( array( '/^(?:\xEF\xBB\xBF)+|' . Decoder::CONTROL . '/', '/\r*\n|\r/' ), array( '', "\n" ), $markdown );
			$path     = Field::text( $page['path'] ?? '', "pages.$number.path", self::MAX_NAME );
			$pages[]  = new Page( $path, '' === $title ? null : $title, $markdown, count( $given ) < 2 );
			Memory::assert_room_for_file( memory_get_usage() >> 2 );
		}
		return new MarkdownGuide( $pages, Field::items( $data['checks'] ?? array(), 'checks', 2 * Limits::TERMS ) );
	}
}
