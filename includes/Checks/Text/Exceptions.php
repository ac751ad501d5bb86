<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

use EditorGuidelines\Checks\Declarations;

/**
 * What a check leaves alone: the phrases in its `except`, and the expressions in its `exceptions`. Mirrors src/checks/text/exceptions.ts.
 */
final class Exceptions {

	/** So many are joined, as a vocabulary may have thousands. */
	private const JOINED = 10;

	/** @var list<string> */
	public array $expressions;

	/** @var list<string> The expressions that span words. */
	private array $spanning;

	private ?TermIndex $phrases;

	/** The last text that was asked about, and where the phrases and those expressions are in it. */
	private ?string $text = null;

	/** @var Ranges<array>|null */
	private ?Ranges $in_phrases = null;

	/** @var Ranges<array{int, int}>|null */
	private ?Ranges $in_spanning = null;

	public function __construct( array $check ) {
		// A field that the type lacks is stored as it came, and means nothing.
		$check   = array_intersect_key( $check, array_column( Declarations::of( $check['type'] )['fields'] ?? array(), null, 'name' ) );
		$sources = $check['exceptions'] ?? array();

		$this->expressions = self::join( $sources );
		$this->spanning    = self::join( array_filter( $sources, static fn( string $source ): bool => Pcre::match( '/ |\\\\s/', $source ) ) );
		$this->phrases     = empty( $check['except'] ) ? null : TermIndex::of_phrases( $check['except'] );
	}

	/**
	 * @return list<array> Where each phrase starts and ends.
	 */
	public function phrases_in( string $text ): array {
		return $this->phrases ? iterator_to_array( $this->phrases->search( $text ), false ) : array();
	}

	/**
	 * Whether a part of a text touches a phrase, holds a match of an expression, or lies in one that spans words.
	 */
	public function cover( string $text, int $start, int $end ): bool {
		if ( ! $this->phrases && ! $this->expressions ) {
			return false;
		}
		if ( $text !== $this->text ) {
			list( $this->text, $this->in_phrases, $this->in_spanning ) = array( $text, null, null );
		}
		$this->in_phrases ??= new Ranges( $this->phrases_in( $text ) );
		if ( $this->in_phrases->overlapping( $start, $end ) ) {
			return true;
		}
		$part = substr( $text, $start, $end - $start );
		if ( array_any( $this->expressions, static fn( string $source ): bool => (bool) Expression::compile( $source, true )->matches( $part ) ) ) {
			return true;
		}
		$this->in_spanning ??= new Ranges( $this->spanning_in( $text ) );
		$near                = $this->in_spanning->overlapping( $start - 1, $end + 1 );
		return array_any( $near, static fn( array $range ): bool => $range[0] <= $start && $end <= $range[1] );
	}

	/**
	 * @return list<array{int, int}>
	 */
	private function spanning_in( string $text ): array {
		$matches = array_map( static fn( string $source ): array => Expression::compile( $source, false )->matches( $text ), $this->spanning );
		return array_map( static fn( array $found ): array => array( $found['start'], $found['end'] ), array_merge( array(), ...$matches ) );
	}

	/**
	 * @param string[] $sources
	 * @return list<string>
	 */
	private static function join( array $sources ): array {
		return array_map( static fn( array $some ): string => '\b(?:(?:' . implode( ')|(?:', $some ) . '))\b', array_chunk( $sources, self::JOINED ) );
	}
}
