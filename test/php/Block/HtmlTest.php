<?php

declare( strict_types=1 );

namespace EditorGuidelines\Tests\Block;

use EditorGuidelines\Block\Passages;
use PHPUnit\Framework\TestCase;

use function EditorGuidelines\Tests\read_json;

final class HtmlTest extends TestCase {
	/** @dataProvider vectors */
	public function test_formats_a_guideline_as_the_editor_does( string $text, string $expected ): void {
		// The vectors leave out what only the public block adds.
		$html = preg_replace( '~ dir="auto"|</?div[^>]*>~', '', Passages::write( $text ) );
		$this->assertSame( $expected, strtr( $html, array( '&#091;' => '[', '&#039;' => "'", '&quot;' => '"' ) ) );
	}

	public function vectors(): array {
		return read_json( 'test/guidelines/markup-vectors.json' );
	}
}
