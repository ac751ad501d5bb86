<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Checks\Definition;
use EditorGuidelines\Checks\Engine;
use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Checks\PostState;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Guidelines\SectionLimits;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * The checks that are on trial, validated, as guidelines of their own. A finding's `rule->index` is its check's place in the request.
 */
final class TrialChecks {
	/** Stands for a category with no limits. No slug is like it. */
	private const ANYWHERE = '*';

	public int $count;
	public bool $is_list;

	/** @var array<string, array> */
	private array $entries = array();

	/** @var array<int, array<string, int>> By check, the terms that count, as keys. The rest stay listed, as longer terms hide shorter ones. */
	private array $only = array();

	/** @var array<string, Engine> */
	private array $engines = array();

	/**
	 * @param array $input Has `check`, `only`, `entry` and `entry_limits`, or a list of such as `checks`.
	 */
	public function __construct( array $input ) {
		$this->is_list = isset( $input['checks'] );
		if ( $this->is_list && ( isset( $input['check'] ) || ! $input['checks'] ) ) {
			throw Problem::invalid( 'checks', __( 'give either one check, or a list that is not empty.', 'editor-guidelines' ) );
		}
		$items       = $this->is_list ? Field::items( $input['checks'], 'checks', Limits::TERMS ) : array( $input );
		$this->count = count( $items );
		$terms       = 0;
		foreach ( $items as $index => $item ) {
			$path  = $this->is_list ? "checks.$index." : '';
			$item  = Field::map( $item, "checks.$index" );
			$check = Definition::read( Field::map( $item['check'] ?? null, "{$path}check" ), "{$path}check" );
			$field = "{$path}entry";
			$id    = isset( $item['entry'] ) ? Entries::read_id( Field::text( $item['entry'], $field, Limits::LABEL ), $field ) : self::ANYWHERE;

			$this->entries[ $id ] ??= self::read_limits( $item['entry_limits'] ?? Published::get()->entries[ $id ] ?? array(), "{$path}entry_limits" );
			// One that is off is tried to see whether to turn it on.
			$this->entries[ $id ]['checks'][ $index ] = array_diff_key( $check, array( 'off' => true ) );

			$terms += 'terms' === $check['type'] ? count( $check['terms'] ) : 0;
			Field::at_most( $terms, "{$path}check.terms", Limits::TERMS );
			if ( isset( $item['only'] ) ) {
				$this->only[ $index ] = self::read_only( $item['only'], $check, "{$path}only" );
			}
		}
	}

	/**
	 * @return list<string> Those that any of the checks holds for.
	 */
	public function post_types(): array {
		return array_values( array_filter( array_keys( Posts::types() ), fn( string $type ): bool => $this->has_check_for( $type ) ) );
	}

	private function has_check_for( string $type ): bool {
		$applies = static fn( array $limited ): bool => Entries::applies_to( $limited, $type );
		return array_any( $this->entries, static fn( array $entry ): bool => $applies( $entry ) && array_any( $entry['checks'], $applies ) );
	}

	/**
	 * @return list<Finding> Less those that the post's authors have ignored.
	 */
	public function find_in( WP_Post $post ): array {
		$state = PostState::of( $post );
		$filed = SectionLimits::of( $this->entries, $state->terms );
		$key   = $post->post_type . wp_json_encode( $filed );

		$this->engines[ $key ] ??= new Engine( SectionLimits::narrow( $this->entries, $filed ), $post->post_type );

		$findings = $this->engines[ $key ]->check( $state->texts, Posts::ignored( $post->ID ), false, $state );
		return array_values( array_filter( $findings, fn( Finding $finding ): bool => $this->counts( $finding ) ) );
	}

	private function counts( Finding $finding ): bool {
		$only = $this->only[ $finding->rule->index ] ?? null;
		return null === $only || isset( $only[ trim( $finding->hit->term ?? '' ) ] );
	}

	/**
	 * @param mixed $value
	 * @return array<string, int>
	 */
	private static function read_only( $value, array $check, string $field ): array {
		$listed = array_flip( array_map( 'trim', array_column( 'terms' === $check['type'] ? $check['terms'] : array(), 'avoid' ) ) );
		$only   = array();
		foreach ( Field::items( $value, $field, Limits::TERMS ) as $number => $avoid ) {
			if ( ! is_string( $avoid ) || ! isset( $listed[ trim( $avoid ) ] ) ) {
				throw Problem::invalid( "$field.$number", __( 'must be the “avoid” of one of the check’s terms.', 'editor-guidelines' ) );
			}
			$only[ trim( $avoid ) ] = $number;
		}
		return $only;
	}

	/**
	 * @param mixed $value
	 */
	private static function read_limits( $value, string $field ): array {
		$value  = Field::map( $value, $field );
		$limits = array( 'post_types' => Field::texts( $value['post_types'] ?? array(), "$field.post_types" ) );
		foreach ( SectionLimits::FIELDS as $name ) {
			$limits[ $name ] = SectionLimits::read( $value[ $name ] ?? array(), "$field.$name" );
		}
		return array_filter( $limits );
	}
}
