<?php

declare( strict_types=1 );

namespace EditorGuidelines\Tests\Transfer;

use PHPUnit\Framework\TestCase;

use function EditorGuidelines\Tests\converted;
use function EditorGuidelines\Tests\import;
use function EditorGuidelines\Tests\term_list;

final class ValeTest extends TestCase {
	public function test_a_newer_edition_updates_rules_by_name_and_keeps_what_the_admin_has_set(): void {
		$site = import( 'ship.zip', self::style( 'ABCD', 'ahoy', 'warning' ) );

		$site['vale-ship']['checks'][0]['level'] = 'required';
		$site['vale-ship']['checks'][1]['off']   = true;
		unset( $site['vale-ship']['checks'][2]['off'] );

		$site    = import( 'ship.zip', self::style( 'EDCBA', 'avast', 'suggestion' ), $site );
		$summary = static fn( array $check ): array => array( $check['name'], $check['level'], ! empty( $check['off'] ), $check['terms'][0]['avoid'] );
		$this->assertSame(
			array(
				array( 'Ship.A', 'required', false, 'avast' ),
				array( 'Ship.B', 'suggestion', true, 'avast' ),
				array( 'Ship.C', 'suggestion', false, 'avast' ),
				array( 'Ship.D', 'suggestion', false, 'avast' ),
				array( 'Ship.E', 'suggestion', false, 'avast' ),
			),
			array_map( $summary, $site['vale-ship']['checks'] )
		);
	}

	/**
	 * @param string $names A letter for each rule. The style has C turned off.
	 */
	private static function style( string $names, string $word, string $level ): string {
		$rules = array();
		foreach ( str_split( $names ) as $name ) {
			$rules[] = term_list( array( $word ), array_filter( array( 'name' => "Ship.$name", 'level' => $level, 'off' => 'C' === $name ) ) );
		}
		return converted( array(), $rules );
	}
}
