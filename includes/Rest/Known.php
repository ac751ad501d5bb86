<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Guidelines\Document;
use EditorGuidelines\Guidelines\Entries;
use WP_REST_Request;

/**
 * The `known` argument, by which a client is spared the entries that it has. Mirrors src/store/known.ts.
 */
final class Known {
	/**
	 * Puts null in the place of each entry of an answer that is as it was in the known version.
	 *
	 * @param array    $answer  With a `version` and `guideline_categories`.
	 * @param Document $current The document as it is now, which alone knows what has changed since.
	 * @param string[] $drafted Entries that the answer has from the draft.
	 */
	public static function leave_out( array $answer, Document $current, WP_REST_Request $request, array $drafted = array() ): array {
		$known = is_string( $request['known'] ) ? array_map( 'intval', explode( ':', $request['known'] ) ) : array();
		if ( 2 !== count( $known ) || $known[0] !== $current->id || $known[1] > $current->version || ! is_array( $answer['guideline_categories'] ?? null ) ) {
			return $answer;
		}
		$categories = &$answer['guideline_categories'];
		foreach ( array_diff( array_keys( $current->entries ), $drafted ) as $id ) {
			if ( ( $current->changed[ $id ] ?? PHP_INT_MAX ) > min( $known[1], $answer['version'] ) ) {
				continue;
			}
			if ( ! Entries::is_block( (string) $id ) && isset( $categories[ $id ] ) ) {
				$categories[ $id ] = null;
			} elseif ( is_array( $categories['blocks'] ?? null ) && isset( $categories['blocks'][ $id ] ) ) {
				$categories['blocks'][ $id ] = null;
			}
		}
		return $answer;
	}
}
