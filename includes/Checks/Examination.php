<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Text\Expressions\Unfinished;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use Throwable;

/**
 * One check of one post: runs the rules that the engine picks, and keeps what they find.
 */
final class Examination {
	/** @var array<string, string> */
	private array $post;
	private bool $for_fixing;
	private int $total = 0;

	/** @var array<int, list<Finding>> By place. */
	private array $found = array();

	/** @var array<int, array<int, mixed>> By the number of a post-wide rule, and then by place. */
	private array $measures = array();

	/** @var array<int, string> Where each subject that was measured is, as JSON, which is a tenth of the size. */
	private array $places = array();

	/** @var array<int, Hit> By object ID, the rules that could not finish, and get no more of the post. */
	private array $stopped = array();

	public function __construct( array $post, bool $for_fixing ) {
		$this->post       = $post;
		$this->for_fixing = $for_fixing;
	}

	/**
	 * @param list<Rule> $rules
	 */
	public function find( int $place, Subject $subject, array $rules ): void {
		$findings = array();
		foreach ( $rules as $rule ) {
			try {
				$hits = isset( $this->stopped[ spl_object_id( $rule ) ] ) ? array() : self::collect( $rule->find( $subject ) );
			} catch ( Throwable $error ) {
				$hits = $this->fail( $rule, $error );
			}
			foreach ( $hits as $hit ) {
				$findings[] = new Finding( $rule, $hit, Finding::place_in( $subject, $hit ) );
			}
			if ( $hits ) {
				Field::at_most( count( $findings ), 'findings', Limits::FINDINGS );
			}
		}
		if ( ! $findings ) {
			return;
		}
		$findings = Order::settle( Quoted::sort_out( $subject, $findings ) );
		if ( $this->for_fixing ) {
			Fixer::plan( $subject, $this->post[ $subject->field ?? 'content' ] ?? '', $findings );
		}
		$this->found[ $place ] = $findings;
		$this->total          += count( $findings );
		Field::at_most( $this->total, 'findings', Limits::FINDINGS );
	}

	public function measure( int $place, Subject $subject, int $number, Rule $rule ): void {
		try {
			$measure = isset( $this->stopped[ spl_object_id( $rule ) ] ) ? null : $rule->measure( $subject );
		} catch ( Throwable $error ) {
			$this->fail( $rule, $error );
			return;
		}
		if ( null !== $measure ) {
			$this->measures[ $number ][ $place ] = $measure;

			$this->places[ $place ] ??= (string) wp_json_encode( Finding::place_in( $subject, new Hit( '' ) ) );
		}
	}

	/**
	 * @param list<Rule> $post_wide
	 * @return list<Finding> All that was found, and what those rules make of their measures.
	 */
	public function conclude( array $post_wide, Facts $facts ): array {
		$of_post = array();
		$grown   = array();
		foreach ( $post_wide as $number => $rule ) {
			$in_order = $this->measures[ $number ] ?? array();
			unset( $this->measures[ $number ] );
			ksort( $in_order );
			foreach ( $this->judge( $rule, $in_order, $facts ) as list( $place, $hit ) ) {
				Field::at_most( ++$this->total, 'findings', Limits::FINDINGS );
				if ( null === $place ) {
					$where     = $rule->block() && ! $hit->field ? array( $rule->block() ) : array( null, array(), $hit->field ?? 'content' );
					$of_post[] = new Finding( $rule, $hit, $where );
				} else {
					$this->found[ $place ][] = new Finding( $rule, $hit, json_decode( $this->places[ $place ], true ) );
					$grown[ $place ]         = true;
				}
			}
		}
		foreach ( array_keys( $grown ) as $place ) {
			$this->found[ $place ] = Order::by_position( $this->found[ $place ] );
		}
		ksort( $this->found );
		return array_merge( ...array_values( $this->found ), ...array( $of_post ) );
	}

	private function judge( Rule $rule, array $measures, Facts $facts ): array {
		$stop = $this->stopped[ spl_object_id( $rule ) ] ?? null;
		try {
			return $stop ? array( array( null, $stop ) ) : self::collect( $rule->judge( $measures, $facts ) );
		} catch ( Throwable $error ) {
			return array_map( static fn( Hit $hit ): array => array( null, $hit ), $this->fail( $rule, $error ) );
		}
	}

	/**
	 * @return list<Hit> The one that says that the rule could not finish, or none for a rule that is only broken.
	 */
	private function fail( Rule $rule, Throwable $error ): array {
		if ( $error instanceof Unfinished ) {
			return array( $this->stopped[ spl_object_id( $rule ) ] ??= Hit::unfinished( $rule->check, $error->getMessage() ) );
		}
		CheckTypes::report( $rule, $error );
		return array();
	}

	/**
	 * Stops one past the limit, which is for the caller to report: here it would pass for a failing check.
	 *
	 * @template T
	 * @param iterable<T> $items
	 * @return list<T>
	 */
	private static function collect( iterable $items ): array {
		$found = array();
		foreach ( $items as $item ) {
			$found[] = $item;
			if ( count( $found ) > Limits::FINDINGS ) {
				break;
			}
		}
		return $found;
	}
}
