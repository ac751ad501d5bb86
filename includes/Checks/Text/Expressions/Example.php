<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text\Expressions;

use EditorGuidelines\Checks\Text\Pcre;

/**
 * A text like those that an expression finds, for people and models to read. Mirrors example.ts.
 */
final class Example {
	/** `$1`, `${1}`, or `$$` for the sign itself. */
	public const PLACEHOLDER = '/\$(?|([0-9])|\{([0-9]+)\}|\$)/';

	private const BRACKETS = '\[\^?\]?(?:\[:\^?\w+:\]|\\\\.|[^\]\\\\])*+\]';
	private const ESCAPE   = '\\\\[pPxu]\{[^}]*\}|\\\\x\w\w|\\\\u\w{4}|\\\\.';
	private const OPENING  = '\((?:\?(?:<?[=!]|P?<\w+>|[ims-]*[:)]))?';
	private const TIMES    = '(?:[*+?]|\{[0-9]+,?[0-9]*\})\??';
	private const PART     = '/' . self::BRACKETS . '|' . self::ESCAPE . '|' . self::OPENING . '|' . self::TIMES . '|./su';

	public static function fill( string $template, array $groups ): string {
		return Pcre::map( self::PLACEHOLDER, static fn( array $found ): string => '$$' === $found[0] ? '$' : $groups[ (int) $found[1] ] ?? '', $template );
	}

	/**
	 * @return string[] The whole text, and then that of each group. It takes the first of every choice.
	 */
	public static function of( string $source ): array {
		$parts  = array_reverse( Pcre::all( self::PART, $source )[0] );
		$groups = array( '' );
		$whole  = self::read( $parts, $groups );
		return array( '' === $whole ? '…' : $whole ) + $groups;
	}

	/**
	 * @param string[] $parts Those that are left, with the next one last.
	 */
	private static function read( array &$parts, array &$groups ): string {
		$pieces = array();
		$chosen = null;
		for ( $part = array_pop( $parts ); null !== $part && ')' !== $part; $part = array_pop( $parts ) ) {
			if ( '|' === $part ) {
				$chosen ??= implode( '', $pieces );
			} elseif ( Pcre::match( '/^\(.*\)$/', $part ) ) {
				continue;
			} elseif ( '(' === $part[0] ) {
				$number = Pcre::match( '/^\($|>$/', $part ) ? array_push( $groups, '' ) - 1 : 0;
				$inner  = self::read( $parts, $groups );
				if ( $number ) {
					$groups[ $number ] = $inner;
				}
				$pieces[] = Pcre::match( '/[=!]$/', $part ) ? '' : $inner;
			} elseif ( Pcre::match( '/^(?:[*+?]|\{\d)/', $part ) ) {
				$last     = array_pop( $pieces ) ?? '';
				$times    = '+' === $part[0] ? 1 : (int) substr( $part, 1 );
				$pieces[] = '…' === $last || ' ?' === $last . $part ? $last : str_repeat( $last, min( $times, mb_strlen( $last, 'UTF-8' ) > 80 ? 1 : 9 ) );
			} else {
				$pieces[] = Pcre::match( '/^\\\\\d/', $part ) ? $groups[ (int) $part[1] ] ?? '' : self::sample( $part );
			}
		}
		return mb_substr( Pcre::replace( '/…+/u', '…', $chosen ?? implode( '', $pieces ) ), 0, 200, 'UTF-8' );
	}

	private static function sample( string $part ): string {
		if ( Pcre::match( '/^(?:[$^]|\\\\[bBAzZ])$/', $part ) ) {
			return '';
		}
		if ( Pcre::match( '/^(?:\.|\[\^|\[\[:|\[\\\\s\\\\S|\[?\\\\[wWSDpPxu]|\[[aA]-[zZ])/', $part ) ) {
			return '…';
		}
		list( $first, $second ) = mb_str_split( Pcre::replace( '/^\[/', '', $part ), 1, 'UTF-8' ) + array( '', '' );
		if ( '\\' !== $first ) {
			return $first;
		}
		return 'd' === $second ? '1' : Pcre::replace( '/[a-z]/', ' ', $second );
	}
}
