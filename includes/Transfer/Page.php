<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

/**
 * One file of a guide.
 */
final class Page {
	/** Between a page's title and its site's name. */
	public const DIVIDER = ' [-–—|·] ';

	public string $path;
	public ?string $title;
	public MarkdownOutline $outline;

	/**
	 * @param bool $is_alone Whether it is all of the guide.
	 */
	public function __construct( string $path, ?string $title, string $markdown, bool $is_alone ) {
		$this->path    = $path;
		$this->outline = new MarkdownOutline( $markdown, $is_alone && null === $title );
		$this->title   = $title ?? $this->outline->title;
	}

	/**
	 * "02-voice-and-tone.html.md" is "Voice and tone".
	 */
	public static function name_of( string $file ): string {
		$stem = (string) preg_replace( '/(?:\.(?:md|mdx|mdown|markdown|txt|html?|docx))+$|^\d+[-_. ]+(?=\D)/i', '', $file );
		$name = trim( (string) preg_replace( array( '/[-_\s]+/', '/^a z\b/i' ), array( ' ', 'A–Z' ), $stem ) );
		return '' === $name ? __( 'Style guide', 'editor-guidelines' ) : mb_strtoupper( mb_substr( $name, 0, 1 ) ) . mb_substr( $name, 1 );
	}

	/**
	 * @return list<string>
	 */
	public function folders(): array {
		return array_slice( explode( '/', $this->path ), 0, -1 );
	}

	public function is_index(): bool {
		return 1 === preg_match( '~(?:^|/)(?:\d+[-_])?(?:_?index|readme)\.[^/]+$~iD', $this->path );
	}

	/**
	 * The whole page as one chapter.
	 *
	 * @param string $suffix What the guide's pages have at the end of their titles, such as the site's name.
	 */
	public function chapter( string $suffix = '' ): Chapter {
		$page  = $this->outline->tree();
		$title = null === $this->title ? null : (string) preg_replace( '/' . preg_quote( $suffix, '/' ) . '$/D', '', $this->title );
		$first = $page->children[0] ?? null;
		$label = $first ? preg_quote( mb_substr( $first->label(), 0, 200 ), '/' ) : '';
		if ( $first && 1 === $first->level && ( null === $title || preg_match( "/^$label(?:$|" . self::DIVIDER . ')/iu', $title ) ) ) {
			$title       = $first->title;
			$page->text .= $first->text;
			array_splice( $page->children, 0, 1, $first->children );
		}
		$folders     = $this->folders();
		$page->title = $title ?? self::name_of( $this->is_index() && $folders ? (string) end( $folders ) : wp_basename( $this->path ) );
		$page->level = 2;
		$page->line  = 0;
		$page->text  = "\n\n" . ltrim( $page->text, "\n" );

		// Another page may follow it in the same entry.
		for ( $last = $page; $last->children; ) {
			$last = $last->children[ count( $last->children ) - 1 ];
		}
		$last->text = rtrim( $last->text ) . "\n\n";
		return $page;
	}
}
