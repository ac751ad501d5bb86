<?php

declare( strict_types=1 );

namespace EditorGuidelines\Tests\Checks;

use EditorGuidelines\Checks\Engine;
use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Fixer;
use EditorGuidelines\Manage\Patch;
use PHPUnit\Framework\TestCase;

use function EditorGuidelines\Tests\read_json;
use function EditorGuidelines\Tests\sorted;

/**
 * The PHP engine on the vectors that are text alone. e2e/rest/engines.spec.ts runs them all, and compares the two engines.
 */
final class VectorsTest extends TestCase {
	/** @dataProvider vectors */
	public function test_finds_and_fixes( array $vector ): void {
		$engine   = new Engine( ( new Patch( $vector['guidelines'] ) )->apply( array() ), $vector['post_type'] ?? null );
		$fields   = wp_array_slice_assoc( $vector, array( 'title', 'excerpt', 'content', 'footnotes' ) );
		$findings = $engine->check( $fields, $vector['ignored'] ?? array(), true );

		// A vector gives only the fields that it is about.
		$found = Finding::to_arrays( $findings );
		foreach ( array_intersect_key( $vector['findings'], $found ) as $number => $expected ) {
			$found[ $number ] = array_intersect_key( $found[ $number ], $expected );
		}
		$this->assertSame( sorted( $vector['findings'] ), sorted( $found ) );
		if ( isset( $vector['fixed'] ) ) {
			$this->assertSame( $vector['fixed'], Fixer::apply( $fields, $findings )['content'] );
		}
	}

	public function vectors(): iterable {
		foreach ( array_map( 'basename', glob( dirname( __DIR__, 2 ) . '/vectors/*.json' ) ) as $file ) {
			foreach ( read_json( "test/vectors/$file" ) as $vector ) {
				if ( ! self::needs_a_site( $vector ) ) {
					yield "$file: {$vector['name']}" => array( $vector );
				}
			}
		}
	}

	private static function needs_a_site( array $vector ): bool {
		return wp_array_slice_assoc( $vector, array( 'stored', 'patterns', 'featuredImage' ) ) || str_contains( $vector['content'] ?? '', '"bindings"' );
	}
}
