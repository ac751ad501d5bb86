<?php

declare( strict_types=1 );

namespace EditorGuidelines\Manage;

use EditorGuidelines\Checks\Definition;
use EditorGuidelines\Checks\Types\Terms;
use EditorGuidelines\Guidelines\Categories;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;

/**
 * The three-way merge of an entry, by field, sentence, check and term. Saves, the draft, undo and import all use it.
 *
 * "Mine" is the change that is being made, "theirs" is what it meets, and the base is what both began from. Null is absence.
 * A `$show` function puts a part into an entry that holds nothing else, which is how a clash is reported.
 */
final class Merge {
	public const MINE   = 'mine';
	public const THEIRS = 'theirs';

	/** A check's lists whose items have nothing to do with each other. */
	private const SETS = array( 'except', 'exceptions', 'avoid', 'patterns', 'pairs' );

	/** @var array<string, array{key: string, entry: string, mine: array|null, theirs: array|null}> By key. */
	public array $clashes = array();

	private string $winner;

	/** @var array<string, string> */
	private array $choices;

	private string $id      = '';
	private bool $is_import = false;

	/**
	 * @param string                $winner  The side that a clash goes to, unless there is a choice for it.
	 * @param array<string, string> $choices Sides, by the keys of clashes.
	 */
	public function __construct( string $winner, array $choices = array() ) {
		$this->winner  = $winner;
		$this->choices = $choices;
	}

	/**
	 * A file has no past in common with the site. It is taken as an edit of just the parts that it speaks of.
	 */
	public static function import( string $id, array $file, array $site ): ?array {
		$merge            = new self( self::MINE );
		$merge->is_import = true;
		return $merge->entry( $id, array_diff_key( array_intersect_key( $site, $file ), array_flip( array( 'checks', 'variants' ) ) ), $file, $site );
	}

	/**
	 * Removing an entry clashes with any other change to it. Emptying one does not, and a registered category is only ever empty.
	 */
	public function entry( string $id, ?array $base, ?array $mine, ?array $theirs ): ?array {
		$this->id = $id;
		if ( self::is_plain( $base, $mine, $theirs ) ) {
			$entry = self::changed_side( $base, $mine, $theirs );
		} elseif ( null === $mine || ( null === $theirs && $mine && ! Categories::is_registered( $id ) ) ) {
			$entry = $this->clash( $mine, $theirs, static fn( ?array $entry ): ?array => $entry );
		} else {
			$entry = $this->by_key( $base ?? array(), $mine, $theirs ?? array(), fn( ...$sides ) => $this->field( ...$sides ) );
		}
		return $entry ? Patch::tidy( $id, $entry ) : null;
	}

	/**
	 * An entry with nothing in it. Merged in place of null, it lets what the other side added stay, under its name and limits.
	 */
	public static function emptied( ?array $entry ): array {
		return wp_array_slice_assoc( $entry ?? array(), array( 'label', 'post_types', 'only_in', 'not_in' ) );
	}

	/**
	 * Refuses the change if a person has yet to see one of its clashes. They are given all, to choose again in one go.
	 *
	 * @param array<string, array> $clashes
	 * @param array<string, string> $choices
	 */
	public static function assert_chosen( array $clashes, array $choices ): void {
		if ( array_diff_key( $clashes, $choices ) ) {
			$message = __( 'Someone else has changed the same part of the guidelines. Nothing was saved.', 'editor-guidelines' );
			throw new Problem( 'editor_guidelines_conflict', $message, 409, array( 'clashes' => array_values( $clashes ) ) );
		}
	}

	/**
	 * Equal, but for the order of named fields.
	 *
	 * @param mixed $a
	 * @param mixed $b
	 */
	public static function same( $a, $b ): bool {
		if ( $a === $b || ! is_array( $a ) || ! is_array( $b ) ) {
			return $a === $b;
		}
		return count( $a ) === count( $b ) && array_all( $a, static fn( $value, $key ): bool => self::same( $value, $b[ $key ] ?? null ) );
	}

