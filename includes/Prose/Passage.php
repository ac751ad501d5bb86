<?php

declare( strict_types=1 );

namespace EditorGuidelines\Prose;

use EditorGuidelines\Guidelines\Line;
use EditorGuidelines\Guidelines\Outline;
use Generator;

/**
 * A paragraph, a list item or a table's row, with what stands around it. All but `line` is marked; see Mentions.
 */
final class Passage {
	public const PARAGRAPH = 'paragraph';
	public const ITEM      = 'item';
	public const ROW       = 'row';

	/** Longer than any sentence that states a rule. It bounds the work of the patterns. */
	private const LONGEST = 3000;

	public string $kind = self::PARAGRAPH;

	/** As it was written. */
	public string $line = '';
	public string $text = '';

	/** @var list<string> The headings above it, nearest first, and last the entry's name. */
	public array $headings = array();

	/** Whether it comes straight after its heading. */
	public bool $is_first = false;

	/** The paragraph or item that introduces its list. */
	public string $lead = '';

	/** @var list<string> */
	public array $cells = array();

	/** @var list<string> */
	public array $header = array();

	/** Whether every item of its list or table starts with a capital, which then says nothing of the word. */
	public bool $is_capitalized = false;

	/**
	 * @return Generator<self> Code and quotations are left out: they are examples.
	 */
	public static function all_in( string $markdown, string $label ): Generator {
		$above = array( $label );
		foreach ( Outline::split( $markdown ) as $section ) {
			if ( $section['level'] ) {
				$above                      = array_filter( $above, static fn( int $level ): bool => $level < $section['level'], ARRAY_FILTER_USE_KEY );
				$above[ $section['level'] ] = Mentions::strip( Mentions::mark( mb_substr( $section['heading'], 0, self::LONGEST ) ) );
			}
			$passages = self::gather( $section['level'] ? (string) strstr( $section['text'], "\n" ) : $section['text'] );
			$listed   = array_filter( $passages, static fn( self $passage ): bool => self::PARAGRAPH !== $passage->kind );
			$capitals = count( $listed ) > 1 && array_all( $listed, static fn( self $passage ): bool => ! preg_match( '/^\P{L}*\p{Ll}/u', $passage->text ) );
			foreach ( $passages as $place => $passage ) {
				$passage->headings       = array_reverse( array_values( $above ) );
				$passage->is_first       = 0 === $place;
				$passage->is_capitalized = $capitals && self::PARAGRAPH !== $passage->kind;
				yield $passage;
			}
		}
	}

	/**
	 * @return list<self>
	 */
	private static function gather( string $markdown ): array {
		$passages = array();
		$open     = null;
		$header   = array();
		$leads    = array();
		$lines    = iterator_to_array( Line::all_in( $markdown ), false );
		foreach ( $lines as $number => $written ) {
			$line = $written->as_meant();
			if ( Line::FENCE === $line->kind ) {
				break;
			} elseif ( in_array( $line->kind, array( Line::BLANK, Line::CODE, Line::QUOTE ), true ) ) {
				list( $open, $header ) = array( null, array() );
			} elseif ( str_contains( $line->raw, '|' ) && ( $lines[ $number + 1 ] ?? new Line( '' ) )->is_table_rule() ) {
				$header = self::cells( $line );
			} elseif ( $header && str_contains( $line->raw, '|' ) ) {
				if ( ! $line->is_table_rule() ) {
					$row         = self::start( self::ROW, $line );
					$row->cells  = self::cells( $line );
					$row->header = $header;
					$passages[]  = $row;
				}
			} elseif ( $open && Line::ITEM !== $line->kind && self::runs_on( $open->line, $line->raw ) ) {
				$open->line .= ' ' . $line->text();
			} else {
				$open       = self::start( Line::ITEM === $line->kind ? self::ITEM : self::PARAGRAPH, $line );
				$depth      = self::ITEM === $open->kind ? 1 + $line->indent : 0;
				$leads      = array_filter( $leads, static fn( int $other ): bool => $other < $depth, ARRAY_FILTER_USE_KEY );
				$open->lead = $leads ? Mentions::mark( mb_substr( end( $leads )->line, -self::LONGEST ) ) : '';
				$passages[] = $open;

				$leads[ $depth ] = $open;
			}
		}
		foreach ( $passages as $passage ) {
			$passage->text = Mentions::mark( mb_substr( $passage->line, 0, self::LONGEST ) );
		}
		return $passages;
	}

	private static function start( string $kind, Line $line ): self {
		$passage       = new self();
		$passage->kind = $kind;
		$passage->line = Line::ITEM === $line->kind ? (string) preg_replace( '/^\s*(?:\[[ x]\] +)?/u', '', $line->content() ) : $line->text();
		return $passage;
	}

	/**
	 * Whether a line carries on a wrapped sentence, or explains the bold word above it. People also write one rule to a line.
	 */
	private static function runs_on( string $before, string $line ): bool {
		return preg_match( '/^(?:\*\*|__)[^*_]+(?:\*\*|__)$/', $before ) || preg_match( '/^ +\S|^\W*Instead\b|\binstead\W*$/', $line )
			|| ( preg_match( '/[^.!?:)][*_"”]*$/u', $before ) && ! preg_match( '/→|->|, not |[.!?][*_"”]*$/u', $before ) && preg_match( '/^\P{L}*\p{Ll}/u', $line ) && ( strlen( $before ) > 30 || preg_match( '/^\P{L}*\p{Lu}/u', $before ) ) );
	}

	/**
	 * @return list<string>
	 */
	private static function cells( Line $line ): array {
		return array_map( array( Mentions::class, 'mark' ), ( new Line( mb_substr( $line->raw, 0, self::LONGEST ) ) )->cells() );
	}
}
