<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Input\Problem;
use Throwable;

/**
 * Turns the checks in the guidelines into rules.
 */
final class CheckTypes {
	/**
	 * A type's class has its name, unless its declaration gives another.
	 *
	 * @return class-string<Rule>
	 */
	public static function class_of( string $type ): string {
		$declared = Declarations::built_in()[ $type ] ?? array( 'class' => 'Custom' );
		$class    = __NAMESPACE__ . '\\Types\\' . ( $declared['class'] ?? str_replace( '_', '', ucwords( $type, '_' ) ) );
		return is_subclass_of( $class, Rule::class ) ? $class : Types\Custom::class;
	}

	/**
	 * @return array<string, array{find?: callable, describe?: callable}>
	 */
	public static function custom(): array {
		/**
		 * Filters the check types that plugins add. See docs/extending.md.
		 *
		 * @param array $types By name, each with a `find` and, optionally, a `describe` callback, a `label` and `fields`.
		 */
		return (array) apply_filters( 'editor_guidelines_check_types', array() );
	}

	/**
	 * @return list<Rule> The checks of one entry that hold for a post type.
	 */
	public static function rules_of( string $id, array $entry, ?string $post_type ): array {
		$rules = array();
		foreach ( Entries::applies_to( $entry, $post_type ) ? $entry['checks'] ?? array() : array() as $index => $check ) {
			if ( empty( $check['off'] ) && Entries::applies_to( $check, $post_type ) ) {
				$class   = self::class_of( $check['type'] );
				$rules[] = new $class( $id, $index, $check );
			}
		}
		return $rules;
	}

	/**
	 * Runs part of a rule, so that one that fails stops neither the others nor a save.
	 *
	 * @template T
	 * @param callable(): T $step
	 * @return T|null
	 */
	public static function contain( Rule $rule, callable $step ) {
		try {
			return $step();
		} catch ( Throwable $error ) {
			self::report( $rule, $error );
			return null;
		}
	}

	/**
	 * @throws Throwable The error itself, where skipping the check would let the content pass.
	 */
	public static function report( Rule $rule, Throwable $error ): void {
		$is_too_large = $error instanceof Problem && 'editor_guidelines_too_large' === $error->to_error()->get_error_code();
		if ( $is_too_large || $error instanceof Text\Expressions\Unfinished ) {
			throw $error;
		}
		/**
		 * Fires when a check throws. The check is skipped for that block.
		 *
		 * @param Throwable $error What it threw.
		 * @param array     $check The check.
		 */
		do_action( 'editor_guidelines_check_failed', $error, $rule->check );
	}
}
