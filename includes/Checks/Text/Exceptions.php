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
			|| array_any( $this->phrases, static fn( string $source ): bool => array_any( Expression::compile( $source, false )->matches( $text ), static fn( array $phrase ): bool => $phrase['start'] <= $start && $end <= $phrase['end'] ) );
	}

	/**
	 * @param string[] $sources
	 * @return list<string>
	 */
	private static function join( array $sources ): array {
		return array_map( static fn( array $some ): string => '\b(?:(?:' . implode( ')|(?:', $some ) . '))\b', array_chunk( $sources, self::JOINED ) );
	}
}