	/**
	 * @param mixed $base
	 * @param mixed $mine
	 * @param mixed $theirs
	 * @return mixed
	 */
	private function field( $base, $mine, $theirs, string $name ) {
		$show = static fn( $value ): array => array( $name => $value );
		switch ( $name ) {
			case 'guidelines':
				return $this->text( $base, $mine, $theirs, $show );
			case 'checks':
				$merge = fn(): array => $this->checks( $base ?? array(), $mine ?? array(), $theirs ?? array() );
				return $this->if_valid( $merge, $mine, $theirs, $show );
			case 'variants':
				return $this->by_key( $base ?? array(), $mine ?? array(), $theirs ?? array(), fn( ...$sides ) => $this->variant( ...$sides ) );
			case 'public':
				// False and absent mean the same.
				return self::changed_side( (bool) $base, (bool) $mine, (bool) $theirs );
			default:
				return $this->clash( $mine, $theirs, $show );
		}
	}

	private function variant( ?array $base, ?array $mine, ?array $theirs, string $key ): ?array {
		$show = static fn( string $text ): array => array( 'variants' => array( $key => array( 'guidelines' => $text ) ) );
		$text = $this->text( ( $this->is_import ? $theirs : $base )['guidelines'] ?? null, $mine['guidelines'] ?? null, $theirs['guidelines'] ?? null, $show );
		return '' === $text ? null : array( 'guidelines' => $text );
	}

	private function text( ?string $base, ?string $mine, ?string $theirs, callable $show ): string {
		$clash = fn( string $my, string $their ): string => $this->clash( $my, $their, static fn( string $words ): array => $show( trim( $words ) ) );
		$merge = fn(): string => Field::text( TextMerge::merge( $base ?? '', $mine ?? '', $theirs ?? '', $clash ), 'guidelines', Limits::GUIDELINE );
		return $this->if_valid( $merge, $mine ?? '', $theirs ?? '', $show );
	}

	/**
	 * @param list<array> $base
	 * @param list<array> $mine
	 * @param list<array> $theirs
	 * @return list<array>
	 */
	private function checks( array $base, array $mine, array $theirs ): array {
		// A check's key is its place in the base. One that both added has the key that it got in theirs.
		$my_keys    = CheckIdentity::follow( $base, $mine );
		$their_keys = CheckIdentity::follow( $base, $theirs );
		foreach ( CheckIdentity::match( array_diff_key( $theirs, $their_keys ), array_diff_key( $mine, $my_keys ) ) as $place => $their_place ) {
			if ( $this->is_import ) {
				$base[ "theirs $their_place" ] = self::spoken_of( $mine[ $place ], $theirs[ $their_place ] );
			} elseif ( 'terms' === $mine[ $place ]['type'] && ! self::lists_alike( $mine[ $place ], $theirs[ $their_place ] ) ) {
				continue;
			}
			$my_keys[ $place ] = "theirs $their_place";
		}
		$keyed   = static function ( array $checks, array $keys, string $side ): array {
			return (array) array_combine( array_map( static fn( int $place ) => $keys[ $place ] ?? "$side $place", array_keys( $checks ) ), $checks );
		};
		$combine = fn( ?array $was, ?array $my, ?array $their ): ?array => $this->check( $was, $my, $their );
		$checks  = $this->by_key( $base, $keyed( $mine, $my_keys, self::MINE ), $keyed( $theirs, $their_keys, self::THEIRS ), $combine );
		Field::at_most( count( $checks ), "guideline_categories.$this->id.checks", Limits::CHECKS );
		return array_values( $checks );
	}

