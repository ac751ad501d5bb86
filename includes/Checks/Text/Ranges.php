<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * Finds the ranges at a place without reading them all, as a long paragraph has thousands of both. Mirrors src/checks/text/ranges.ts.
 *
 * @template T of array
 */
final class Ranges {
	/** @var list<T> By start. They are read as a tree, with the middle one of each stretch above the rest. */
	private array $ranges;

	/** @var array<int, int> For each, the furthest end in its stretch. */
	private array $reach = array();

	/**
	 * @param array<T> $ranges Each begins with its start and its end.
	 */
	public function __construct( array $ranges ) {
		$ranges = array_values( $ranges );
		if ( count( $ranges ) > 1 ) {
			$starts = array_column( $ranges, 0 );
			// The number keeps the sort stable.
			$numbers = array_keys( $ranges );
			array_multisort( $starts, $numbers, $ranges );
		}
		$this->ranges = $ranges;
		$this->measure( 0, count( $ranges ) );
	}

	public function is_empty(): bool {
		return ! $this->ranges;
	}

	/**
	 * @return list<T> By start.
	 */
	public function overlapping( int $start, int $end ): array {
		return $this->search( 0, count( $this->ranges ), $start, $end );
	}

	/**
	 * @param string $sign One byte, for each byte of the text that a range covers.
	 */
	public function cover( string $text, string $sign ): string {
		$covered = '';
		foreach ( $this->ranges as list( $start, $end ) ) {
			$covered .= substr( $text, strlen( $covered ), max( 0, $start - strlen( $covered ) ) );
			$covered .= str_repeat( $sign, max( 0, $end - strlen( $covered ) ) );
		}
		return $covered . substr( $text, strlen( $covered ) );
	}

	private function measure( int $low, int $high ): int {
		if ( $low >= $high ) {
			return -1;
		}
		$middle = ( $low + $high ) >> 1;

		$this->reach[ $middle ] = max( $this->ranges[ $middle ][1], $this->measure( $low, $middle ), $this->measure( $middle + 1, $high ) );
		return $this->reach[ $middle ];
	}

	/**
	 * @return list<T>
	 */
	private function search( int $low, int $high, int $start, int $end ): array {
		$middle = ( $low + $high ) >> 1;
		if ( $low >= $high || $this->reach[ $middle ] <= $start || $this->ranges[ $low ][0] >= $end ) {
			return array();
		}
		list( $from, $to ) = $this->ranges[ $middle ];

		$own = $from < $end && $to > $start ? array( $this->ranges[ $middle ] ) : array();
		return array_merge( $this->search( $low, $middle, $start, $end ), $own, $this->search( $middle + 1, $high, $start, $end ) );
	}
}
