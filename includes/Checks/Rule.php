<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Text\Exceptions;
use EditorGuidelines\Guidelines\Entries;

/**
 * One check of the guidelines, as it applies to a kind of post. Each check type extends it.
 */
abstract class Rule {
	/** Under this key of its notes in a subject, sift() may leave find() what it has learnt. */
	public const SIFTED = 'sifted';

	protected const SPANS_POST = false;

	/** The category's slug or the block's name. */
	public string $entry;

	/** Its place among the entry's checks. */
	public int $index;

	public array $check;

	private ?Exceptions $exceptions = null;

	final public function __construct( string $entry, int $index, array $check ) {
		$this->entry = $entry;
		$this->index = $index;
		$this->check = Declarations::complete( $check );
	}

	/**
	 * Throws a problem for a fault that the type's declaration cannot tell. Its fields are valid by now.
	 */
	public static function validate( array $check, string $field ): void {}

	/**
	 * What it asks for, as sentences for a person or a model.
	 */
	public function describe(): string {
		return Declarations::describe( $this->check );
	}

	/**
	 * The subjects that find() or measure() has to look at. Leaving out the rest only saves time.
	 *
	 * @return array<int, Subject> By place.
	 */
	public function sift( Batch $batch ): array {
		return $batch->subjects;
	}

	/**
	 * @return iterable<Hit>
	 */
	public function find( Subject $subject ): iterable {
		return array();
	}

	/**
	 * Whether it needs the whole post. If so it gets measure() for each block and then judge(), in place of find().
	 */
	public function spans_post(): bool {
		return static::SPANS_POST;
	}

	/**
	 * @return mixed What judge() needs to know of this block, or null for nothing.
	 */
	public function measure( Subject $subject ) {
		return null;
	}

	/**
	 * @param array<int, mixed> $measures By each block's place in document order.
	 * @return iterable<array{0: int|null, 1: Hit}> Each with its block's place, or null for the post itself.
	 */
	public function judge( array $measures, Facts $facts ): iterable {
		return array();
	}

	public function exceptions(): Exceptions {
		return $this->exceptions ??= new Exceptions( $this->check );
	}

	public function level(): string {
		return $this->check['level'] ?? 'warning';
	}

	public function block(): ?string {
		return Entries::is_block( $this->entry ) ? $this->entry : null;
	}

	public function applies_to( Subject $subject ): bool {
		return $this->entry === $subject->name || null === $this->block();
	}
}
