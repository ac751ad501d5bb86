<?php

declare( strict_types=1 );

namespace EditorGuidelines\Tests\Checks;

use EditorGuidelines\Manage\Patch;
use PHPUnit\Framework\TestCase;

use function EditorGuidelines\Tests\checks;
use function EditorGuidelines\Tests\refusal_of;

final class DefinitionTest extends TestCase {
	/** @dataProvider wrong_checks */
	public function test_a_wrong_check_is_refused_by_its_field( array $check, string $field ): void {
		$error = refusal_of( static fn(): array => ( new Patch( array( 'copy' => checks( $check ) ) ) )->apply( array() ) );
		$this->assertSame( 400, $error->get_error_data()['status'] );
		$this->assertSame( "guideline_categories.copy.checks.0.$field", $error->get_error_data()['field'] );
	}

	public function wrong_checks(): array {
		return array(
			array( array( 'type' => 'terms', 'terms' => array( array( 'use' => 'a' ) ) ), 'terms.0.avoid' ),
			array( array( 'type' => 'length', 'unit' => 'pages', 'max' => 1 ), 'unit' ),
			array( array( 'type' => 'length', 'unit' => 'words', 'min' => 5, 'max' => 1 ), 'min' ),
			array( array( 'type' => 'sentence_length', 'max' => '20' ), 'max' ),
			array( array( 'type' => 'case', 'style' => 'camel' ), 'style' ),
			array( array( 'type' => 'ending', 'avoid' => ' ' ), 'avoid' ),
			array( array( 'type' => 'link_text', 'avoid' => 'here' ), 'avoid' ),
			array( array( 'type' => 'attribute', 'name' => 'level' ), 'allowed' ),
			array( array( 'type' => 'count' ), 'max' ),
		);
	}
}