	/**
	 * The part of the site's check that the file's replaces: its settings, and the terms that both have.
	 */
	private static function spoken_of( array $file, array $site ): array {
		$kept = array_diff_key( array_flip( array( 'level', 'message' ) ), $file ) + array( 'except' => true );
		if ( 'terms' === $site['type'] ) {
			$terms = array_values( array_intersect_key( Terms::by_key( $site['terms'] ), Terms::by_key( $file['terms'] ) ) );
			// Terms that the file does not have go on matching as they did.
			$forms = count( $terms ) < count( $site['terms'] ) ? $file : $site;
			$site  = array_replace( array_diff_key( $site, array( 'forms' => true ) ), wp_array_slice_assoc( $forms, array( 'forms' ) ), compact( 'terms' ) );
		}
		return array_diff_key( $site, $kept );
	}

	private static function lists_alike( array $a, array $b ): bool {
		unset( $a['terms'], $b['terms'] );
		return self::same( $a, $b );
	}

	private function check( ?array $base, ?array $mine, ?array $theirs ): ?array {
		$show = static fn( ?array $check ): array => array( 'checks' => $check ? array( $check ) : array() );
		if ( null === $mine || null === $theirs ) {
			if ( ! $base || 'terms' !== $base['type'] || ! self::lists_alike( $base, $mine ?? $theirs ?? array() ) ) {
				return $this->clash( $mine, $theirs, $show );
			}
			// Removing a list removes the terms that it had, and not those that the other side has added.
			$empty = array_replace( $base, array( 'terms' => array() ) );
			$rest  = $this->check( $base, $mine ?? $empty, $theirs ?? $empty );
			return empty( $rest['terms'] ) ? null : $rest;
		}

		$combine = fn( $was, $my, $their, $name ) => $this->setting( $was, $my, $their, (string) $name, $theirs );
		$path    = "guideline_categories.$this->id.checks.*";
		$merge   = fn(): array => Definition::read( $this->by_key( $base ?? array(), $mine, $theirs, $combine ), $path );
		return $this->if_valid( $merge, $mine, $theirs, $show );
	}

	/**
	 * Two good changes may not go together, such as my minimum and their lower maximum. Then the whole part clashes.
	 *
	 * @param mixed $mine
	 * @param mixed $theirs
	 * @return mixed
	 */
	private function if_valid( callable $merge, $mine, $theirs, callable $show ) {
		$known = $this->clashes;
		try {
			return $merge();
		} catch ( Problem $problem ) {
			// No one would be asked, and the file would win.
			if ( $this->is_import ) {
				throw $problem;
			}
			$this->clashes = $known;
			return $this->clash( $mine, $theirs, $show );
		}
	}

	/**
	 * @param mixed $base
	 * @param mixed $mine
	 * @param mixed $theirs
	 * @return mixed
	 */
	private function setting( $base, $mine, $theirs, string $name, array $check ) {
		// A list is told from others by its first term.
		$short = 'terms' === $check['type'] ? array_replace( $check, array( 'terms' => array_slice( $check['terms'], 0, 1 ) ) ) : $check;
		$show  = static fn( $value ): array => array( 'checks' => array( self::without_nulls( array_replace( $short, array( $name => $value ) ) ) ) );
		$lists = array( $base ?? array(), $mine ?? array(), $theirs ?? array() );

		if ( 'terms' === $name && 'terms' === $check['type'] ) {
			$show_term = static fn( ?array $term ): array => $term ? $show( array( $term ) ) : array( 'checks' => array() );
			$combine   = fn( ?array $was, ?array $my, ?array $their ): ?array => $this->term( $was, $my, $their, $show_term );
			return $this->by_item( $lists, array( Terms::class, 'key' ), $combine );
		}
		if ( in_array( $name, self::SETS, true ) && array_all( $lists, static fn( $list ): bool => wp_is_numeric_array( $list ) ) ) {
			$items = $this->by_item( $lists, static fn( $item ): string => (string) wp_json_encode( $item ), static fn( $was, $my ) => $my );
			return $items ? $items : null;
		}
		return $this->clash( $mine, $theirs, $show );
	}

