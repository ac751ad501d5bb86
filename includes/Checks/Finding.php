<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Text\Words;

/**
 * A hit, with its rule and its place in the post.
 */
final class Finding {
	public Rule $rule;
	public Hit $hit;
	public ?string $block = null;

	/** `title`, `excerpt`, `featured_image` or `footnotes`, or `content` for the post as a whole. */
	public ?string $field = null;

	/** @var list<int> */
	public array $path = array();

	/** @var array{id: int, title: string}|null The synced pattern that it has to be fixed in. */
	public ?array $pattern = null;

	/** The footnote's ID. */
	public ?string $footnote = null;

	/** @var list<array{0: int, 1: int, 2: string}> What fixes it, as ranges of its field's markup. */
	public array $edits = array();

	/**
	 * @param array $place As from place_in().
	 */
	public function __construct( Rule $rule, Hit $hit, array $place = array() ) {
		$this->rule = $rule;
		$this->hit  = $hit;

		list( $this->block, $this->path, $this->field, $this->footnote, $this->pattern ) = $place + array( null, array(), null, null, null );
	}

	/**
	 * @return array Its block, path, field, footnote and pattern, less those at the end that it lacks.
	 */
	public static function place_in( Subject $subject, Hit $hit ): array {
		return $subject->field || $subject->pattern
			? array( $subject->name, $subject->path, $subject->field, $subject->footnote, $subject->pattern_of( $hit ) )
			: array( $subject->name, $subject->path );
	}

	public function level(): string {
		return $this->hit->is_doubtful && 'required' === $this->rule->level() ? 'warning' : $this->rule->level();
	}

	public function is_required(): bool {
		return 'required' === $this->level();
	}

	public function message(): string {
		$own = Message::fill_in( trim( $this->rule->check['message'] ?? '' ), $this->hit );
		return trim( ( '' === $own || $this->hit->is_unfinished ? $this->hit->message : $own ) . ' ' . $this->hit->note );
	}

	/**
	 * What an author ignores. It has no position in it, so it holds when blocks move. Mirrors ignoreKey() in TypeScript.
	 */
	public function ignore_key(): string {
		$type = $this->rule->check['type'];
		$what = 'terms' === $type ? Words::key( $this->hit->text ) : ( $this->block ?? $this->field ) . '|' . ( $this->hit->identity ?? $this->hit->text );
		return mb_substr( "$type|$what", 0, 200, 'UTF-8' );
	}

	public function to_array(): array {
		$check = $this->rule->check;
		$hit   = $this->hit;
		$array = array(
			'check'       => $check['type'],
			'level'       => $this->level(),
			'block'       => $this->block,
			'field'       => $this->field,
			'path'        => $this->path,
			'text'        => $hit->text,
			'replacement' => $hit->replacement,
			'message'     => $this->message(),
		);
		if ( ! $this->field ) {
			unset( $array['field'] );
		}
		if ( null === $hit->replacement ) {
			unset( $array['replacement'] );
		}
		$array += array_filter(
			array(
				// A check of a block's setting has that setting's name, and none of its own.
				'name'         => 'attribute' === $check['type'] ? null : $check['name'] ?? null,
				'link'         => $check['link'] ?? null,
				'alternatives' => $hit->alternatives,
				'unfinished'   => $hit->is_unfinished,
				'quoted'       => $hit->is_quoted,
				'footnote'     => $this->footnote,
				'pattern'      => $this->pattern,
			)
		);
		return $array;
	}

	public static function to_arrays( array $findings ): array {
		return array_values( array_map( static fn( self $finding ): array => $finding->to_array(), $findings ) );
	}
}
