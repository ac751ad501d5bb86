<?php

declare( strict_types=1 );

namespace EditorGuidelines\Manage;

use EditorGuidelines\Checks\Definition;
use EditorGuidelines\Guidelines\Categories;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\SectionLimits;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;

/**
 * A validated change to `guideline_categories`, merged field by field. Null removes an entry or a field.
 */
final class Patch {
	private const ROOT            = 'guideline_categories';
	private const CATEGORY_FIELDS = array( 'label', 'guidelines', 'public', 'post_types', 'only_in', 'not_in', 'checks' );
	private const BLOCK_FIELDS    = array( 'guidelines', 'only_in', 'not_in', 'checks', 'variants' );

	/** One for each term that there can be. Beyond that they would only fill the memory. */
	private const MAX_WARNINGS = Limits::TERMS;

	/** @var list<string> What was left out, and why. */
	public array $warnings = array();

	/** @var array<string, array|null> */
	private array $entries = array();

	private bool $removes_blocks = false;

	/** @param mixed $categories */
	public function __construct( $categories ) {
		$categories = Field::map( $categories, self::ROOT );
		if ( array_key_exists( 'blocks', $categories ) && null === $categories['blocks'] ) {
			$this->removes_blocks = true;
		}
		$blocks = Field::map( $categories['blocks'] ?? array(), self::ROOT . '.blocks' );
		unset( $categories['blocks'] );
		Field::at_most( count( array_filter( $categories ) ), self::ROOT, Limits::CATEGORIES );
		Field::at_most( count( array_filter( $blocks ) ), self::ROOT . '.blocks', Limits::BLOCKS );

		foreach ( $categories as $slug => $entry ) {
			$field = self::ROOT . ".$slug";
			if ( ! Categories::is_slug( (string) $slug ) ) {
				$reason = __( 'a category’s key is up to 64 letters, digits, hyphens and underscores, and not a number.', 'editor-guidelines' );
				throw Problem::invalid( $field, $reason );
			}
			$this->entries[ (string) $slug ] = $this->read_entry( $entry, $field, self::CATEGORY_FIELDS );
		}
		foreach ( $blocks as $name => $entry ) {
			if ( preg_match( Entries::BLOCK_NAME, (string) $name ) ) {
				$this->entries[ (string) $name ] = $this->read_entry( $entry, self::ROOT . ".blocks.$name", self::BLOCK_FIELDS );
			} else {
				/* translators: %s: What was given as a block's name. */
				$this->warn( sprintf( __( '“%s” was left out: it is not a block name, such as core/paragraph.', 'editor-guidelines' ), $name ) );
			}
		}
		// It may be a slip, or a section that this site has yet to get.
		foreach ( SectionLimits::named( $this->entries ) as $taxonomy => $slugs ) {
			foreach ( array_diff( $slugs, SectionLimits::find( $taxonomy, $slugs ) ) as $slug ) {
				/* translators: 1: A term's slug. 2: A taxonomy's name. */
				$warning = __( 'No post is filed under “%1$s”: this site has no such term in “%2$s”. The limit is kept.', 'editor-guidelines' );
				$this->warn( sprintf( $warning, rawurldecode( $slug ), $taxonomy ) );
			}
		}
	}

	/**
	 * @return list<string> The entries that the patch speaks of.
	 */
	public function ids(): array {
		return array_keys( $this->entries );
	}

	/**
	 * @param array<string, array> $entries
	 * @return array<string, array>
	 */
	public function apply( array $entries ): array {
		if ( $this->removes_blocks ) {
			$entries = array_diff_key( $entries, Entries::nest( $entries )['blocks'] );
		}
		$changes = array();
		foreach ( $this->entries as $id => $fields ) {
			if ( isset( $fields['variants'] ) ) {
				$fields['variants'] = array_filter( array_replace( $entries[ $id ]['variants'] ?? array(), $fields['variants'] ) );
			}
			$changes[ $id ] = null === $fields ? null : self::tidy( $id, array_replace( $entries[ $id ] ?? array(), $fields ) );
		}
		return Entries::overlay( $entries, $changes );
	}