	private function term( ?array $base, ?array $mine, ?array $theirs, callable $show ): ?array {
		if ( null === $mine || null === $theirs ) {
			return $this->clash( $mine, $theirs, $show );
		}
		$clash = function ( $was, $my, $their, $name ) use ( $theirs, $show ) {
			$with = static fn( $value ): array => self::without_nulls( array_replace( $theirs, array( $name => $value ) ) );
			return $this->clash( $my, $their, static fn( $value ): array => $show( $with( $value ) ) );
		};
		return $this->by_key( $base ?? array(), $mine, $theirs, $clash );
	}

	/**
	 * @param list<array> $lists   The base, mine and theirs.
	 * @param callable    $key_of  Says what makes an item the same item.
	 * @param callable    $combine See by_key().
	 */
	private function by_item( array $lists, callable $key_of, callable $combine ): array {
		$keyed = array( array(), array(), array() );
		foreach ( $lists as $side => $items ) {
			$seen = array();
			foreach ( $items as $item ) {
				$key          = $key_of( $item );
				$seen[ $key ] = ( $seen[ $key ] ?? 0 ) + 1;

				$keyed[ $side ][ "$seen[$key] $key" ] = $item;
			}
		}
		return array_values( $this->by_key( $keyed[0], $keyed[1], $keyed[2], $combine ) );
	}

	/**
	 * The order is theirs unless I have changed it, which a file cannot. What only the other side has comes last.
	 *
	 * @param callable $combine Gets the three values and the key of each part that both sides changed, each in its own way.
	 */
	private function by_key( array $base, array $mine, array $theirs, callable $combine ): array {
		$is_reordered = array_keys( array_intersect_key( $mine, $base ) ) !== array_keys( array_intersect_key( $base, $mine ) );
		$merged       = array();
		foreach ( array_keys( $is_reordered && ! $this->is_import ? $mine + $theirs : $theirs + $mine ) as $key ) {
			$sides          = array( $base[ $key ] ?? null, $mine[ $key ] ?? null, $theirs[ $key ] ?? null );
			$merged[ $key ] = self::is_plain( ...$sides ) ? self::changed_side( ...$sides ) : $combine( $sides[0], $sides[1], $sides[2], $key );
		}
		return self::without_nulls( $merged );
	}

	/**
	 * @param mixed $base
	 * @param mixed $mine
	 * @param mixed $theirs
	 */
	private static function is_plain( $base, $mine, $theirs ): bool {
		return self::same( $base, $mine ) || self::same( $base, $theirs ) || self::same( $mine, $theirs );
	}

	/**
	 * @param mixed $base
	 * @param mixed $mine
	 * @param mixed $theirs
	 * @return mixed
	 */
	private static function changed_side( $base, $mine, $theirs ) {
		return self::same( $base, $mine ) || self::same( $mine, $theirs ) ? $theirs : $mine;
	}

	private static function without_nulls( array $values ): array {
		return array_filter( $values, static fn( $value ): bool => null !== $value );
	}

	/**
	 * The key follows from what is shown of theirs, so a choice never holds for words that came after it was made.
	 *
	 * @param mixed $mine
	 * @param mixed $theirs
	 * @return mixed
	 */
	private function clash( $mine, $theirs, callable $show ) {
		$clash = array(
			'entry'  => $this->id,
			'mine'   => $show( $mine ),
			'theirs' => $show( $theirs ),
		);
		$key   = md5( (string) wp_json_encode( array( $this->winner, $this->id, $clash['theirs'] ) ) );
		while ( isset( $this->clashes[ $key ] ) ) {
			$key = md5( $key );
		}
		$this->clashes[ $key ] = compact( 'key' ) + $clash;
		return self::MINE === ( $this->choices[ $key ] ?? $this->winner ) ? $mine : $theirs;
	}
}
