<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Reading\PostText;
use EditorGuidelines\Checks\Text\Expression;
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
	 * @param string[]              $ignored    What the author has ignored, as the post stores it.
	 * @param bool                  $for_fixing Whether to work out each finding's edits.
	 * @param PostState|null        $state      What else is known of the post.
	 * @return list<Finding> In document order: title, excerpt, featured image, blocks, footnotes, and then the post as a whole.
	 */
	public function check( array $post, array $ignored = array(), bool $for_fixing = false, ?PostState $state = null ): array {
		foreach ( $post as $field => $text ) {
			Field::size( strlen( $text ), $field, Limits::INPUT_SIZE );
			// Offsets in the fixed text would not fit the stored one.
			if ( ! preg_match( '//u', $text ) ) {
				$post[ $field ] = wp_scrub_utf8( $text );
				$for_fixing     = false;
			}
		}

		Expression::restart_clock();
		return Ignored::split( $this->check_text( $post, $state ?? PostState::of_text(), $for_fixing ), $ignored )[0];
	}

	/**
	 * @return list<Finding>
	 */
	private function check_text( array $post, PostState $state, bool $for_fixing ): array {
		$examination = new Examination( $post, $for_fixing );
		$batch       = new Batch();
		$spellings   = new Text\Spellings( ( new PostText( $state ) )->subjects( $post ) );
		foreach ( ( new PostText( $state ) )->subjects( $post ) as $place => $subject ) {
			$subject->spellings = $spellings;
			if ( ! $this->everywhere && ! $this->post_wide && ! isset( $this->by_block[ $subject->name ?? '' ] ) && 'featured_image' !== $subject->field ) {
				continue;
			}
			// A subject that is read in parts has a place for each.
			$place *= self::PARTS;
			$subject->read(
				$for_fixing,
				function () use ( $subject, $examination, &$place, &$batch ): void {
					if ( $batch->add( $place++, $subject ) ) {
						$this->examine( $batch, $examination );
						$batch = new Batch();
					}
				}
			);
		}
		$this->examine( $batch, $examination );
		return $examination->conclude( $this->post_wide, new Facts( $post, $state->is_post ? $state : null ) );
	}

	private function examine( Batch $batch, Examination $examination ): void {
		$names     = array_filter( array_column( $batch->subjects, 'name' ) );
		$of_blocks = array_intersect_key( $this->by_block, array_flip( $names ) );
		$rules     = array();
		foreach ( array_merge( $this->everywhere, ...array_values( $of_blocks ) ) as $rule ) {
			$block = $rule->block();
			foreach ( $batch->for_rule( $rule ) as $place => $subject ) {
				if ( null === $block || $block === $subject->name ) {
					$rules[ $place ][] = $rule;
				}
			}
		}
		foreach ( $batch->subjects as $place => $subject ) {
			$examination->find( $place, $subject, 'featured_image' === $subject->field ? $this->for_featured_image : $rules[ $place ] ?? array() );
		}
		foreach ( $this->post_wide as $number => $rule ) {
			foreach ( $batch->for_rule( $rule ) as $place => $subject ) {
				if ( $subject->name || 'footnotes' === $subject->field ) {
					$examination->measure( $place, $subject, $number, $rule );
				}
			}
		}
		Memory::assert_room_for_content();
	}
}