	/**
	 * The result holds no empty fields, and its fields are in a fixed order, so that equal entries are identical.
	 */
	public static function tidy( string $id, array $entry ): ?array {
		$is_block = Entries::is_block( $id );
		$order    = array_fill_keys( $is_block ? self::BLOCK_FIELDS : self::CATEGORY_FIELDS, null );
		$entry    = array_filter(
			array_replace( $order, $entry ),
			static fn( $value ): bool => ! in_array( $value, array( null, '', array() ), true )
		);

		$registered_label = $is_block ? null : Categories::registered()[ $id ]['label'] ?? null;
		if ( ! $is_block && null === $registered_label ) {
			// A custom category stays until it is removed, even with nothing in it.
			return array( 'label' => $entry['label'] ?? $id ) + $entry;
		}
		// A stored label would no longer follow the reader's language.
		if ( ( $entry['label'] ?? null ) === $registered_label ) {
			unset( $entry['label'] );
		}
		return $entry ? $entry : null;
	}

	/**
	 * @param mixed    $entry
	 * @param string[] $known
	 */
	private function read_entry( $entry, string $field, array $known ): ?array {
		if ( null === $entry ) {
			return null;
		}
		$fields = array();
		foreach ( Field::map( $entry, $field ) as $name => $value ) {
			if ( ! in_array( $name, $known, true ) ) {
				/* translators: %s: The name of a field. */
				$this->warn( sprintf( __( '“%s” was left out: there is no such field.', 'editor-guidelines' ), "$field.$name" ) );
			} else {
				$fields[ $name ] = null === $value ? null : $this->read_field( $name, $value, "$field.$name" );
			}
		}
		return $fields;
	}

	/**
	 * @param mixed $value
	 * @return mixed
	 */
	private function read_field( string $name, $value, string $field ) {
		switch ( $name ) {
			case 'label':
				return Field::text( $value, $field, Limits::LABEL );
			case 'public':
				return Field::flag( $value, $field );
			case 'post_types':
				return Field::texts( $value, $field );
			case 'only_in':
			case 'not_in':
				return SectionLimits::read( $value, $field );
			case 'checks':
				return $this->read_checks( $value, $field );
			case 'variants':
				return $this->read_variants( $value, $field );
			default:
				return Field::text( $value, $field, Limits::GUIDELINE );
		}
	}

	/**
	 * @param mixed $value
	 * @return list<array>
	 */
	private function read_checks( $value, string $field ): array {
		$checks = Definition::read_all( $value, $field );
		foreach ( Definition::unknown_fields( $checks, $field ) as $unknown ) {
			/* translators: %s: The name of a field. */
			$this->warn( sprintf( __( '“%s” has no effect: there is no such field.', 'editor-guidelines' ), $unknown ) );
		}
		return $checks;
	}

	private function warn( string $message ): void {
		if ( count( $this->warnings ) < self::MAX_WARNINGS ) {
			$this->warnings[] = $message;
		}
	}

	/** @param mixed $value */
	private function read_variants( $value, string $field ): array {
		$variants = array();
		foreach ( Field::map( $value, $field ) as $key => $variant ) {
			if ( ! preg_match( '/^(style|variation):[^\p{C}]{1,200}$/uD', (string) $key ) ) {
				throw Problem::invalid( "$field.$key", __( 'a variant’s key is style:NAME or variation:NAME.', 'editor-guidelines' ) );
			}
			$fields = $this->read_entry( $variant, "$field.$key", array( 'guidelines' ) );
			if ( array() !== $fields ) {
				$variants[ $key ] = '' === ( $fields['guidelines'] ?? '' ) ? null : $fields;
			}
		}
		return $variants;
	}

	/**
	 * The limits that only the whole document can break.
	 *
	 * @param array<string, array> $entries
	 */
	public static function enforce_limits( array $entries ): void {
		$categories = Entries::nest( $entries );
		Field::at_most( count( $categories['blocks'] ), self::ROOT . '.blocks', Limits::BLOCKS );
		unset( $categories['blocks'] );
		Field::at_most( count( $categories + Categories::registered() ), self::ROOT, Limits::CATEGORIES );

		$terms = 0;
		foreach ( $entries as $id => $entry ) {
			Field::at_most( count( $entry['variants'] ?? array() ), self::ROOT . ".blocks.$id.variants", Limits::VARIANTS );
			foreach ( $entry['checks'] ?? array() as $check ) {
				$terms += 'terms' === $check['type'] ? count( $check['terms'] ) : 0;
			}
		}
		Field::at_most( $terms, self::ROOT . '.*.checks.*.terms', Limits::TERMS );
	}
}
