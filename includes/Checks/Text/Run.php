<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * The text of one paragraph, cell or caption.
 */
final class Run {
	/** The element that it is directly in. */
	public string $tag;

	/** Whether it is in a `blockquote`. */
	public bool $is_quoted = false;

	/** Entities decoded, and spaces as they were. */
	public string $text = '';

	/** As long as the text, with what does not count masked. */
	public string $prose = '';

	/** @var list<array{0: int, 1: int, 2: int, 3: int, 4: int}> Start and end in the text, start and end in the markup, and how formatted it is. Kept only for fixing. */
	public array $pieces = array();

	/** @var list<array{0: int, 1: int}> Where each link and format starts and ends in the text. Kept only for fixing. */
	public array $formats = array();

	/** @var list<array{0: int, 1: int}>|null Kept by Sentences::of(), as several checks ask for them. */
	public ?array $sentences = null;

	public function __construct( string $tag ) {
		$this->tag = $tag;
	}
}
