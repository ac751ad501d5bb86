<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Reading\PostText;
use EditorGuidelines\Checks\Text\Expression;
use EditorGuidelines\Checks\Text\Expressions\Unfinished;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Memory;

/**
 * Checks a post against the guidelines. Mirrors src/checks/engine.ts; test/vectors holds the two to the same findings.
 */
final class Engine {
	/** More than one subject can be read in. It is odd, as PHP's arrays are slow with keys that share their low bits. */
	private const PARTS = 1021;

	/** @var list<Rule> */
	private array $everywhere = array();

	/** @var array<string, list<Rule>> */
	private array $by_block = array();

	/** @var list<Rule> */
	private array $post_wide = array();

	/** @var list<Rule> Those that the featured image is held to. */
	private array $for_featured_image = array();

	private bool $has_required = false;

	/** @var array<int, Hit> By object ID, the rules that could not finish on this post, and get no more of it. */
	private array $stopped = array();

	/**
	 * @param array<string, array> $entries
	 * @param bool                 $is_whole_post False for a pattern or a template, which post-wide checks would misjudge.
	 */
	public function __construct( array $entries, ?string $post_type = null, bool $is_whole_post = true ) {
		foreach ( Entries::complete( $entries ) as $id => $entry ) {
			foreach ( CheckTypes::rules_of( $id, $entry, $post_type ) as $rule ) {
				$this->has_required = $this->has_required || 'required' === $rule->level();
				if ( $rule instanceof Types\AltText && in_array( $rule->block(), array( null, 'core/image', 'core/post-featured-image' ), true ) ) {
					$this->for_featured_image[] = $rule;
				}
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
	 * @param array<string, string> $post       Any of `title`, `excerpt`, `content` and `footnotes`.
	 * @param string[]              $ignored    Keys of findings that the author has ignored. Required ones cannot be.
	 * @param bool                  $for_fixing Whether to work out each finding's edits.
	 * @param PostState|null        $state      What else is known of the post.
	 * @return list<Finding> In document order: title, excerpt, featured image, blocks, footnotes, and then the post as a whole.
	 */
	public function check( array $post, array $ignored = array(), bool $for_fixing = false, ?PostState $state = null ): array {
		foreach ( $post as $field => $text ) {
			Field::size( strlen( $text ), $field, Limits::INPUT_SIZE );
			// Offsets in the mended text would not fit the stored one.
			if ( ! preg_match( '//u', $text ) ) {
				$post[ $field ] = wp_scrub_utf8( $text );
				$for_fixing     = false;
			}
		}

		$this->stopped = array();
		Expression::restart_clock();
		$findings = $this->check_text( $post, $state ?? PostState::of_text(), $for_fixing );

		$ignored = array_flip( $ignored );
		return $ignored ? array_values( array_filter( $findings, static fn( Finding $finding ): bool => $finding->is_required() || ! isset( $ignored[ $finding->ignore_key() ] ) ) ) : $findings;
	}

	/**
	 * @return list<Finding>
	 */
	private function check_text( array $post, PostState $state, bool $for_fixing ): array {
		$found    = array();
		$places   = array();
		$measures = array();
		$total    = 0;
		$seen     = 0;

		$spellings = new Text\Spellings( ( new PostText( $state ) )->subjects( $post ) );
		foreach ( ( new PostText( $state ) )->subjects( $post ) as $place => $subject ) {
			$subject->spellings = $spellings;

			$rules     = 'featured_image' === $subject->field ? $this->for_featured_image : array_merge( $this->everywhere, $this->by_block[ $subject->name ?? '' ] ?? array() );
			$post_wide = $subject->name || 'footnotes' === $subject->field ? $this->post_wide : array();
			if ( ! $rules && ! $post_wide ) {
				continue;
			}
			// A subject that is read in parts has a place for each.
			$place *= self::PARTS;
			$subject->read(
				$for_fixing,
				function () use ( $subject, $rules, $post_wide, $post, &$place, &$found, &$places, &$measures, &$total, &$seen ): void {
					++$seen;
					if ( 0 === $seen % 256 || ! $subject->markup->is_last ) {
						Memory::assert_room_for_content();
					}
					$findings = $this->find( $subject, $rules, $post[ $subject->field ?? 'content' ] ?? '' );
					if ( $findings ) {
						$total          += count( $findings );
						$found[ $place ] = $findings;
						Field::at_most( $total, 'findings', Limits::FINDINGS );
					}
					foreach ( $post_wide as $number => $rule ) {
						try {
							$measure = isset( $this->stopped[ spl_object_id( $rule ) ] ) ? null : CheckTypes::contain( $rule, static fn() => $rule->measure( $subject ) );
						} catch ( Unfinished $error ) {
							$this->stop( $rule, $error );
							continue;
						}
						if ( null !== $measure ) {
							$measures[ $number ][ $place ] = $measure;
							// As one string, which is a tenth of the size.
							$places[ $place ] ??= (string) wp_json_encode( Finding::place_in( $subject, new Hit( '' ) ) );
						}
					}
					++$place;
				}
			);
		}

		$of_post = array();
		$facts   = new Facts( $post, $state->is_post ? $state : null );
		foreach ( $this->post_wide as $number => $rule ) {
			$in_order = $measures[ $number ] ?? array();
			unset( $measures[ $number ] );
			ksort( $in_order );
			foreach ( $this->judge( $rule, $in_order, $facts ) as list( $place, $hit ) ) {
				Field::at_most( ++$total, 'findings', Limits::FINDINGS );
				if ( null === $place ) {
					$of_post[] = new Finding( $rule, $hit, $rule->block() && ! $hit->field ? array( $rule->block() ) : array( null, array(), $hit->field ?? 'content' ) );
				} else {
					$found[ $place ] = Order::by_position( array_merge( $found[ $place ] ?? array(), array( new Finding( $rule, $hit, json_decode( $places[ $place ], true ) ) ) ) );
				}
			}
		}
		ksort( $found );
		return array_merge( ...array_values( $found ), ...array( $of_post ) );
	}

	/**
	 * @param list<Rule> $rules
	 * @param string     $stored The field that the subject is stored in.
	 * @return list<Finding>
	 */
	private function find( Subject $subject, array $rules, string $stored ): array {
		$findings = array();
		foreach ( $rules as $rule ) {
			try {
				$hits = $this->stopped && isset( $this->stopped[ spl_object_id( $rule ) ] ) ? array() : self::collect( $rule, static fn(): iterable => $rule->find( $subject ) );
			} catch ( Unfinished $error ) {
				$hits = array( $this->stop( $rule, $error ) );
			}
			foreach ( $hits as $hit ) {
				Field::at_most( array_push( $findings, new Finding( $rule, $hit, Finding::place_in( $subject, $hit ) ) ), 'findings', Limits::FINDINGS );
			}
		}
		if ( ! $findings ) {
			return array();
		}
		$findings = Order::by_position( Order::keep_longest_terms( Quoted::sort_out( $subject, $findings ) ) );
		Fixer::plan( $subject, $stored, $findings );
		return $findings;
	}

	/**
	 * @return list<array{0: int|null, 1: Hit}>
	 */
	private function judge( Rule $rule, array $measures, Facts $facts ): array {
		$stop = $this->stopped[ spl_object_id( $rule ) ] ?? null;
		try {
			return $stop ? array( array( null, $stop ) ) : self::collect( $rule, static fn(): iterable => $rule->judge_post( $measures, $facts ) );
		} catch ( Unfinished $error ) {
			return array( array( null, $this->stop( $rule, $error ) ) );
		}
	}

	private function stop( Rule $rule, Unfinished $error ): Hit {
		return $this->stopped[ spl_object_id( $rule ) ] ??= Hit::unfinished( $rule->check, $error->getMessage() );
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
