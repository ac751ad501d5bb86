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

	/** @var list<array{int, int, int, int, int}> Start and end in the text, start and end in the markup, and how formatted it is. Kept only for fixing. */
	public array $pieces = array();

	/** @var list<array{0: int, 1: int}> Where each link and format starts and ends in the text. Kept only for fixing. */
	public array $formats = array();

	/** @var list<array{0: int, 1: int}>|null Kept by Sentences::of(), as several checks ask for them. */
	public ?array $sentences = null;

	/** @var array{0: Ranges<array{int, int, int, int, int}>, 1: Ranges<array{int, int}>}|null Its pieces and its formats. */
	private ?array $ranges = null;

	public function __construct( string $tag ) {
		$this->tag = $tag;
	}

	/**
	 * The same run, with only the pieces that overlap a range and the formats that touch it.
	 */
	public function near( int $start, int $end ): self {
		$this->ranges ??= array( new Ranges( $this->pieces ), new Ranges( $this->formats ) );

		$near          = new self( $this->tag );
		$near->text    = $this->text;
		$near->pieces  = $this->ranges[0]->overlapping( $start, $end );
		$near->formats = $this->ranges[1]->overlapping( $start - 1, $end + 1 );
		return $near;
	}
}
