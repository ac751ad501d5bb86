<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text\Expressions;

use EditorGuidelines\Checks\Text\Words;

/**
 * Matches as JavaScript does, for the few expressions that PCRE cannot run, such as one that looks behind by any width.
 */
final class Matcher {
	/** The most steps at one place, and the most choices to go back to, which bounds its memory. */
	private const STEPS   = 400000;
	private const CHOICES = 20000;

	private string $source;
	private string $text;
	private int $steps = 0;

	public function __construct( string $source, string $text ) {
		$this->source = $source;
		$this->text   = $text;
	}

	/**
	 * @return array<int, string> By number, the groups of the match that starts here, with the whole as 0. None if there is no match.
	 */
	public function groups_at( array $tree, int $start ): array {
		$this->steps = self::STEPS;

		$whole = array(
			'kind'   => 'group',
			'number' => 0,
			'parts'  => array( $tree ),
		);
		return $this->follow( $whole, false, $start, array() ) ?? array();
	}

	/**
	 * @param array<int, string> $groups Those that have been captured so far.
	 * @return array<int, string>|null The groups once it has matched.
	 * @throws Unfinished If it passes a limit.
	 */
	private function follow( array $node, bool $is_back, int $at, array $groups ): ?array {
		$choices = array();
		// What is left to match is a pair: the next part, and such a pair for the rest.
		for ( $left = array( $node, null ); $left; ) {
			if ( --$this->steps < 0 || isset( $choices[ self::CHOICES ] ) ) {
				throw new Unfinished( $this->source );
			}
			list( $node, $left ) = $left;
			switch ( $node['kind'] ) {
				case 'atom':
					$at = $this->past_atom( $node, $is_back, $at );
					break;
				case 'reference':
					$at = $this->past_text( $groups[ $node['number'] ] ?? null, $node['ignores_case'], $at );
					break;
				case 'sequence':
					foreach ( $is_back ? $node['parts'] : array_reverse( $node['parts'] ) as $part ) {
						$left = array( $part, $left );
					}
					break;
				case 'either':
					foreach ( array_reverse( $node['parts'] ) as $part ) {
						$choices[] = array( array( $part, $left ), $at, $groups );
					}
					$at = null;
					break;
				case 'group':
					// It comes up a second time at its end, knowing where it began.
					if ( isset( $node['from'] ) ) {
						$groups[ $node['number'] ] = (string) substr( $this->text, min( $node['from'], $at ), abs( $at - $node['from'] ) );
					} else {
						$left = array( $node['parts'][0], array( array( 'from' => $at ) + $node, $left ) );
					}
					break;
				case 'look':
					$inside = $this->follow( $node['parts'][0], $node['is_behind'], $at, $groups );
					$at     = ( null === $inside ) === $node['is_not'] ? $at : null;
					$groups = $inside ?? $groups;
					break;
				default:
					// It comes up again after each round. One that was not needed must not be empty.
					$done    = $node['done'] ?? 0;
					$further = array( 'done' => $done + 1 ) + array( 'from' => $at ) + $node;
					$round   = array( $node['parts'][0], array( $further, $left ) );
					if ( $done < $node['min'] ) {
						$left = $round;
					} elseif ( $done > $node['min'] && $at === $node['from'] ) {
						$at = null;
					} elseif ( $done < $node['max'] ) {
						$choices[] = array( $node['is_lazy'] ? $round : $left, $at, $groups );
						$left      = $node['is_lazy'] ? $left : $round;
					}
			}
			if ( null === $at ) {
				if ( ! $choices ) {
					return null;
				}
				list( $left, $at, $groups ) = array_pop( $choices );
			}
		}
		return $groups;
	}

	private function past_atom( array $atom, bool $is_back, int $at ): ?int {
		$source  = Tree::by_script( $atom['source'] );
		$pattern = ( $is_back ? "/(?<=($source))/" : "/($source)/" ) . ( $atom['ignores_case'] ? 'AuDi' : 'AuD' );
		return preg_match( $pattern, $this->text, $found, 0, $at ) ? $at + ( $is_back ? -1 : 1 ) * strlen( $found[1] ) : null;
	}

	private function past_text( ?string $text, bool $ignores_case, int $at ): ?int {
		if ( null === $text ) {
			return null;
		}
		$this->steps -= intdiv( strlen( $text ), 16 );

		$here    = (string) substr( $this->text, $at, strlen( $text ) );
		$is_same = $here === $text || ( $ignores_case && Words::upper( $here ) === Words::upper( $text ) );
		return $is_same ? $at + strlen( $here ) : null;
	}
}
