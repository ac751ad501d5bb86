<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Checks\Definition;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Manage\Patch;

/**
 * Checks that are named `Style.Rule`, as `convert` makes them of Vale's rules, and the pages that came with them.
 */
final class NamedRules extends Source {
	/** What an admin decides of a rule, and a newer edition leaves alone. */
	private const OF_THE_SITE = array( 'post_types', 'only_in', 'not_in', 'quotations' );

	/** @var array<string, array> By name. */
	private array $checks = array();

	/** @var list<string> */
	private array $refused = array();

	private ?Source $pages;

	/**
	 * @param list<mixed> $rules
	 */
	public function __construct( array $rules, ?Source $pages ) {
		$this->pages = $pages;
		foreach ( $rules as $number => $rule ) {
			$name = Field::filled( Field::map( $rule, "rules.$number" )['name'] ?? null, "rules.$number.name", Limits::NOTE );
			try {
				$check = Definition::read_all( array( $rule ), 'rule' )[0];
				$level = 'suggestion' === ( $check['level'] ?? '' ) ? 'suggestion' : 'warning';

				$check['level']          = $level;
				$check['imported_level'] = $level;
				$this->checks[ $name ]   = array_replace( $check, empty( $check['off'] ) ? array() : array( 'imported_off' => true ) );
			} catch ( Problem $problem ) {
				/* translators: 1: A rule's name. 2: The reason. */
				$message         = __( '%1$s was left out: %2$s', 'editor-guidelines' );
				$this->refused[] = sprintf( $message, $name, preg_replace( '/^rule\.0\./', '', $problem->getMessage() ) );
			}
		}
		if ( ! $this->checks && ! $pages ) {
			throw Fault::of( implode( ' ', Fault::shorten( $this->refused ) ) );
		}
	}

	/**
	 * A rule that the site has is updated where it is. A new one goes in its style's category.
	 */
	public function apply( array $entries, bool $replace ): array {
		$before         = $entries;
		$entries        = $this->pages ? $this->pages->apply( $before, $replace ) : ( $replace ? array() : $before );
		$this->warnings = array_merge( $this->refused, $this->pages->warnings ?? array() );

		$known = array();
		foreach ( $before as $entry ) {
			$known += array_column( $this->named_in( $entry ), null, 'name' );
		}
		$changes = array();
		$placed  = array();
		foreach ( $entries as $id => $entry ) {
			foreach ( $this->named_in( $entry ) as $index => $check ) {
				$changes[ $id ]['checks']         ??= $entry['checks'];
				$changes[ $id ]['checks'][ $index ] = self::update( $check, $this->checks[ $check['name'] ] );
				$placed[ $check['name'] ]           = true;
			}
		}
		foreach ( array_diff_key( $this->checks, $placed ) as $name => $check ) {
			$style = mb_substr( (string) preg_replace( '/\.[^.]*$/', '', $check['name'] ), 0, 100 );
			$key   = substr( sanitize_key( $style ), 0, 50 );
			$slug  = 'vale-' . ( '' === $key ? substr( md5( $style ), 0, 8 ) : $key );
			$id    = $slug;
			// A category holds only so many checks.
			for ( $part = 1; isset( ( $changes[ $id ] ?? $entries[ $id ] ?? array() )['checks'][ Limits::CHECKS - 1 ] ); $id = "$slug-$part" ) {
				++$part;
			}
			$changes[ $id ] ??= array(
				'label'  => $entries[ $id ]['label'] ?? ( $part > 1 ? "$style ($part)" : $style ),
				'checks' => $entries[ $id ]['checks'] ?? array(),
			);

			$changes[ $id ]['checks'][] = isset( $known[ $name ] ) ? self::update( $known[ $name ], $check ) : $check;
		}
		return ( new Patch( Entries::nest( $changes ) ) )->apply( $entries );
	}

	public function proposals( array $entries ): ?array {
		return $this->pages ? $this->pages->proposals( $entries ) : null;
	}

	/**
	 * @return array<int, array> An entry's checks that the file has too.
	 */
	private function named_in( array $entry ): array {
		// A check of a block's setting has that setting's name, and none of its own.
		$is_named = fn( array $check ): bool => 'attribute' !== $check['type'] && isset( $this->checks[ $check['name'] ?? '' ] );
		return array_filter( $entry['checks'] ?? array(), $is_named );
	}

	/**
	 * A level or a switch that is no longer as it was imported is the admin's.
	 */
	private static function update( array $ours, array $theirs ): array {
		$check = array_replace( $theirs, wp_array_slice_assoc( $ours, self::OF_THE_SITE ) );
		if ( ( $ours['level'] ?? 'warning' ) !== ( $ours['imported_level'] ?? null ) ) {
			// What it was imported at stays too, or an edition that happens to agree would make the level its own.
			$check['level']          = $ours['level'] ?? 'warning';
			$check['imported_level'] = $ours['imported_level'] ?? null;
		}
		if ( empty( $ours['off'] ) !== empty( $ours['imported_off'] ) ) {
			$check['off']          = $ours['off'] ?? null;
			$check['imported_off'] = $ours['imported_off'] ?? null;
		}
		if ( isset( $ours['except'] ) && in_array( $check['type'], array( 'terms', 'pattern' ), true ) ) {
			$check['except'] = array_values( array_unique( array_merge( $theirs['except'] ?? array(), $ours['except'] ) ) );
		}
		$check = array_filter( $check, static fn( $value ): bool => null !== $value );
		// In the order that it is stored in, so that the same edition changes nothing.
		return array_replace( array_intersect_key( $ours, $check ), $check );
	}
}
