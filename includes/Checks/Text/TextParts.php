<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

use EditorGuidelines\Checks\Subject;

/**
 * The parts of a block's text that a check's `scope` names. Mirrors src/checks/text/text-parts.ts.
 */
final class TextParts {

	private const INLINE = array(
		'link'     => array( 'a' ),
		'strong'   => array( 'strong', 'b' ),
		'emphasis' => array( 'em', 'i' ),
	);

	private const BY_TAG = array(
		'li'         => 'list',
		'th'         => 'table.header',
		'td'         => 'table.cell',
		'caption'    => 'table.caption',
		'figcaption' => 'figure.caption',
	);

	private const BLOCK = 'paragraph|summary|list|blockquote|heading(?:\.h[1-6])?|table(?:\.(?:header|cell|caption))?|figure\.caption';
	private const PART  = '~?(?:text|sentence|link|strong|emphasis|' . self::BLOCK . ')';

	/** @var array<string, array<string, list<string>>> What select() has said, by selector and kind. */
	private static array $selected = array();

	public static function is_selector( string $selector ): bool {
		return Pcre::match( '/^' . self::PART . '(?: *& *' . self::PART . ')*$/D', $selector );
	}

	/**
	 * @param list<string> $scope Each selector is parts joined by `&`, of which one with `~` must not hold. No text is given twice.
	 * @return list<array{0: int, 1: int, 2: string}> Each one's run, where it starts in that, and its prose.
	 */
	public static function stretches( Subject $subject, array $scope ): array {
		$stretches = array();
		foreach ( $subject->markup->runs as $number => $run ) {
			if ( ! $scope ) {
				$stretches[] = array( $number, 0, $run->prose );
				continue;
			}
			$kind  = self::kind_of( $subject, $run );
			$taken = array();
			foreach ( $scope as $selector ) {
				$parts = self::$selected[ $selector ][ $kind ] ??= self::select( $selector, $kind );
				if ( ! $parts ) {
					continue;
				}
				$earlier = $taken ? new Ranges( $taken ) : null;
				foreach ( self::ranges( $subject, $number, $parts ) as list( $start, $end ) ) {
					if ( ! $earlier || ! $earlier->overlapping( $start, $end ) ) {
						$taken[]     = array( $start, $end );
						$stretches[] = array( $number, $start, substr( $run->prose, $start, $end - $start ) );
					}
				}
			}
		}
		return $stretches;
	}

	/**
	 * @return list<string> The selector's parts, or none if it does not hold for this kind of text.
	 */
	private static function select( string $selector, string $kind ): array {
		$parts = explode( '&', str_replace( ' ', '', $selector ) );
		foreach ( $parts as $part ) {
			$name = ltrim( $part, '~' );
			if ( '~' === $part[0] ? ! isset( self::INLINE[ $name ] ) && self::is_of_kind( $kind, $name ) : ! self::is_of_kind( $kind, $name ) ) {
				return array();
			}
		}
		return $parts;
	}

	private static function kind_of( Subject $subject, Run $run ): string {
		if ( 'title' === $subject->field || in_array( $run->tag, array( 'h1', 'h2', 'h3', 'h4', 'h5', 'h6' ), true ) ) {
			return 'heading.' . ( 'title' === $subject->field ? 'h1' : $run->tag );
		}
		return self::BY_TAG[ $run->tag ] ?? ( $run->is_quoted || $subject->is_quoted ? 'blockquote' : 'paragraph' );
	}

	private static function is_of_kind( string $kind, string $part ): bool {
		switch ( $part ) {
			case 'sentence':
				return 0 !== strpos( $kind, 'heading' );
			case 'summary':
				return 'paragraph' === $kind;
			default:
				return 'text' === $part || isset( self::INLINE[ $part ] ) || 0 === strpos( "$kind.", "$part." );
		}
	}

	private static function ranges( Subject $subject, int $run, array $parts ): array {
		$prose = $subject->markup->runs[ $run ]->prose;
		$tags  = array_merge( ...array_map( static fn( string $part ): array => self::INLINE[ $part ] ?? array(), $parts ) );
		if ( $tags ) {
			$elements = array_filter( $subject->markup->elements_in( $run ), static fn( Element $element ): bool => in_array( $element->tag, $tags, true ) );
			return array_values( array_map( static fn( Element $element ): array => array( $element->start, $element->end ?? strlen( $prose ) ), $elements ) );
		}
		return in_array( 'sentence', $parts, true ) ? array( ...Sentences::of( $subject->markup->runs[ $run ] ) ) : array( array( 0, strlen( $prose ) ) );
	}
}
