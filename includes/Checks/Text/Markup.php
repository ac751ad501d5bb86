<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

use EditorGuidelines\Input\Problem;
use WP_HTML_Decoder;

/**
 * Reads a block's own markup as the text that a reader sees. Mirrors src/checks/text/markup.ts.
 *
 * Core's HTML API gives no offsets, which a fix needs, and has no twin in the browser to agree with.
 */
final class Markup {
	public const ENTITY = '&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});';

	/** So many runs and elements are handed on at a time, and no paragraph may have more than the most. That is what bounds the memory. */
	private const PART = 10000;
	private const MOST = 50000;

	private const COMMENT  = '<!--(?:[^-]++|-(?!->))*+(?:-->)?';
	private const RAW_TEXT = '<(?:script|style|textarea)\b(?:[^<]++|<(?!/(?:script|style|textarea)>))*+(?:</[a-z]++>)?';
	private const TAG      = '<(/?)([a-z][^\t-\r />]*+)((?:[^>=]++|=[\t-\r ]*+(?:"[^"]*+"|\'[^\']*+\')?)*+)>?';
	private const TOKEN    = self::COMMENT . '|' . self::RAW_TEXT . '|<[!?][^>]*+>?|' . self::TAG . '|' . self::ENTITY;

	/** Shortcodes, URLs, e-mail addresses and bare domains. */
	private const NOT_PROSE = '~\[/?[a-z][a-z0-9_-]*+(?: [^\[\]="]*+[="][^\[\]]*+| ?/)?\]'
		. '|(?<![a-z0-9_.+-])(?:(?:https?://|www\.)' . self::URL_REST . '|[a-z0-9_.+-]++@[a-z0-9-]++(?:\.[a-z0-9-]++){1,8}'
		. '|(?:[a-z0-9-]++\.){1,8}(?:com|org|net|edu|gov|info|io|co|uk|de|fr|eu|dev|app|blog)(?![a-z0-9])(?:/' . self::URL_REST . ')?)~iu';

	/** It takes the punctuation after an address too, which mask() gives back: PCRE cannot backtrack over a megabyte. */
	private const URL_REST    = '(?=[' . self::PUNCTUATION . ']*+[^' . self::NOT_URL . '])[^' . self::NOT_URL . ']++';
	private const NOT_URL     = Words::SPACE . '\x01"“”<>、。，！？）';
	private const PUNCTUATION = '.,;:!?)\'’';

	/** A raised number, letter or sign after a sentence's last mark refers to a footnote. */
	private const BEFORE_NOTE = '/[.!?…。।॥։።\x{037E}"”“’»«\x01]$|[.!?][)\'‘]$/uD';
	private const NOTE        = '/\G(?:<[a-z][^<>]*+>){0,3}[\[(]?(?:[0-9*]|†|‡|[a-z]{1,3}[\])<])/';

	private const STYLES = ' b big del em font i ins mark s small strike strong sub sup tt u ';
	private const INLINE = self::STYLES . 'a abbr bdi bdo cite code data dfn img kbd math q rb rp rt ruby samp span svg time var wbr ';
	private const VOID   = ' area base br col embed hr img input link meta source track wbr ';
	private const MASKED = ' code pre kbd samp svg math rp rt template noscript iframe object select ';

	/** @var list<Run> */
	public array $runs = array();

	/** @var list<Element> Of those that are alike but for their text, such as a table's cells, only the first. Every link and quotation is kept. */
	public array $elements = array();

	/** Whether these are the first and the last runs and elements of the markup. */
	public bool $is_first = true;
	public bool $is_last  = false;

	/** @var array<int, list<Element>>|null */
	private ?array $by_run = null;

	/** @var callable(self): void */
	private $take;

	private string $html;
	private bool $is_classic;
	private bool $keeps_pieces;

	/** @var string[] */
	private array $masked_selectors;

	/** @var array<string, list<array{Element, int, bool, bool}>> By tag: the element, the amount of text before it, whether it masks, and if it is verse. */
	private array $open = array();

	/** @var array<string, string> Each tag that has come with no attributes, so that its runs can share the one string. */
	private array $plain_tags = array();

	private Run $run;
	private int $held       = 0;
	private int $depth      = 0;
	private int $verses     = 0;
	private int $cursor     = 0;
	private int $masks      = 0;
	private int $formats    = 0;
	private int $text_count = 0;
	private int $link_end   = -1;

