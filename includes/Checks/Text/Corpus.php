<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * Many texts, and what tells at little cost that none of them has some word.
 */
final class Corpus {
	/** About how many bytes of text a manager's expression gets at once. */
	private const SLICE = 4096;

	/** @var list<string> */
	public array $texts;

	/** @var array<int, array<int, string>> The same, with their keys, in slices. */
	public array $slices = array();

	/** @var array<int, string> Those that are too long for a slice. */
	public array $long = array();

	private ?string $vocabulary = null;
	private ?string $letters    = null;

	/** @var array<string, true>|null */
	private ?array $keys = null;

	/**
	 * @param list<string> $texts
	 */
	public function __construct( array $texts ) {
		$this->texts = $texts;
		$bytes       = 0;
		foreach ( $texts as $number => $text ) {
			if ( strlen( $text ) > self::SLICE ) {
				$this->long[ $number ] = $text;
			} else {
				$bytes += strlen( $text );
				$this->slices[ intdiv( $bytes, self::SLICE ) ][ $number ] = $text;
			}
		}
	}

	/**
	 * @param array<int, string>|null $some Of the texts.
	 * @return array<int, string> Those that an expression matches: all of them, if PCRE gives up.
	 */
	public function grep( string $pattern, ?array $some = null ): array {
		$found = preg_grep( $pattern, $some ?? $this->texts );
		return false === $found || PREG_NO_ERROR !== preg_last_error() ? $some ?? $this->texts : $found;
	}

	/**
	 * Whether a text may have these ASCII characters, in any case.
	 */
	public function may_have( string $characters ): bool {
		// Where case is ignored, the Kelvin sign is a "k" and the long "s" an "s".
		$this->letters ??= strtolower( str_replace( array( "\u{212A}", "\u{17F}" ), array( 'k', 's' ), $this->vocabulary() ) );
		foreach ( explode( ' ', strtolower( $characters ) ) as $word ) {
			if ( '' !== $word && false === strpos( $this->letters, $word ) ) {
				return false;
			}
		}
		return true;
	}

	/**
	 * @return array<string, true> The key of each token.
	 */
	public function keys(): array {
		return $this->keys ??= array_fill_keys( array_map( array( Words::class, 'fold' ), Words::bare_tokens( $this->vocabulary() ) ), true );
	}

	/**
	 * What stands between spaces, each once.
	 */
	private function vocabulary(): string {
		return $this->vocabulary ??= implode( ' ', array_keys( array_flip( explode( ' ', implode( ' ', $this->texts ) ) ) ) );
	}
}
