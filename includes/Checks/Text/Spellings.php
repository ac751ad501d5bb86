<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Input\Memory;

/**
 * How a post's running text spells its words, which tells names from other words. Mirrors src/checks/text/spellings.ts.
 */
final class Spellings {
	public const ENGLISH = ' english';
	public const FOREIGN = ' foreign';

	/** In one paragraph. The server could not hold any number. */
	private const MAX_WORDS = 5000;

	/** @var iterable<Subject> */
	private iterable $unread;

	/** @var array<string, int> */
	private array $counts = array();

	/**
	 * @param iterable<Subject> $subjects They are read only if a line needs it.
	 */
	public function __construct( iterable $subjects ) {
		$this->unread = $subjects;
	}

	/**
	 * How many paragraphs have a word in lower case ("forest"), with a capital inside a sentence ("Forest"), or two words
	 * with capitals ("Open Forest"). It also counts the small words of ENGLISH, and of FOREIGN languages.
	 */
	public function count( string $spelling ): int {
		$subjects     = $this->unread;
		$this->unread = array();
		foreach ( $subjects as $subject ) {
			$subject->read(
				false,
				function () use ( $subject ): void {
					foreach ( $subject->markup->runs as $run ) {
						$this->add( $run );
					}
				}
			);
		}
		return $this->counts[ $spelling ] ?? 0;
	}

	/**
	 * Each spelling once. A heading in Title Case proves nothing, so its capitals do not count.
	 */
	private function add( Run $run ): void {
		$words      = Line::count_words( $run->prose ) > self::MAX_WORDS ? array() : Line::words_of( $run->prose );
		$is_running = Line::is_running_text( $words );
		$found      = array();
		foreach ( $words as $at => $word ) {
			if ( $word->key && ! $word->is_capital ) {
				$found[ $word->key ] = true;
				if ( Words::is_listed( 'english', $word->key ) ) {
					$found[ self::ENGLISH ] = true;
				} elseif ( Words::is_listed( 'foreign', $word->key ) ) {
					$found[ self::FOREIGN ] = true;
				}
			} elseif ( $word->key && ! $word->is_first && $is_running ) {
				$found[ ucfirst( $word->key ) ] = true;

				$last = $words[ $at - 1 ];
				if ( $word->is_joined && $last->is_capital && $last->key ) {
					$found[ ucwords( "$last->key $word->key" ) ] = true;
				}
			}
		}
		foreach ( array_keys( $found ) as $spelling ) {
			$this->counts[ $spelling ] = ( $this->counts[ $spelling ] ?? 0 ) + 1;
		}
		if ( count( $this->counts ) > self::MAX_WORDS ) {
			Memory::assert_room_for_content();
		}
	}
}
