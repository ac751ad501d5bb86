<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Memory;

/**
 * Checks a post against the guidelines. Mirrors src/checks/engine.ts; test/vectors holds the two to the same findings.
 */
final class Engine {
	/** @var list<Rule> */
	private array $everywhere = array();

	/** @var array<string, list<Rule>> */
	private array $by_block = array();

	/** @var list<Rule> */
	private array $post_wide = array();

	private bool $has_required = false;

	/**
	 * @param array<string, array> $entries
	 * @param bool                 $is_whole_post False for a pattern or a template, which post-wide checks would misjudge.
	 */
	public function __construct( array $entries, ?string $post_type = null, bool $is_whole_post = true ) {
		foreach ( Entries::complete( $entries ) as $id => $entry ) {
			foreach ( CheckTypes::rules_of( $id, $entry, $post_type ) as $rule ) {
				$this->has_required = $this->has_required || 'required' === $rule->level();
				if ( $rule->spans_post() ) {
					$this->post_wide = $is_whole_post ? array_merge( $this->post_wide, array( $rule ) ) : array();
				} elseif ( $rule->block() ) {
					$this->by_block[ $id ][] = $rule;
				} else {
					$this->everywhere[] = $rule;
				}
			}
		}
	}

	public function has_required(): bool {
		return $this->has_required;
	}

	/**
	 * @param array<string, string> $post       Any of `title`, `excerpt` and `content`.
	 * @param string[]              $ignored    Keys of findings that the author has ignored. Required ones cannot be.
	 * @param bool                  $for_fixing Whether to work out each finding's edits.
	 * @return list<Finding> In document order: title, excerpt, blocks, and then the post as a whole.
	 */
	public function check( array $post, array $ignored = array(), bool $for_fixing = false ): array {
		foreach ( $post as $field => $text ) {
			Field::size( strlen( $text ), $field, Limits::INPUT_SIZE );
			// Offsets in the mended text would not fit the stored one.
			if ( ! preg_match( '//u', $text ) ) {
				$post[ $field ] = wp_scrub_utf8( $text );
				$for_fixing     = false;
			}
		}

		$findings = array();
		foreach ( array( 'title', 'excerpt' ) as $field ) {
			foreach ( $this->find( new Subject( null, array(), $post[ $field ] ?? '', $for_fixing ), array( 0 ) ) as $finding ) {
				$finding->field = $field;
				$findings[]     = $finding;
			}
		}
		$findings = array_merge( $findings, $this->check_content( $post['content'] ?? '', $for_fixing ) );

		$ignored = array_flip( $ignored );
		return $ignored ? array_values( array_filter( $findings, static fn( Finding $finding ): bool => $finding->is_required() || ! isset( $ignored[ $finding->ignore_key() ] ) ) ) : $findings;
	}

	/**
	 * @return list<Finding>
	 */
	private function check_content( string $content, bool $for_fixing ): array {
		$found    = array();
		$places   = array();
		$measures = array();
		$total    = 0;
		foreach ( Blocks::walk( $content ) as $place => $block ) {
			if ( ! $this->everywhere && ! $this->post_wide && ! isset( $this->by_block[ $block['name'] ] ) ) {
				continue;
			}
			if ( 0 === ( $place + 1 ) % 1024 ) {
				Memory::assert_room_for_content();
			}
			$subject = new Subject( $block['name'], $block['attributes'], $block['html'], $for_fixing );
			foreach ( $this->find( $subject, $block['spans'] ) as $finding ) {
				$found[ $place ][] = $finding;
				Field::at_most( ++$total, 'findings', Limits::FINDINGS );
			}
			$is_needed = isset( $found[ $place ] );
			foreach ( $this->post_wide as $number => $rule ) {
				$measure = CheckTypes::contain( $rule, static fn() => $rule->measure( $subject ) );
				if ( null !== $measure ) {
					$measures[ $number ][ $place ] = $measure;
					$is_needed                     = true;
				}
			}
			if ( $is_needed ) {
				// As one string, which is a tenth of the size.
				$places[ $place ] = $block['name'] . ' ' . implode( ' ', $block['path'] );
			}
		}

		$of_post = array();
		foreach ( $this->post_wide as $number => $rule ) {
			$in_order = $measures[ $number ] ?? array();
			ksort( $in_order );
			foreach ( self::collect( $rule, static fn(): iterable => $rule->judge( $in_order ) ) as list( $place, $hit ) ) {
				Field::at_most( ++$total, 'findings', Limits::FINDINGS );
				$finding = new Finding( $rule, $hit );
				if ( null === $place ) {
					$finding->block = $rule->block();
					$finding->field = $finding->block ? null : 'content';
					$of_post[]      = $finding;
				} else {
					$found[ $place ] = Order::by_position( array_merge( $found[ $place ] ?? array(), array( $finding ) ) );
				}
			}
		}

		ksort( $found );
		foreach ( $found as $place => $findings ) {
			$path = explode( ' ', $places[ $place ] );
			$name = array_shift( $path );
			$path = array_map( 'intval', $path );
			foreach ( $findings as $finding ) {
				$finding->block = $name;
				$finding->path  = $path;
			}
		}
		return array_merge( ...array_values( $found ), ...array( $of_post ) );
	}

	/**
	 * @param array<int, int> $spans Where each part of the subject's markup is in its field.
	 * @return list<Finding>
	 */
	private function find( Subject $subject, array $spans ): array {
		$findings = array();
		foreach ( array_merge( $this->everywhere, $this->by_block[ $subject->name ?? '' ] ?? array() ) as $rule ) {
			foreach ( self::collect( $rule, static fn(): iterable => $rule->find( $subject ) ) as $hit ) {
				Field::at_most( array_push( $findings, new Finding( $rule, $hit ) ), 'findings', Limits::FINDINGS );
			}
		}
		if ( ! $findings ) {
			return array();
		}
		$findings = Order::by_position( Order::keep_longest_terms( $findings ) );
		Fixer::plan( $subject, $spans, $findings );
		return $findings;
	}

	/**
	 * Stops one past the limit, which is for the caller to report: here it would pass for a failing check.
	 *
	 * @template T
	 * @param callable(): iterable<T> $step
	 * @return list<T>
	 */
	private static function collect( Rule $rule, callable $step ): array {
		$take = static function () use ( $step ): array {
			$found = array();
			foreach ( $step() as $item ) {
				if ( array_push( $found, $item ) > Limits::FINDINGS ) {
					break;
				}
			}
			return $found;
		};
		return CheckTypes::contain( $rule, $take ) ?? array();
	}
}
