<?php

declare( strict_types=1 );

namespace EditorGuidelines\Block;

use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Published;

/**
 * What a page may show. It is the same for everyone, so a cached page gives nothing away.
 */
final class PublicGuidelines {
	/**
	 * @return array<string, array> The published categories that are marked public and have text.
	 */
	public static function all(): array {
		return array_filter( Entries::complete( Published::get()->entries ), static fn( array $entry ): bool => ! empty( $entry['public'] ) && '' !== trim( $entry['guidelines'] ) );
	}
}
