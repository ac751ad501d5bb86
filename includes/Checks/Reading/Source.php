<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Reading;

/**
 * The markup that is checked for one block, put together from the places where its text is stored. Mirrors src/checks/source.ts.
 */
final class Source {
	public string $html;

	/**
	 * What a fix may change: a range of the markup, and its offset in the field. With keys, the offset is of some JSON, and they lead to a string in it.
	 *
	 * @var list<array{int, int, int, list<string>|null}>
	 */
	private array $regions = array();

	/**
	 * @param array<int, int> $spans Where each part of the markup is in its field. None for markup that is stored elsewhere.
	 */
	public function __construct( string $html, array $spans = array() ) {
		$this->html = $html;
		$starts     = array_keys( $spans );
		foreach ( $starts as $number => $from ) {
			$this->regions[] = array( $from, $starts[ $number + 1 ] ?? strlen( $html ), $spans[ $from ], null );
		}
	}

	/**
	 * Puts a value that is stored in JSON in place of a range. Only for a range after every region so far, or with none.
	 *
	 * @param int|null     $at   Where the JSON starts in the field, or just before. Null if it is stored elsewhere.
	 * @param list<string> $keys
	 */
	public function put( int $from, int $to, string $value, ?int $at, array $keys ): void {
		$this->html = substr_replace( $this->html, $value, $from, $to - $from );
		if ( null !== $at ) {
			$this->regions[] = array( $from, $from + strlen( $value ), $at, $keys );
		}
	}

	/**
	 * Adds a value as a paragraph of its own.
	 *
	 * @param list<string> $keys
	 */
	public function add( string $value, ?int $at, array $keys ): void {
		$this->html .= '<div>';
		$this->put( strlen( $this->html ), strlen( $this->html ), $value, $at, $keys );
		$this->html .= '</div>';
	}

	/**
	 * @param array{0: int, 1: int, 2: string} $edit Of this markup.
	 * @return array{0: int, 1: int, 2: string}|null The same edit of the field. Null if it is not all in one place there.
	 */
	public function store( array $edit, string $field ): ?array {
		list( $from, $to, $text ) = $edit;
		foreach ( array_reverse( $this->regions ) as list( $start, $end, $at, $keys ) ) {
			if ( $start <= $from && $to <= $end ) {
				$inside = array( $from - $start, $to - $start, $text );
				return null === $keys ? array( $at + $inside[0], $at + $inside[1], $text ) : Json::edit( $field, $at, $keys, $inside );
			}
		}
		return null;
	}

	/**
	 * Whether an offset is in a value, and not in the block's own markup.
	 */
	public function is_value( int $offset ): bool {
		return array_any( $this->regions, static fn( array $region ): bool => $region[3] && $region[0] <= $offset && $offset <= $region[1] );
	}
}
