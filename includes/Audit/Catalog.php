<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Checks\CheckTypes;
use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Types\Terms;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Guidelines\SectionLimits;

use const EditorGuidelines\PLUGIN_FILE;

/**
 * The published rules and terms, as the kept results name them.
 */
final class Catalog {
	/** @var array<string, string> The last stamp, by what it was made of. */
	private static array $stamp = array();

	public static function has_checks(): bool {
		return (bool) array_filter( array_column( Published::get()->entries, 'checks' ) );
	}

	/**
	 * @return list<string> What the checks of the post as a whole count, such as `category` or `internal_links`.
	 */
	public static function post_fields(): array {
		$checks = array_merge( array(), ...array_column( Published::get()->entries, 'checks' ) );
		return array_column( array_filter( $checks, static fn( array $check ): bool => 'post_field' === $check['type'] ), 'field' );
	}

	/**
	 * Changes with whatever could change every post's findings, and not with a guideline's prose.
	 */
	public static function stamp(): string {
		$guidelines = Published::get();
		$epoch      = Tables::ensure();
		$key        = (string) wp_json_encode( array( $epoch, $guidelines->id, $guidelines->version ) );
		if ( ! isset( self::$stamp[ $key ] ) ) {
			$versions    = array( get_file_data( PLUGIN_FILE, array( 'Version' ) ), wp_get_wp_version() );
			$rules       = array_map(
				static fn( array $entry ): array => wp_array_slice_assoc( $entry, array( 'checks', 'post_types', ...SectionLimits::FIELDS ) ),
				array_filter( $guidelines->entries, static fn( array $entry ): bool => ! empty( $entry['checks'] ) )
			);
			self::$stamp = array( $key => substr( md5( (string) wp_json_encode( array( $epoch, $rules, $versions ) ) ), 0, 12 ) );
		}
		return self::$stamp[ $key ];
	}

	/**
	 * @return list<string> Its rule's ID and, if it has one, its term's.
	 */
	public static function ids_of( Finding $finding ): array {
		$rule = $finding->rule;
		$id   = self::id( $rule->entry, $rule->index );
		return null === $finding->hit->term ? array( $id ) : array( $id, self::id( $rule->entry, $rule->index, $finding->hit->term ) );
	}

	/**
	 * @param array<string, mixed>|null $wanted By ID. Putting thousands of terms into words takes time.
	 * @return array<string, array> By ID. A list of terms comes before its terms, which have `term`.
	 */
	public static function all( ?array $wanted = null ): array {
		$all = array();
		foreach ( Published::get()->entries as $entry => $stored ) {
			foreach ( CheckTypes::rules_of( (string) $entry, $stored, null ) as $rule ) {
				$about = array(
					'entry' => $rule->entry,
					'index' => $rule->index,
					'check' => $rule->check['type'],
					'level' => $rule->level(),
				);
				$id    = self::id( $rule->entry, $rule->index );
				if ( null === $wanted || isset( $wanted[ $id ] ) ) {
					$all[ $id ] = compact( 'id' ) + $about + Label::of( $rule );
				}
				foreach ( $rule instanceof Terms ? $rule->check['terms'] : array() as $term ) {
					$id = self::id( $rule->entry, $rule->index, $term['avoid'] );
					if ( null === $wanted || isset( $wanted[ $id ] ) ) {
						$all[ $id ] ??= compact( 'id' ) + $about + Label::of_term( $term );
					}
				}
			}
		}
		return $all;
	}

	/**
	 * It starts with a letter, so that PHP never takes it for a number.
	 */
	private static function id( string $entry, int $index, string $term = '' ): string {
		return 'r' . substr( md5( "$entry#$index#$term" ), 0, 11 );
	}
}
