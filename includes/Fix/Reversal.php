<?php

declare( strict_types=1 );

namespace EditorGuidelines\Fix;

use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Text\Edits;

/**
 * What it takes to undo the fixes to one post. It needs no revision, and holds only the bytes that were replaced.
 */
final class Reversal {
	/** @var array<string, array{before: string, after: string, edits: list<array{int, int, string}>}> By field: two hashes, and the edits that undo. */
	public array $fields;

	public function __construct( array $fields ) {
		$this->fields = $fields;
	}

	/**
	 * @param array<string, string> $before
	 * @param array<string, string> $after
	 * @param Finding[]             $findings Those that were fixed.
	 */
	public static function between( array $before, array $after, array $findings ): self {
		$made = array();
		foreach ( $findings as $finding ) {
			foreach ( $finding->edits as $edit ) {
				$made[ $finding->field ?? 'content' ][] = $edit;
			}
		}
		$fields = array();
		foreach ( $before as $field => $text ) {
			$edits            = self::invert( $text, $made[ $field ] ?? array() );
			$fields[ $field ] = array(
				'before' => md5( $text ),
				'after'  => md5( $after[ $field ] ),
				// Edits that overlap have no inverse, so then the whole text is kept.
				'edits'  => Edits::apply( $after[ $field ], $edits ) === $text ? $edits : array( array( 0, strlen( $after[ $field ] ), $text ) ),
			);
		}
		return new self( $fields );
	}

	/**
	 * A request may have died before the save, or between the post's row and its footnotes, so each field is judged alone.
	 *
	 * @param array<string, string> $texts The post's, now.
	 * @return array<string, string>|null As they were, or null if someone has edited them since.
	 */
	public function apply( array $texts ): ?array {
		foreach ( $this->fields as $field => $record ) {
			$hash = md5( $texts[ $field ] );
			if ( $hash === $record['after'] ) {
				$texts[ $field ] = Edits::apply( $texts[ $field ], $record['edits'] );
			} elseif ( $hash !== $record['before'] ) {
				return null;
			}
		}
		return $texts;
	}

	/**
	 * @param array<string, string> $texts
	 */
	public function has_work_in( array $texts ): bool {
		return ( $this->apply( $texts ) ?? $texts ) !== $texts;
	}

	/**
	 * @param array<string, string> $texts
	 */
	public function is_saved_in( array $texts ): bool {
		return array_all( $this->fields, static fn( array $record, string $field ): bool => md5( $texts[ $field ] ) === $record['after'] );
	}

	/**
	 * @param string $hash A Plan's.
	 */
	public function starts_from( string $hash ): bool {
		return md5( implode( '', array_column( $this->fields, 'before' ) ) ) === $hash;
	}

	/**
	 * @param list<array{0: int, 1: int, 2: string}> $edits
	 * @return list<array{0: int, 1: int, 2: string}>
	 */
	private static function invert( string $text, array $edits ): array {
		sort( $edits );
		$inverse = array();
		$shift   = 0;
		foreach ( $edits as list( $from, $to, $words ) ) {
			$inverse[] = array( $from + $shift, $from + $shift + strlen( $words ), (string) substr( $text, $from, $to - $from ) );
			$shift    += strlen( $words ) - ( $to - $from );
		}
		return $inverse;
	}
}
