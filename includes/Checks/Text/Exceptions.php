<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * A check's `exceptions`: expressions for words that are right as they are. Mirrors src/checks/text/exceptions.ts.
 */
final class Exceptions {

	/** So many are joined, as a vocabulary may have thousands. */
	private const JOINED = 10;

	/** @var list<string> */
	public array $all;

	/** @var list<string> */
	public array $phrases;

	/** @var array{0: string, 1: Ranges<array{int, int}>}|null The last text that was asked about, and where the phrases are in it. */
	private ?array $last = null;

	/**
	 * @param list<string> $sources
	 */
	public function __construct( array $sources ) {
		$this->all     = self::join( $sources );
		$this->phrases = self::join( array_filter( $sources, static fn( string $source ): bool => Pcre::match( '/ |\\\\s/', $source ) ) );
	}

	/**
	 * Whether a part of a text holds an exception, or lies in one that is a phrase.
	 */
	public function cover( string $text, int $start, int $end ): bool {
		$found = substr( $text, $start, $end - $start );
		return array_any( $this->all, static fn( string $source ): bool => (bool) Expression::compile( $source, true )->matches( $found ) )
			|| ( $this->phrases && $this->is_in_phrase( $text, $start, $end ) );
	}

	private function is_in_phrase( string $text, int $start, int $end ): bool {
		if ( ! $this->last || $text !== $this->last[0] ) {
			$matches    = array_merge( ...array_map( static fn( string $source ): array => Expression::compile( $source, false )->matches( $text ), $this->phrases ) );
			$this->last = array( $text, new Ranges( array_map( static fn( array $phrase ): array => array( $phrase['start'], $phrase['end'] ), $matches ) ) );
		}
		return array_any( $this->last[1]->overlapping( $start - 1, $end + 1 ), static fn( array $phrase ): bool => $phrase[0] <= $start && $end <= $phrase[1] );
	}

	/**
	 * @param string[] $sources
	 * @return list<string>
	 */
	private static function join( array $sources ): array {
		return array_map( static fn( array $some ): string => '\b(?:(?:' . implode( ')|(?:', $some ) . '))\b', array_chunk( $sources, self::JOINED ) );
	}
}
