<?php

declare( strict_types=1 );

namespace EditorGuidelines\Tests\Transfer;

use PHPUnit\Framework\TestCase;

use function EditorGuidelines\Tests\converted;
use function EditorGuidelines\Tests\import;
use function EditorGuidelines\Tests\texts_by_label;

final class LargeGuideTest extends TestCase {
	private const RANGES = array( 'A–C', 'D–F', 'G–I', 'J–L', 'M–O', 'P–R', 'S–U', 'V–X', 'Y' );

	public function test_an_a_to_z_is_gathered_by_letter(): void {
		$texts = texts_by_label( import( 'guide.md', "## Voice\n\nWarm.\n\n" . self::chapters( range( 0, 499 ) ) ) );
		$this->assertSame( array( 'Voice', ...self::RANGES ), array_keys( $texts ) );
		$this->assertSame( 500, preg_match_all( '/^## \wword/m', implode( "\n", $texts ) ) );
	}

	public function test_chapters_in_no_order_are_gathered_too(): void {
		$shuffled = array_map( static fn( int $number ): int => $number * 137 % 500, range( 0, 299 ) );
		$this->assertCount( 25, import( 'guide.md', self::chapters( $shuffled ) ) );
	}

	public function test_pages_are_gathered_by_folder(): void {
		$page  = static fn( string $path, string $title, string $markdown ): array => compact( 'path', 'title', 'markdown' );
		$pages = array(
			$page( 'README.md', 'Welcome', 'Hello.' ),
			$page( 'docs/grammar/index.md', 'Our grammar', 'Why.' ),
			$page( 'docs/grammar/verbs.md', 'Verbs', "## Tense\n\nPresent." ),
		);
		foreach ( range( 0, 499 ) as $number ) {
			$pages[] = $page( "docs/word-list/$number.md", self::word( $number ), str_repeat( 'Advice. ', 40 ) );
		}

		$texts = texts_by_label( import( 'guide.md', converted( $pages ) ) );
		$lists = array_map( static fn( string $range ): string => "Word list: $range", self::RANGES );
		$this->assertSame( array( 'Welcome', 'Our grammar', ...$lists ), array_keys( $texts ) );
		$this->assertSame( "Why.\n\n## Verbs\n\n### Tense\n\nPresent.", $texts['Our grammar'] );
	}

	public function test_a_long_chapter_is_split_at_its_headings_and_the_same_way_again(): void {
		$parts = array_map( static fn( int $number ): string => "### Part $number\n\n" . str_repeat( 'é', 40000 ), range( 0, 4 ) );
		$file  = "## Copy\n\n" . implode( "\n\n", $parts );
		$site  = import( 'guide.md', $file );
		$this->assertSame(
			array( 'Copy' => "$parts[0]\n\n$parts[1]", 'Copy (2)' => "$parts[2]\n\n$parts[3]", 'Copy (3)' => $parts[4] ),
			texts_by_label( $site )
		);
		$this->assertSame( $site, import( 'guide.md', $file, $site ) );
	}

	/**
	 * Twenty words start with each letter.
	 */
	private static function word( int $number ): string {
		return chr( ord( 'a' ) + intdiv( $number, 20 ) ) . "word$number";
	}

	private static function chapters( array $numbers ): string {
		return implode( '', array_map( static fn( int $number ): string => '## ' . self::word( $number ) . "\n\nAdvice.\n\n", $numbers ) );
	}
}
