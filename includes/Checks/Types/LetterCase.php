<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Quoted;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Capitals;
use EditorGuidelines\Checks\Text\Edits;
use EditorGuidelines\Checks\Text\Line;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\Ranges;
use EditorGuidelines\Checks\Text\Words;

/**
 * A heading or label in the other style of capitals. `case` is a reserved word, hence the name.
 */
final class LetterCase extends Rule {
	/** Anything longer is no heading. */
	private const MAX_WORDS = 60;

	public function find( Subject $subject ): iterable {
		foreach ( $subject->markup->runs as $number => $run ) {
			if ( Line::count_words( $run->prose ) > self::MAX_WORDS ) {
				continue;
			}
			$capitals = new Capitals( Line::words_of( $this->without_names( $subject, $number ) ), $subject->spellings );
			$fault    = 'title' === $this->check['style'] ? $capitals->judge_title_case() : $capitals->judge_sentence_case();
			// Under a category it also meets cells, captions and bylines, which are often only a name.
			$is_heading = $this->block() || in_array( $subject->name, array( null, 'core/freeform' ), true ) || Pcre::match( '/^h[1-6]$/', $run->tag );
			if ( ! $fault || ( $fault['is_doubtful'] && ! $is_heading ) ) {
				continue;
			}
			$hit              = Hit::on_run( $subject, $number, $this->describe() );
			$hit->is_doubtful = $fault['is_doubtful'];
			if ( $fault['wrong'] ) {
				foreach ( $fault['wrong'] as $word ) {
					$hit->changes[] = array( $word->start, $word->start + 1, $word->is_capital ? strtolower( $word->text[0] ) : strtoupper( $word->text[0] ) );
				}
				$hit->replacement = Words::visible( Edits::apply( $run->text, $hit->changes ) );
			}
			yield $hit;
		}
	}

	/**
	 * A listed name, a quotation or the title of a work has its own capitals. A quotation that is the whole line is left to the engine.
	 */
	private function without_names( Subject $subject, int $run ): string {
		$prose   = $subject->markup->runs[ $run ]->prose;
		$is_part = static fn( array $range ): bool => $range[0] || ! Words::is_blank( (string) substr( $prose, $range[1] ) );
		$parts   = array_filter( Quoted::ranges( $subject, $run ), $is_part );
		return ( new Ranges( array_merge( $parts, $this->exceptions()->phrases_in( $prose ) ) ) )->cover( $prose, Words::MASK );
	}
}
