<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Text\Corpus;
use EditorGuidelines\Checks\Text\Expressions\Unfinished;
use EditorGuidelines\Checks\Text\TextParts;
use EditorGuidelines\Input\Problem;

/**
 * Subjects that are examined together, so that a rule can pass over at once all those that have nothing for it.
 */
final class Batch {
	private const MOST_SUBJECTS = 512;
	private const MOST_BYTES    = 262144;

	/** @var array<int, Subject> By place. */
	public array $subjects = array();

	/** @var array<string, array{0: Corpus, 1: list<int>}> By scope: its texts, and the place of each. */
	private array $scopes = array();

	private int $bytes = 0;

	/**
	 * @return bool Whether it has to be examined now. The next part of a subject takes the place of this one.
	 */
	public function add( int $place, Subject $subject ): bool {
		$this->subjects[ $place ] = $subject;
		$size                     = strlen( $subject->source->html );
		// Of a huge block, only the text of the part in hand is read.
		$this->bytes += $size > self::MOST_BYTES ? array_sum( array_map( 'strlen', array_column( $subject->markup->runs, 'prose' ) ) ) : $size;
		return ! $subject->markup->is_last || max( $size, $this->bytes ) > self::MOST_BYTES || count( $this->subjects ) >= self::MOST_SUBJECTS;
	}

	/**
	 * @return array<int, Subject> By place, those that a rule has to look at.
	 */
	public function for_rule( Rule $rule ): array {
		// The vocabulary of a huge block would not fit in memory.
		if ( $this->bytes > 2 * self::MOST_BYTES ) {
			return $this->subjects;
		}
		try {
			$chosen = CheckTypes::contain( $rule, fn(): array => $rule->sift( $this ) );
		} catch ( Unfinished | Problem $error ) {
			// It will fail again on the subject that is the cause, and is dealt with there.
			$chosen = null;
		}
		foreach ( null === $chosen ? $this->subjects : array() as $subject ) {
			unset( $subject->notes[ spl_object_id( $rule ) ][ Rule::SIFTED ] );
		}
		return $chosen ?? $this->subjects;
	}

	/**
	 * @param callable(Corpus): array<int, mixed> $choose Gets the texts in a scope, and gives some of them by their keys.
	 * @param list<string>                        $scope
	 * @return array<int, Subject> By place, those that have such a text.
	 */
	public function where( callable $choose, array $scope = array() ): array {
		list( $corpus, $places ) = $this->scopes[ implode( ',', $scope ) ] ??= $this->read( $scope );

		$chosen = array();
		foreach ( array_keys( $choose( $corpus ) ) as $number ) {
			$chosen[ $places[ $number ] ] = $this->subjects[ $places[ $number ] ];
		}
		return $chosen;
	}

	/**
	 * @param list<string> $scope
	 * @return array{0: Corpus, 1: list<int>}
	 */
	private function read( array $scope ): array {
		$texts  = array();
		$places = array();
		foreach ( $this->subjects as $place => $subject ) {
			foreach ( TextParts::stretches( $subject, $scope ) as list( , , $text ) ) {
				$texts[]  = $text;
				$places[] = $place;
			}
		}
		return array( new Corpus( $texts ), $places );
	}
}
