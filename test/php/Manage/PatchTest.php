<?php

declare( strict_types=1 );

namespace EditorGuidelines\Tests\Manage;

use EditorGuidelines\Manage\Patch;
use PHPUnit\Framework\TestCase;

use function EditorGuidelines\Tests\checks;
use function EditorGuidelines\Tests\refusal_of;

final class PatchTest extends TestCase {
	/** @dataProvider wrong_entries */
	public function test_a_wrong_entry_is_refused_by_name( array $categories, string $named ): void {
		$error = refusal_of( static fn(): array => ( new Patch( $categories ) )->apply( array() ) );
		$this->assertSame( 400, $error->get_error_data()['status'] );
		$this->assertStringContainsString( $named, $error->get_error_message() );
	}

	public function wrong_entries(): iterable {
		yield array( array( 'copy' => 'text' ), 'guideline_categories.copy' );
		yield array( array( 'copy' => array( 'guidelines' => str_repeat( 'x', 100001 ) ) ), 'copy.guidelines: must be at most 100,000' );
		yield array( array( 'copy' => array( 'label' => str_repeat( 'x', 201 ) ) ), 'copy.label: must be at most 200' );
		yield array( array( 'copy' => array( 'public' => 'yes' ) ), 'copy.public' );
		yield array( array( 'copy' => array( 'post_types' => 'post' ) ), 'copy.post_types' );
		yield array( array( 'copy' => checks( array( 'type' => 'heading_order', 'level' => 'fatal' ) ) ), 'copy.checks.0.level' );
		yield array( array( 'a/b' => array() ), 'a/b' );
		yield array( array( 'blocks' => 'text' ), 'blocks' );
		yield array( array( 'blocks' => array( 'core/button' => array( 'variants' => array( 'outline' => array() ) ) ) ), 'variants.outline' );
	}
}
