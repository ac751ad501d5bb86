<?php

declare( strict_types=1 );

namespace EditorGuidelines\Manage;

use EditorGuidelines\Database\Revisions;
use EditorGuidelines\Guidelines\Document;
use EditorGuidelines\Guidelines\Draft;
use EditorGuidelines\Input\Problem;

/**
 * The earlier versions of the guidelines.
 */
final class History {
	public static function record( Document $document ): void {
		$version        = clone $document;
		$version->draft = new Draft();
		Revisions::record(
			$document->id,
			$document->version,
			array(
				// As for the document itself, so that no version goes with a deleted user.
				'post_author'  => '0',
				'post_content' => $version->encode(),
			)
		);
	}

	public static function read( int $document_id, int $revision_id ): Document {
		return Document::decode( $document_id, Revisions::get( $document_id, $revision_id )->post_content );
	}

	/**
	 * @return array<string, array> None if that version is gone or cannot be read, which makes a merge keep more and ask more.
	 */
	public static function entries_at( int $document_id, int $version ): array {
		$revision_id = Revisions::find( $document_id, $version );
		try {
			return $revision_id ? self::read( $document_id, $revision_id )->entries : array();
		} catch ( Problem $unreadable ) {
			return array();
		}
	}

	/**
	 * For a list of versions. The entries are nearly all of a version's JSON, and are cut out unread.
	 */
	public static function read_without_entries( int $document_id, int $revision_id ): Document {
		$json = Revisions::get( $document_id, $revision_id )->post_content;
		// No text can hold these, since its quotation marks are escaped. The last before the draft is the document's own.
		$start = strpos( $json, ',"guideline_categories":' );
		$draft = strrpos( $json, ',"draft":{' );
		$head  = substr( $json, 0, (int) $draft );
		$end   = max( strrpos( $head, ',"changed":{' ), strrpos( $head, ',"changed":[' ) );
		try {
			return Document::decode( $document_id, substr( $json, 0, (int) $start ) . ',"guideline_categories":{}' . substr( $json, (int) $end ) );
		} catch ( Problem $laid_out_otherwise ) {
			return Document::decode( $document_id, $json );
		}
	}

	public static function newest_readable( int $document_id ): ?Document {
		foreach ( Revisions::ids( $document_id ) as $revision_id ) {
			try {
				return self::read( $document_id, $revision_id );
			} catch ( Problem $unreadable ) {
				continue;
			}
		}
		return null;
	}

	/**
	 * Keeps a damaged text as a revision that has no version, and so is not listed.
	 */
	public static function set_aside( int $document_id, string $text ): void {
		Revisions::record(
			$document_id,
			0,
			array(
				'post_title'   => 'Editor Guidelines (damaged)',
				'post_author'  => '0',
				'post_content' => $text,
			)
		);
	}

	/**
	 * Versions have most of their terms in common. Keeping each once lets a page of them fit in memory.
	 *
	 * @param array<string, array> $entries
	 * @param array                $known   The terms of the versions before, to which these are added.
	 * @return array<string, array> The same entries.
	 */
	public static function share_terms( array $entries, array &$known ): array {
		foreach ( $entries as $id => $entry ) {
			foreach ( $entry['checks'] ?? array() as $index => $check ) {
				foreach ( 'terms' === $check['type'] ? $check['terms'] : array() as $place => $term ) {
					$entries[ $id ]['checks'][ $index ]['terms'][ $place ] = $known[ md5( (string) wp_json_encode( $term ), true ) ] ??= $term;
				}
			}
		}
		return $entries;
	}
}
