<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use Generator;
use WP_Block_Parser;

/**
 * Walks a post's blocks without building their tree, so that a large post needs little memory.
 * It takes its tokens from core's parser, and reads a malformed post as that does.
 *
 * @phpstan-type Block array{name: string, attributes: array, path: list<int>, html: string, spans: array<int, int>, at: int, is_hidden: bool, is_quoted: bool}
 */
final class Blocks {
	private WP_Block_Parser $parser;
	private string $content;
	private int $place = 0;
	private int $roots = 0;

	/**
	 * A block comes when it closes, so after the blocks inside it.
	 *
	 * @return Generator<int, Block> By place in document order. `html` leaves out inner blocks; `spans` maps the offset
	 *         of each of its parts to that part's offset in the content; `at` is where its comment starts.
	 */
	public static function walk( string $content ): Generator {
		$walk                   = new self();
		$walk->content          = $content;
		$walk->parser           = new WP_Block_Parser();
		$walk->parser->document = $content;

		// Core puts each block that is never closed at the top, innermost first, with all the rest of the post as its markup.
		$unclosed = $walk->unclosed();
		$end      = strlen( $content );
		yield from $walk->read( 0, $unclosed[0] ?? $end );
		foreach ( array_reverse( $unclosed ) as $start ) {
			yield from $walk->read( $start, $end );
			$end = $start;
		}
	}

	/**
	 * @return list<int> For each block that is never closed, outermost first, where the token before it ends.
	 */
	private function unclosed(): array {
		$open = array();
		foreach ( $this->tokens( 0, strlen( $this->content ) ) as $before => list( $type ) ) {
			if ( 'block-opener' === $type ) {
				self::assert_depth( array_push( $open, $before ) );
			} elseif ( 'block-closer' === $type && null === array_pop( $open ) ) {
				break;
			}
		}
		return $open;
	}

	public static function assert_depth( int $depth ): void {
		if ( $depth > Limits::DEPTH ) {
			/* translators: %d: A number. */
			$reason = sprintf( __( 'blocks can be nested at most %d deep.', 'editor-guidelines' ), Limits::DEPTH );
			throw Problem::invalid( 'content', $reason, array( 'limit' => Limits::DEPTH ) );
		}
	}

	/**
	 * @return Generator<int, array> By where the token before each ends.
	 */
	private function tokens( int $offset, int $end ): Generator {
		while ( true ) {
			$this->parser->offset = $offset;
			$token                = $this->parser->next_token();
			if ( 'no-more-tokens' === $token[0] || $token[3] >= $end ) {
				return;
			}
			yield $offset => $token;
			$offset = $token[3] + $token[4];
		}
	}

	private function read( int $cursor, int $end ): Generator {
		$open = array();
		foreach ( $this->tokens( $cursor, $end ) as list( $type, $name, $attributes, $start, $length ) ) {
			// After a closer that closes nothing, all the rest is classic content.
			if ( 'block-closer' === $type && ! $open ) {
				break;
			}
			$depth = count( $open );
			if ( $open ) {
				$this->append( $open[ $depth - 1 ], $cursor, $start );
			} else {
				yield from $this->freeform( $cursor, $start );
			}
			$cursor = $start + $length;
			if ( 'block-closer' !== $type ) {
				self::assert_depth( $depth + 1 );
				$path   = $open ? array_merge( $open[ $depth - 1 ]['path'], array( $open[ $depth - 1 ]['children']++ ) ) : array( $this->roots++ );
				$open[] = $this->start( $name, $attributes ?? array(), $path, $start, $open[ $depth - 1 ] ?? null );
			}
			if ( 'block-opener' !== $type ) {
				$block = array_pop( $open );
				yield $block['place'] => $block;
			}
		}
		if ( $open ) {
			$this->append( $open[0], $cursor, strlen( $this->content ) );
			yield $open[0]['place'] => $open[0];
		} else {
			yield from $this->freeform( $cursor, $end );
		}
	}

	private function freeform( int $from, int $to ): Generator {
		if ( strspn( $this->content, "\t\n\v\f\r ", $from, $to - $from ) < $to - $from ) {
			$block = $this->start( 'core/freeform', array(), array( $this->roots++ ), $from, null );
			$this->append( $block, $from, $to );
			yield $block['place'] => $block;
		}
	}

	private function start( string $name, array $attributes, array $path, int $at, ?array $parent ): array {
		$is_set_hidden = false === ( $attributes['metadata']['blockVisibility'] ?? null );
		return compact( 'name', 'attributes', 'path', 'at' ) + array(
			'place'     => $this->place++,
			'children'  => 0,
			'html'      => '',
			'spans'     => array(),
			'is_quoted' => ! empty( $parent['is_quoted'] ) || in_array( $name, Quoted::BLOCKS, true ),
			// Core hides only a block that it knows.
			'is_hidden' => ! empty( $parent['is_hidden'] ) || ( $is_set_hidden && \WP_Block_Type_Registry::get_instance()->is_registered( $name ) ),
		);
	}

	private function append( array &$block, int $from, int $to ): void {
		$block['spans'][ strlen( $block['html'] ) ] = $from;
		$block['html']                             .= substr( $this->content, $from, $to - $from );
	}
}
