<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Text\Expression;
use EditorGuidelines\Checks\Text\Pcre;

/**
 * The fixes that a check works out from what it has found. Mirrors src/checks/action.ts.
 */
final class Action {

	public static function take( array $check, string $prose, Hit $hit ): Hit {
		$found = substr( $prose, $hit->start, $hit->end - $hit->start );
		if ( false !== strpos( $found, "\x01" ) ) {
			return $hit;
		}
		if ( '' !== ( $check['edit'] ?? '' ) ) {
			$replacement = self::edited( $found, $check['edit'], $check['edit_to'] ?? '' );
			if ( $replacement !== $found ) {
				$hit->replacement = $replacement;
				$hit->is_words    = false;
			}
		} elseif ( ! empty( $check['remove'] ) && self::can_go( $prose, $hit ) ) {
			$hit->replacement = '';
			$hit->is_words    = false;
			$hit->changes     = array( array( $hit->start - 1, $hit->end, '' ) );
		}
		return $hit;
	}

	/**
	 * Only between two words, with no article that might have to change, is the sentence sure to be whole without it.
	 */
	private static function can_go( string $prose, Hit $hit ): bool {
		return Pcre::match( '/\G(?<=\p{L} )(?<!(?<![A-Za-z0-9_])[Aa] )(?<!(?<![A-Za-z0-9_])[Aa][Nn] )\p{Ll}/u', $prose, $unused, 0, $hit->start )
			&& Pcre::match( '/\G(?: (?!(?:and|or|but) )\p{L}|[.!?])/u', $prose, $unused, 0, $hit->end );
	}

	private static function edited( string $found, string $edit, string $to ): string {
		$text   = '';
		$cursor = 0;
		foreach ( Expression::compile( $edit, true )->matches( $found ) as $part ) {
			$group  = static fn( array $number ): string => $part['groups'][ (int) $number[1] ] ?? '';
			$text  .= substr( $found, $cursor, $part['start'] - $cursor ) . Pcre::map( '/\$([1-9])/', $group, $to );
			$cursor = $part['end'];
		}
		return $text . substr( $found, $cursor );
	}
}
