<?php

declare( strict_types=1 );

namespace EditorGuidelines\Tests\Guidelines;

use EditorGuidelines\Guidelines\Line;
use EditorGuidelines\Guidelines\Outline;
use PHPUnit\Framework\TestCase;

final class LineTest extends TestCase {
	/** @dataProvider lines */
	public function test_a_line_has_a_kind_and_content( string $raw, string $kind, string $content ): void {
		$line = new Line( $raw );
		$this->assertSame( array( $kind, $content ), array( $line->kind, $line->content() ) );
	}

	public function lines(): iterable {
		yield array( " \t", Line::BLANK, '' );
		yield array( '## Voice ##', Line::HEADING, 'Voice' );
		yield array( '## C#', Line::HEADING, 'C#' );
		yield array( '#hashtag', Line::TEXT, '#hashtag' );
		yield array( '```js', Line::FENCE, 'js' );
		yield array( '```a``` is code', Line::TEXT, '```a``` is code' );
		yield array( '* * *', Line::RULE, '' );
		yield array( '  12) Twelve', Line::ITEM, 'Twelve' );
		yield array( '• Dot', Line::ITEM, 'Dot' );
		yield array( '2019. A year', Line::TEXT, '2019. A year' );
		yield array( '> Said', Line::QUOTE, 'Said' );
		yield array( '>5 items', Line::TEXT, '>5 items' );
	}

	public function test_a_block_of_code_is_one_line_and_a_fence_that_is_never_closed_is_not(): void {
		$text  = "````\n```\n# a\n````\n~~~\n# b";
		$kinds = array_map( static fn( Line $line ): string => $line->kind, iterator_to_array( Line::all_in( $text ) ) );
		$this->assertSame( array( 0 => Line::CODE, 18 => Line::FENCE, 22 => Line::HEADING ), $kinds );
	}

	public function test_a_no_break_space_after_a_mark_is_taken_as_meant(): void {
		$line = new Line( "•\u{A0}synergy" );
		$this->assertSame( array( Line::TEXT, Line::ITEM ), array( $line->kind, $line->as_meant()->kind ) );
	}

	public function test_a_fence_with_a_language_closes_nothing_in_an_outline_as_on_the_page(): void {
		$this->assertSame( array( 'A', 'B' ), array_column( Outline::split( "# A\n```\n```sh\n# comment\n```\n# B" ), 'heading' ) );
	}
}
