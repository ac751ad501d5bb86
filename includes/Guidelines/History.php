<?php

declare( strict_types=1 );

namespace EditorGuidelines\Guidelines;

use EditorGuidelines\Revisions;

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
				'post_title'   => 'Editor Guidelines',
				// As for the document itself, so that no version goes with a deleted user.
				'post_author'  => '0',
				'post_content' => $version->encode(),
			)
		);
	}

	public static function read( int $document_id, int $revision_id ): Document {
		return Document::decode( $document_id, Revisions::get( $document_id, $revision_id )->post_content );
	}
}
