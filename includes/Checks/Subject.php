<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Reading\Source;
use EditorGuidelines\Checks\Text\Markup;
use EditorGuidelines\Checks\Text\Spellings;
use WP_Block_Type_Registry;

/**
 * A block, title, excerpt, footnote or featured image, ready to be checked. Mirrors src/checks/subject.ts.
 */
final class Subject {
	private const TEXT_SOURCES = array( 'rich-text', 'html', 'text' );

	/** Null for anything but a block, which has a `field` in its place. */
	public ?string $name;
	public ?string $field = null;

	/** @var list<int> */
	public array $path = array();

	/** Whether it is inside a Quote block. */
	public bool $is_quoted = false;

	/** The footnote's ID. */
	public ?string $footnote = null;

	/** @var array{id: int, title: string}|null The synced pattern that it is in. */
	public ?array $pattern = null;

	/** @var list<string> The attributes that the block around that pattern gives a value for. */
	public array $overridden = array();

	/** @var array{id: int, title: string}|null The pattern that those values are in, unless they are in the post. */
	public ?array $host_pattern = null;

	/** @var list<string> The attributes that get their value when the page is shown, so that what is saved for them does not count. */
	public array $bound = array();

	/** Those in the block's comment. */
	public array $attributes;

	/** As saved. */
	public string $html;
	public Source $source;

	/** The part that is being read. Only a block of many thousand paragraphs or cells has more than one. */
	public Markup $markup;

	/** How the post that it is in spells its words. */
	public Spellings $spellings;

	/** @var array<int, mixed> What each rule, by its object's ID, has noted of it so far. */
	public array $notes = array();

	public function __construct( ?string $name, array $attributes, Source $source ) {
		$this->name       = $name;
		$this->attributes = $attributes;
		$this->html       = $source->html;
		$this->source     = $source;
	}

	/**
	 * @param callable(): void $examine Is called with `markup` set to each part in turn.
	 */
	public function read( bool $for_fixing, callable $examine ): void {
		$selectors = array();
		foreach ( $this->bound as $attribute ) {
			if ( $this->is_text( $attribute ) ) {
				$selectors[] = $this->definition( $attribute )['selector'] ?? '*';
			}
		}
		Markup::read(
			$this->source->html,
			function ( Markup $markup ) use ( $examine ): void {
				$this->markup = $markup;
				$examine();
			},
			$selectors,
			'core/freeform' === $this->name,
			$for_fixing
		);
	}

	/**
	 * @return array<string, mixed> None if the block is not registered on the server.
	 */
	public function definitions(): array {
		return null === $this->name ? array() : WP_Block_Type_Registry::get_instance()->get_registered( $this->name )->attributes ?? array();
	}

	public function definition( string $attribute ): ?array {
		return $this->definitions()[ $attribute ] ?? null;
	}

	public function is_text( string $attribute ): bool {
		return in_array( $this->definition( $attribute )['source'] ?? '', self::TEXT_SOURCES, true );
	}

	public function is_bound( string $attribute ): bool {
		return in_array( $attribute, $this->bound, true );
	}

	/**
	 * @return array{id: int, title: string}|null The pattern in which a hit has to be fixed.
	 */
	public function pattern_of( Hit $hit ): ?array {
		$is_overridden = array_any( $this->overridden, fn( string $attribute ): bool => $hit->start === $hit->end || $this->is_text( $attribute ) );
		return $is_overridden ? $this->host_pattern : $this->pattern;
	}
}
