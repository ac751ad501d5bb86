<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Text\Edits;
use EditorGuidelines\Checks\Text\Element;
use EditorGuidelines\Checks\Text\Ranges;

/**
 * Applies replacements to a post's stored text. Every other byte stays as it is.
 */
final class Fixer {
	/**
	 * @param string        $stored   The field that the subject is stored in.
	 * @param list<Finding> $findings In order of position.
	 */
	public static function plan( Subject $subject, string $stored, array $findings ): void {
		$last   = null;
		$copies = array_any( $subject->markup->runs, static fn( Text\Run $run ): bool => (bool) $run->pieces ) ? self::copies( $subject ) : array();
		// A line's capitals wait until its words have been replaced.
		$reworded = array();
		foreach ( array_column( $findings, 'hit' ) as $hit ) {
			if ( ! $hit->changes && null !== $hit->replacement && ! $hit->is_quoted ) {
				$reworded[ $hit->run ][] = array( $hit->start, $hit->end );
			}
		}
		$reworded = array_map( static fn( array $ranges ): Ranges => new Ranges( $ranges ), $reworded );
		foreach ( $findings as $finding ) {
			$hit = $finding->hit;
			$run = $subject->markup->runs[ $hit->run ] ?? null;

			$is_fixable = null !== $hit->replacement && ! $hit->is_quoted && $run && $run->pieces;
			if ( ! $is_fixable || ( ! $subject->source->is_value( $run->pieces[0][2] ) && self::is_copied( $copies, $run->text, $hit->text ) ) ) {
				continue;
			}
			$changes = $hit->text_changes();
			$waits   = $hit->changes && isset( $reworded[ $hit->run ] ) && $reworded[ $hit->run ]->overlapping( $hit->start, $hit->end );
			if ( ! $changes || $waits || ( $last && $last->run === $hit->run && $last->end > $changes[0][0] ) ) {
				continue;
			}
			$last  = $hit;
			$parts = array_map( static fn( array $change ): array => Edits::replace( $run, ...$change ), $changes );
			$edits = array_map( static fn( array $edit ): ?array => $subject->source->store( $edit, $stored ), array_merge( ...$parts ) );

			$finding->edits = in_array( array(), $parts, true ) || in_array( null, $edits, true ) ? array() : $edits;
		}
	}

	/**
	 * @param array<string, string> $post
	 * @param list<Finding>         $findings From a check of that post for fixing.
	 * @return array<string, string>
	 */
	public static function apply( array $post, array $findings ): array {
		$edits = array();
		foreach ( $findings as $finding ) {
			foreach ( $finding->edits as $edit ) {
				// Core shows the text of a block that is never closed twice.
				$edits[ $finding->field ?? 'content' ][ "$edit[0] $edit[1]" ] ??= $edit;
			}
		}
		foreach ( $edits as $field => $ranges ) {
			sort( $ranges );
			$post[ $field ] = Edits::apply( $post[ $field ], $ranges );
		}
		return $post;
	}

	/**
	 * Some blocks save a text twice: in their comment or in a label too. Changing one copy would make the block invalid.
	 *
	 * @param string[] $copies
	 */
	private static function is_copied( array $copies, string $run, string $found ): bool {
		return array_any( $copies, static fn( string $copy ): bool => str_contains( $copy, $found ) && str_contains( Text\Words::visible( $run ), $copy ) );
	}

	/**
	 * @return string[] The texts in the block's comment and labels.
	 */
	private static function copies( Subject $subject ): array {
		$copies = array_map( static fn( Element $element ): ?string => $element->attribute( 'aria-label' ), $subject->markup->elements );
		$values = array_diff_key( $subject->attributes, array( 'metadata' => true ) );
		array_walk_recursive(
			$values,
			static function ( $value ) use ( &$copies ): void {
				Text\Markup::read(
					is_string( $value ) ? $value : '',
					static function ( Text\Markup $markup ) use ( &$copies ): void {
						array_push( $copies, ...array_column( $markup->runs, 'text' ) );
					}
				);
			}
		);
		return array_map( array( Text\Words::class, 'visible' ), array_filter( $copies ) );
	}
}
