<?php

declare( strict_types=1 );

namespace EditorGuidelines\Manage;

use EditorGuidelines\Guidelines\Categories;
use EditorGuidelines\Guidelines\Document;

/**
 * The draft, with what has been published since each entry was drafted. Where the two clash, it has the draft's side.
 */
final class MergedDraft {
	/** @var array<string, array|null> The entries that would change. */
	public array $changes = array();

	/** @var array<string, list<array>> By entry, for those that have any. */
	public array $clashes = array();

	/** @var array<string, array|null> What each entry with a clash was drafted from. */
	public array $bases = array();

	public function __construct( Document $document ) {
		$by_version = array();
		foreach ( array_keys( $document->draft->changes ) as $id ) {
			$version = $document->draft->bases[ $id ] ?? 0;
			if ( $document->changed_since( $version, array( $id ) ) ) {
				$by_version[ $version ][] = $id;
			}
		}

		$changes = $document->draft->changes;
		foreach ( $by_version as $version => $ids ) {
			$then = History::entries_at( $document->id, $version );
			foreach ( $ids as $id ) {
				$merge          = new Merge( Merge::MINE );
				$drafted        = $changes[ $id ] ?? ( Categories::is_registered( $id ) ? array() : null );
				$changes[ $id ] = $merge->entry( $id, $then[ $id ] ?? null, $drafted, $document->entries[ $id ] ?? null );
				if ( $merge->clashes ) {
					$this->clashes[ $id ] = array_values( $merge->clashes );
					$this->bases[ $id ]   = $then[ $id ] ?? null;
				}
			}
		}
		$differs       = static fn( ?array $entry, string $id ): bool => ! Merge::same( $entry, $document->entries[ $id ] ?? null );
		$this->changes = array_filter( $changes, $differs, ARRAY_FILTER_USE_BOTH );
	}

	public function has( string $id ): bool {
		return array_key_exists( $id, $this->changes );
	}
}
