<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Text\Markup;
use WP_Block_Type_Registry;

/**
 * A block, title or excerpt, ready to be checked. Mirrors src/checks/subject.ts.
 */
final class Subject {
	/** Null for the title or the excerpt. */
	public ?string $name;

	/** Those in the block's comment. */
	public array $attributes;

	public string $html;
	public Markup $markup;

	public function __construct( ?string $name, array $attributes, string $html, bool $for_fixing = false ) {
		$this->name       = $name;
		$this->attributes = $attributes;
		$this->html       = $html;
		$this->markup     = new Markup( $html, $this->bound_selectors(), 'core/freeform' === $name, $for_fixing );
	}

	/**
	 * @return array|null Null if the block has no such attribute, or is not registered on the server.
	 */
	public function definition( string $attribute ): ?array {
		$type = null === $this->name ? null : WP_Block_Type_Registry::get_instance()->get_registered( $this->name );
		return $type->attributes[ $attribute ] ?? null;
	}

	/**
	 * A bound attribute gets its value when the page is shown, so what is saved for it does not count.
	 */
	public function is_bound( string $attribute ): bool {
		return isset( $this->bindings()[ $attribute ] ) || isset( $this->bindings()['__default'] );
	}

	private function bindings(): array {
		$bindings = $this->attributes['metadata']['bindings'] ?? null;
		return is_array( $bindings ) ? $bindings : array();
	}

	/**
	 * @return list<string>
	 */
	private function bound_selectors(): array {
		$selectors = array();
		foreach ( array_keys( $this->bindings() ) as $attribute ) {
			$definition = $this->definition( (string) $attribute );
			if ( ! $definition || in_array( $definition['source'] ?? '', array( 'rich-text', 'html', 'text' ), true ) ) {
				$selectors[] = $definition['selector'] ?? '*';
			}
		}
		return $selectors;
	}
}
