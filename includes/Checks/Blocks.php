<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use Generator;
use WP_Block_Processor;

/**
 * Walks a post's blocks without building their tree, so that a large post needs little memory.
 */
final class Blocks {
	/**
	 * A block comes when it closes, so after the blocks inside it.
	 *
	 * @return Generator<int, array{name: string, attributes: array, path: list<int>, html: string, spans: array<int, int>}> By place in document order.
	 *         `html` leaves out inner blocks; `spans` maps the offset of each of its parts to that part's offset in the content.
	 */
	public static function walk( string $content ): Generator {
		$processor = new WP_Block_Processor( $content );
		$open      = array();
		$counts    = array( 0 );
		$place     = 0;
		$cursor    = 0;
		do {
			$span = $processor->next_delimiter() ? $processor->get_span() : null;
			$type = $span ? $processor->get_delimiter_type() : null;
			$html = substr( $content, $cursor, ( $span ? $span->start : strlen( $content ) ) - $cursor );

			if ( $open ) {
				$last = count( $open ) - 1;
				$open[ $last ]['spans'][ strlen( $open[ $last ]['html'] ) ] = $cursor;
				$open[ $last ]['html']                                     .= $html;
			} elseif ( preg_match( '/[^\t-\r ]/', $html ) ) {
				yield $place++ => self::block( 'core/freeform', array(), array( $counts[0]++ ), $html, $cursor );
			}
			$cursor = $span ? $span->start + $span->length : $cursor;

			if ( $span && WP_Block_Processor::CLOSER !== $type ) {
				$depth = count( $open );
				if ( $depth >= Limits::DEPTH ) {
					/* translators: %d: A number. */
					throw Problem::invalid( 'content', sprintf( __( 'blocks can be nested at most %d deep.', 'editor-guidelines' ), Limits::DEPTH ), array( 'limit' => Limits::DEPTH ) );
				}
				$path                 = array_merge( $open[ $depth - 1 ]['path'] ?? array(), array( $counts[ $depth ]++ ) );
				$counts[ $depth + 1 ] = 0;
				$open[]               = array( 'place' => $place++ ) + self::block( (string) $processor->get_block_type(), $processor->allocate_and_return_parsed_attributes() ?? array(), $path, '', $cursor );
			}

			// The end of the post closes whatever is still open.
			$closing = $span ? (int) ( WP_Block_Processor::OPENER !== $type ) : count( $open );
			while ( $closing-- && $open ) {
				$block = array_pop( $open );
				yield $block['place'] => $block;
			}
		} while ( $span );
	}

	/**
	 * @param list<int> $path
	 * @return array{name: string, attributes: array, path: list<int>, html: string, spans: array<int, int>}
	 */
	private static function block( string $name, array $attributes, array $path, string $html, int $offset ): array {
		return compact( 'name', 'attributes', 'path', 'html' ) + array( 'spans' => array( $offset ) );
	}
}
