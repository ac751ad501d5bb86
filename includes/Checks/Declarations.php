<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

/**
 * What each type of check is: its label, fields, limits and defaults. The browser reads the same types.json; docs/extending.md has its format.
 */
final class Declarations {
	/** Under this name are the fields that every check has. */
	private const COMMON = '*';

	private static ?array $built_in = null;

	/**
	 * @return array<string, array> By type.
	 */
	public static function built_in(): array {
		return array_diff_key( self::read(), array( self::COMMON => true ) );
	}

	/**
	 * @return array<string, array> The same for the types that plugins register on the server.
	 */
	public static function of_plugins(): array {
		$without_code = static fn( $type ): array => array_diff_key( (array) $type, array_flip( array( 'find', 'describe', 'class' ) ) );
		return array_map( $without_code, array_diff_key( CheckTypes::custom(), self::read() ) );
	}

	public static function of( string $type ): array {
		return self::built_in()[ $type ] ?? self::of_plugins()[ $type ] ?? array();
	}

	public static function takes_exceptions( string $type ): bool {
		return in_array( 'except', array_column( self::built_in()[ $type ]['fields'] ?? array(), 'name' ), true );
	}

	/**
	 * @return list<array> The fields that every check has.
	 */
	public static function common(): array {
		return self::read()[ self::COMMON ]['fields'];
	}

	/**
	 * @return array<string, array> By name, those that a check with these values has.
	 */
	public static function active( array $fields, array $values ): array {
		return array_column( array_filter( $fields, static fn( array $field ): bool => self::holds( $field['when'] ?? array(), $values ) ), null, 'name' );
	}

	/**
	 * The check, with the default of each field that it lacks.
	 */
	public static function complete( array $check ): array {
		return $check + array_column( self::active( self::of( $check['type'] )['fields'] ?? array(), $check ), 'default', 'name' );
	}

	/**
	 * What a check asks for, from the first of its type's sentences that fits it. `{max}` in one stands for that field.
	 */
	public static function describe( array $check ): string {
		$value_of = static fn( array $found ): string => implode( ', ', (array) ( $check[ $found[1] ] ?? '' ) );
		return (string) preg_replace_callback( '/\{(\w+)\}/', $value_of, self::translate( self::fitting( $check, 'describe' )['text'] ?? '' ) );
	}

	/**
	 * A number in the first of the type's `plurals` that fits the check, as in "4 words". `$name` is for one that has `%2$s`.
	 */
	public static function plural( array $check, int $count, string $name = '' ): string {
		$forms = self::fitting( $check, 'plurals' );
		// phpcs:ignore WordPress.WP.I18n -- As in translate().
		return sprintf( $forms ? _n( $forms['singular'], $forms['plural'], $count, 'editor-guidelines' ) : '%d', $count, $name );
	}

	private static function fitting( array $check, string $list ): ?array {
		$fits = static fn( array $item ): bool => self::holds( $item['when'] ?? array(), $check );
		return array_find( (array) ( self::read()[ $check['type'] ][ $list ] ?? array() ), $fits );
	}

	public static function translate( string $text ): string {
		// phpcs:ignore WordPress.WP.I18n -- tools/make-pot.mjs takes them from types.json.
		return '' === $text ? '' : __( $text, 'editor-guidelines' );
	}

	/**
	 * @param array<string, bool|array> $when For each field, the values that it may have, or whether it must be set.
	 */
	private static function holds( array $when, array $values ): bool {
		$fits = static fn( $wanted, $value ): bool => is_bool( $wanted ) ? isset( $value ) === $wanted : in_array( $value, $wanted, true );
		return array_all( $when, static fn( $wanted, string $name ): bool => $fits( $wanted, $values[ $name ] ?? null ) );
	}

	private static function read(): array {
		return self::$built_in ??= wp_json_file_decode( __DIR__ . '/types.json', array( 'associative' => true ) );
	}
}
