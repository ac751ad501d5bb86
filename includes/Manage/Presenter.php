<?php

declare( strict_types=1 );

namespace EditorGuidelines\Manage;

use EditorGuidelines\Guidelines\Document;
use EditorGuidelines\Guidelines\Entries;

/**
 * The document as clients get it, over REST or with the page.
 */
final class Presenter {
	public static function nothing(): array {
		return array(
			'id'                   => 0,
			'status'               => 'draft',
			'guideline_categories' => new \stdClass(),
		);
	}

	public static function document( ?Document $document ): array {
		if ( ! $document || ! $document->id ) {
			return self::nothing();
		}
		return array(
			'id'                   => $document->id,
			'status'               => $document->status,
			'version'              => $document->version,
			'change_note'          => $document->note,
			'guideline_categories' => Entries::present( $document->entries ),
		)
			+ self::event( $document, 'created', 'author', 'date' )
			+ self::event( $document, 'modified', 'modified_by', 'modified' )
			+ self::event( $document, 'published', 'published_by', 'published' );
	}

	/**
	 * The document as it is, and what the draft would change in it.
	 */
	public static function draft( ?Document $document ): array {
		$document ??= new Document();
		$draft      = $document->draft;
		$ids        = array_keys( $draft->changes );
		return array(
			'id'                   => $document->id,
			'status'               => 'draft',
			'version'              => $document->version,
			'draft_version'        => $draft->version,
			'changes'              => $ids,
			'outdated'             => array_values( array_filter( $ids, array( $document, 'is_draft_outdated' ) ) ),
			'guideline_categories' => Entries::present( Entries::overlay( $document->entries, $draft->changes ) ),
		);
	}

	/**
	 * The same, with what has been published since merged into the draft. Only an entry that clashes is outdated.
	 */
	public static function merged_draft( Document $document ): array {
		$merged = new MergedDraft( $document );
		return array_merge(
			self::draft( $document ),
			array(
				'changes'              => array_keys( $merged->changes ),
				'outdated'             => array_keys( $merged->clashes ),
				'guideline_categories' => Entries::present( Entries::overlay( $document->entries, $merged->changes ) ),
				'own'                  => array_values( array_intersect( $document->draft->own(), array_keys( $merged->changes ) ) ),
				'clashes'              => array_merge( array(), ...array_values( $merged->clashes ) ),
				'drafted_from'         => (object) $merged->bases,
			)
		);
	}

	/**
	 * @return array The user, and the time in the site's zone and in GMT. All null if it has not happened.
	 */
	public static function event( Document $document, string $event, string $who, string $when ): array {
		$at = $document->events[ $event ]['at'] ?? null;
		return array(
			$who          => $document->events[ $event ]['by'] ?? null,
			$when         => $at ? get_date_from_gmt( $at, 'Y-m-d\TH:i:s' ) : null,
			"{$when}_gmt" => $at ? strtr( $at, ' ', 'T' ) : null,
		);
	}
}