	/**
	 * @param callable(self): void $take             Gets it once or, if it is very long, once for each part.
	 * @param string[]             $masked_selectors Elements whose text does not count.
	 * @param bool                 $is_classic       Whether line breaks and blank lines show, as they do outside blocks.
	 */
	public static function read( string $html, callable $take, array $masked_selectors = array(), bool $is_classic = false, bool $keeps_pieces = false ): void {
		$markup                   = new self();
		$markup->take             = $take;
		$markup->html             = $html;
		$markup->masked_selectors = $masked_selectors;
		$markup->is_classic       = $is_classic;
		$markup->keeps_pieces     = $keeps_pieces;
		$markup->run              = new Run( '' );

		// A callback, so that the tokens of a large block are never all in memory.
		$token = '~' . self::TOKEN . ( $is_classic ? '|\n[\t\r ]*\n' : '' ) . '~isD';
		Pcre::map( $token, \Closure::fromCallable( array( $markup, 'token' ) ), $html, PREG_OFFSET_CAPTURE );
		$markup->add_source( strlen( $html ) );
		$markup->is_last = true;
		$markup->end_run( '' );
		// Whoever keeps the markup would otherwise be kept by it.
		unset( $markup->take, $markup->run, $markup->open );
		$take( $markup );
	}

	/**
	 * @return list<Element> Those that open in a run.
	 */
	public function elements_in( int $run ): array {
		if ( null === $this->by_run ) {
			$this->by_run = array();
			foreach ( $this->elements as $element ) {
				$this->by_run[ $element->run ][] = $element;
			}
		}
		return $this->by_run[ $run ] ?? array();
	}

	public static function decode( string $entity ): string {
		$text = WP_HTML_Decoder::decode_text_node( $entity );
		// A browser reads `&notes;` as `¬es;`. No one means that.
		return mb_strlen( $text, 'UTF-8' ) > 2 ? $entity : $text;
	}

	private function token( array $token ): string {
		if ( $this->held + $this->depth > self::MOST ) {
			/* translators: %s: A number. */
			$message = sprintf( __( 'content: one paragraph can have at most %s tags and entities.', 'editor-guidelines' ), number_format_i18n( self::MOST ) );
			throw new Problem( 'editor_guidelines_too_large', $message, 413, array( 'field' => 'content' ) + array( 'limit' => self::MOST ) );
		}
		list( $source, $offset ) = $token[0];
		$this->add_source( $offset );
		$this->cursor = $offset + strlen( $source );

		if ( '&' === $source[0] ) {
			$this->add( self::decode( $source ), $offset, $this->cursor );
		} elseif ( "\n" === $source[0] ) {
			$this->end_run( '' );
		} elseif ( isset( $token[2] ) ) {
			$tag = strtolower( $token[2][0] );
			if ( 'br' === $tag ) {
				$this->add( Words::LINE_BREAK );
			} elseif ( $token[1][0] ) {
				$this->close( $tag, $offset );
			} else {
				$this->open( $this->plain_tags[ $tag ] ?? $tag, $token[3][0], $offset );
			}
		}
		return '';
	}

	private function open( string $tag, string $source, int $offset ): void {
		$is_inline = false !== strpos( self::INLINE, " $tag " );
		if ( ! $is_inline ) {
			$this->end_run( $tag );
		} elseif ( 'a' === $tag && $offset === $this->link_end ) {
			// Links that touch, like a file's name and its button, are not one word.
			$this->add( Words::LINE_BREAK );
		}

		$element             = new Element( $tag, $source, count( $this->runs ), strlen( $this->run->text ) );
		$element->is_masked  = $this->masks > 0;
		$element->after_name = $offset + 1 + strlen( $tag );
		$element->inner_from = $this->cursor;
		if ( '' !== $source || 'a' === $tag || 'q' === $tag || ! isset( $this->plain_tags[ $tag ] ) ) {
			$this->elements[] = $element;
			++$this->held;
		}
		if ( '' === $source ) {
			$this->plain_tags[ $tag ] = $tag;
		}
		if ( 'img' === $tag ) {
			$this->add( Words::MASK );
		}
		if ( false !== strpos( self::VOID, " $tag " ) || '/' === substr( $source, -1 ) ) {
			return;
		}

		$is_verse = 'pre' === $tag && $element->matches( '.wp-block-verse' );
		$masks    = ( ! $is_verse && false !== strpos( self::MASKED, " $tag " ) )
			|| ( 'sup' === $tag && $this->is_at_footnote_mark() )
			|| ( '' !== $source && ( null !== $element->attribute( 'data-fn' ) || 'true' === $element->attribute( 'aria-hidden' ) ) );
		foreach ( $this->masked_selectors as $selector ) {
			$masks = $masks || false !== $element->matches( $selector );
		}

		$this->open[ $tag ][] = array( $element, $this->text_count, $masks, $is_verse );
		++$this->depth;
		$this->verses  += (int) $is_verse;
		$this->masks   += (int) $masks;
		$this->formats += (int) $is_inline + (int) ( 'a' === $tag );
	}

