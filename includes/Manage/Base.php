<?php

declare( strict_types=1 );

namespace EditorGuidelines\Manage;

use EditorGuidelines\Guidelines\Document;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Input\Problem;

/**
 * The versions that a writer last saw. Null takes whatever is there.
 */
final class Base {
	public ?int $version;
	public ?int $draft_version;

	public function __construct( ?int $version = null, ?int $draft_version = null ) {
		$this->version       = $version;
		$this->draft_version = $draft_version;
	}

	public function assert_published( Document $document, array $ids ): void {
		if ( null !== $this->version ) {
			self::refuse( $document, $document->changed_since( $this->version, $ids ), $document->entries );
		}
	}

	public function assert_drafted( Document $document, array $ids ): void {
		if ( null !== $this->draft_version ) {
			self::refuse( $document, $document->draft->changed_since( $this->draft_version, $ids ), $document->draft->changes );
		}
	}

	/**
	 * @param string[]                  $ids
	 * @param array<string, array|null> $theirs
	 */
	private static function refuse( Document $document, array $ids, array $theirs ): void {
		if ( ! $ids ) {
			return;
		}
		throw new Problem(
			'editor_guidelines_conflict',
			/* translators: %s: A list of categories and blocks. */
			sprintf( __( 'Someone else has changed this in the meantime: %s.', 'editor-guidelines' ), implode( ', ', $ids ) ),
			409,
			array(
				'version'       => $document->version,
				'draft_version' => $document->draft->version,
				'conflicts'     => array_intersect_key( Entries::complete( array_filter( $theirs ) ), array_flip( $ids ) ) + array_fill_keys( $ids, null ),
			)
		);
	}
}
