<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

/**
 * Something that can be imported.
 */
abstract class Source {
	/** @var list<string> What was left out or guessed. */
	public array $warnings = array();

	/**
	 * @param array<string, array> $entries The site's.
	 * @return array<string, array> The site's, after the import.
	 */
	abstract public function apply( array $entries, bool $replace ): array;

	/**
	 * @param array<string, array> $entries What apply() gave.
	 * @return list<array>|null The checks that its prose states. Null if it is not prose.
	 */
	public function proposals( array $entries ): ?array { // phpcs:ignore Generic.CodeAnalysis.UnusedFunctionParameter -- For those that are.
		return null;
	}
}