	private function is_at_footnote_mark(): bool {
		return Pcre::match( self::NOTE, $this->html, $found, 0, $this->cursor )
			&& Pcre::match( self::BEFORE_NOTE, Words::before( $this->run->prose, strlen( $this->run->prose ), 8 ) );
	}

	private function close( string $tag, int $offset ): void {
		$is_inline = false !== strpos( self::INLINE, " $tag " );
		$opened    = empty( $this->open[ $tag ] ) ? null : array_pop( $this->open[ $tag ] );
		if ( $opened ) {
			list( $element, $text_count, $masks, $is_verse ) = $opened;
			--$this->depth;
			$this->verses     -= (int) $is_verse;
			$element->inner_to = $offset;

			$element->has_text = $this->text_count > $text_count;
			$element->end      = count( $this->runs ) === $element->run ? strlen( $this->run->text ) : null;
			$this->masks      -= (int) $masks;
			$this->formats    -= (int) $is_inline + (int) ( 'a' === $tag );
			if ( $this->keeps_pieces && $is_inline && $element->end ) {
				$this->run->formats[] = array( $element->start, $element->end );
			}
		}
		if ( 'a' === $tag ) {
			$this->link_end = $this->cursor;
		} elseif ( ! $is_inline ) {
			$this->end_run( '' );
		}
	}

	private function add_source( int $until ): void {
		if ( $until > $this->cursor ) {
			$text = substr( $this->html, $this->cursor, $until - $this->cursor );
			$this->add( $this->is_classic || $this->verses ? strtr( $text, "\n", Words::LINE_BREAK ) : $text, $this->cursor, $until );
		}
	}

	private function add( string $text, ?int $from = null, int $to = 0 ): void {
		$run = $this->run;
		if ( null !== $from && $this->keeps_pieces ) {
			$run->pieces[] = array( strlen( $run->text ), strlen( $run->text ) + strlen( $text ), $from, $to, $this->formats );
			++$this->held;
		}
		$run->is_quoted    = ! empty( $this->open['blockquote'] );
		$run->text        .= $text;
		$run->prose       .= $this->masks ? str_repeat( Words::MASK, strlen( $text ) ) : $text;
		$this->text_count += (int) ! Words::is_blank( $text );
	}

	private static function mask( string $text ): string {
		$after = Pcre::match( '/(?<![' . self::PUNCTUATION . '])[' . self::PUNCTUATION . ']++$/uD', $text, $found ) ? $found[0] : '';
		return str_pad( $after, strlen( $text ), Words::MASK, STR_PAD_LEFT );
	}

	/**
	 * A run with nothing in it is not kept, so that the white space between tags changes no run's number.
	 */
	private function end_run( string $next_tag ): void {
		$run = $this->run;
		if ( '' !== trim( $run->text, "\t..\r " ) ) {
			if ( Pcre::match( '~[\[@]|\.[a-z\d]|://|www\.~i', $run->prose ) ) {
				$run->prose = Pcre::map( self::NOT_PROSE, static fn( array $found ): string => self::mask( $found[0] ), $run->prose );
			}
			$this->runs[] = $run;
			++$this->held;
		}
		if ( $this->held > self::PART && ! $this->is_last ) {
			( $this->take )( $this );
			$this->by_run = null;
			list( $this->runs, $this->elements, $this->plain_tags, $this->held, $this->is_first ) = array( array(), array(), array(), 0, false );
		}
		$this->run = new Run( $next_tag );
	}
}
