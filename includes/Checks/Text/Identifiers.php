<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

use Generator;

/**
 * File names, paths, mentions and their like. They count as words, and a term can be one, such
 * as "Node.js"; but a word inside one is not prose. Mirrors src/checks/text/identifiers.ts.
 */
final class Identifiers {
	/** Only scripts with spaces, since in the others nothing shows where a name ends. */
	private const LETTER = 'a-zA-Z_\x{C0}-\x{24F}\x{370}-\x{52F}';
	private const CHAR   = self::LETTER . '0-9';
	private const NAME   = '[' . self::CHAR . '-]{1,80}+';
	private const PATH   = '[' . self::CHAR . './\\\\~%@-]{0,200}[' . self::CHAR . '/]';
	private const OPENS  = '(?<![^' . Words::SPACE . '(\[“‘„«"\'])';
	private const CLOSES = '(?![' . self::CHAR . '])';
	private const STEM   = self::NAME . '(?:[.@]' . self::NAME . '){0,6}\.';

	private static ?string $pattern = null;

	/** @var array{0: string, 1: int, 2: Generator, 3: array}|null Where is_cut() has got to. */
	private static ?array $last = null;

	/**
	 * Leaves out the ranges that take only a part of an identifier.
	 *
	 * @template T of array
	 * @param iterable<T> $ranges In order of their starts.
	 * @return Generator<T>
	 */
	public static function outside( string $text, iterable $ranges ): Generator {
		foreach ( $ranges as $range ) {
			if ( ! self::is_cut( $text, $range[0], $range[1] ) ) {
				yield $range;
			}
		}
	}

	/**
	 * Whether a range takes only a part of an identifier. It goes on from the last call, if that was for an earlier place in the same text.
	 */
	public static function is_cut( string $text, int $start, int $end ): bool {
		list( $last_text, $last_start, $spans, $ahead ) = self::$last ?? array( null, 0, null, array() );
		if ( ! $spans || $text !== $last_text || $start < $last_start ) {
			// Read only as far as is needed, so that a long text's are never all in memory.
			list( $spans, $ahead ) = array( self::spans( $text ), array() );
		}
		self::$last = null;
		$ahead      = array_filter( $ahead, static fn( array $span ): bool => $span[1] > $start );
		while ( $spans->valid() && $spans->current()[0] < $end ) {
			if ( $spans->current()[1] > $start ) {
				$ahead[] = $spans->current();
			}
			$spans->next();
		}
		self::$last = array( $text, $start, $spans, $ahead );
		return array_any( $ahead, static fn( array $span ): bool => $span[0] < $end && ( $span[0] < $start || $span[1] > $end ) );
	}

	/**
	 * False for most texts, and quickly.
	 */
	public static function may_be_in( string $text ): bool {
		return Pcre::match( '~[/\\\\@#${(=_]|--|::|\.[^ ]~', $text );
	}

	/**
	 * @return Generator<array{0: int, 1: int}>
	 */
	private static function spans( string $text ): Generator {
		if ( ! self::may_be_in( $text ) ) {
			return;
		}
		self::$pattern ??= self::pattern();
		$offset          = 0;
		while ( Pcre::match( self::$pattern, $text, $found, PREG_OFFSET_CAPTURE, $offset ) ) {
			$offset = $found[0][1] + strlen( $found[0][0] );
			yield array( $found[0][1], $offset );
		}
	}

	private static function pattern(): string {
		$any_of = static fn( string $name ): string => implode( '|', Words::on( $name ) );

		// In "the colour.Zip it" a space is missing, so a mix of cases is no extension.
		$file  = self::STEM . '(?:' . $any_of( 'extensions' ) . '|' . strtoupper( $any_of( 'extensions' ) ) . ')' . self::CLOSES;
		$site  = '(?:' . $any_of( 'domains' ) . ')' . self::CLOSES . '(?:/' . self::PATH . ')?';
		$names = array(
			// Folders. With nothing to show that they are, they read as "and/or".
			'(?:' . self::NAME . "[/\\\\]){1,8}(?=$file)|(?:" . self::NAME . '/){2,8}' . self::CLOSES,
			$file,
			self::STEM . "(?:$site|(?:" . $any_of( 'domainsLikeWords' ) . ')/' . self::PATH . ')',
			// A call, a key with its value, a class's member, and words joined by underscores or several dots.
			self::NAME . '(?:\(\)|(?:=|::)' . self::NAME . ')|[a-zA-Z0-9-]{1,80}_' . self::NAME . '|[a-z]{2,40}(?:\.[a-z]{2,40}){2,6}',
		);
		$kinds = array(
			// A path from a root, a home folder, a drive or a protocol.
			self::OPENS . '(?:[a-z]{2,12}:|[a-zA-Z]:|~|\.\.?)?[/\\\\]' . self::PATH,
			// A flag or a CSS class.
			self::OPENS . '(?:--|\.)[' . self::LETTER . '][' . self::CHAR . '-]*+',
			// A mention, a hashtag, a variable or a placeholder.
			'(?<![' . self::CHAR . '])[@#$][' . self::LETTER . '][' . self::CHAR . '-]*+|\{(?:\{ )?' . self::NAME . ' ?\}',
			'(?<![' . self::CHAR . '-])(?:' . implode( '|', $names ) . ')',
		);
		return '`' . implode( '|', $kinds ) . '`u';
	}
}
