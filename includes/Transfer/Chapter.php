<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Block\Spans;

/**
 * A heading with all that stands under it. A page, a folder and a range of letters are chapters too.
 */
final class Chapter {
	public string $title;
	public int $level;
	public int $line = 0;

	/** Up to the first heading inside it, from the line break that ends its own. */
	public string $text;

	/** @var list<self> */
	public array $children;

	/** The entry that an export says it is. */
	public ?string $id = null;

	/** By how many levels an export moved the headings inside it. */
	public int $shift = 0;

	/**
	 * @param list<self> $children
	 */
	public function __construct( string $title, int $level = 2, string $text = "\n\n", array $children = array() ) {
		$this->title    = $title;
		$this->level    = $level;
		$this->text     = $text;
		$this->children = $children;
	}

	public function is_empty(): bool {
		return ! $this->children && ! preg_match( '/\S/', $this->text );
	}

	/**
	 * Headings keep their levels, unless that would put one above the heading that it is under.
	 *
	 * @param int $highest The highest level that a heading inside it may have.
	 * @param int $shift   By how many levels to move them up.
	 */
	public function body( int $highest = 1, int $shift = 0 ): string {
		$body = $this->text;
		foreach ( $this->children as $child ) {
			$level = max( $highest, $child->level - $shift );
			$body .= str_repeat( '#', min( 6, $level ) ) . " $child->title" . $child->body( $level + 1, $shift );
		}
		return $body;
	}

	/**
	 * With its own heading, to stand beside others in one entry.
	 */
	public function whole(): string {
		return "## $this->title\n\n" . trim( $this->body( 3 ) );
	}

	/**
	 * The title without its markup.
	 */
	public function label(): string {
		$title = (string) preg_replace( '/\s*\{:?\s*#[^{}]*\}$|<\/?(?:a|span)\b[^<>]*>/', '', $this->title );
		$text  = htmlspecialchars_decode( (string) preg_replace( '/<[^>]*+>/', '', Spans::write( $title ) ), ENT_QUOTES );
		$label = trim( html_entity_decode( $text, ENT_QUOTES | ENT_HTML5, 'UTF-8' ) );
		return '' === $label ? $this->title : $label;
	}
}
