<?php

declare( strict_types=1 );

namespace EditorGuidelines\Tests\Transfer;

use EditorGuidelines\Transfer\Importer;
use PHPUnit\Framework\TestCase;

use function EditorGuidelines\Tests\import;
use function EditorGuidelines\Tests\sorted;
use function EditorGuidelines\Tests\texts_by_label;

final class MarkdownTest extends TestCase {
	private const LONG = 'Write for someone who has only just come aboard and who';

	public function test_headings_are_read_as_people_write_them(): void {
		$copy   = "Plain.\n### Tone\nWarm.\n```\n## code\n```";
		$import = Importer::file(
			'a.md',
			"---\ntitle: x\n---\nHouse style\n===\nHello.\n## 1. **Copy guidelines**:\n$copy\n"
			. "## Headings\nShort.\n## he/she\nThey.\n## Blocks\n### Images\nAlt.\n### Tides\nPort."
		);
		$this->assertSame(
			array( 'additional' => 'Hello.', 'copy' => $copy, 'core/heading' => 'Short.', 'core/image' => 'Alt.', 'he-she' => 'They.', 'tides' => 'Port.' ),
			sorted( wp_list_pluck( $import->apply( array(), false ), 'guidelines' ) )
		);
		$this->assertSame( array( 'Line 1', 'Line 4', 'Line 21' ), preg_replace( '/:.*/s', '', $import->warnings() ) );
	}

	/** @dataProvider lone_files */
	public function test_a_lone_file_is_one_page_or_a_whole_guide( string $text, string ...$labels ): void {
		$this->assertSame( $labels, array_keys( self::texts( $text ) ) );
	}

	public function lone_files(): iterable {
		$chapters = "## Voice\n\nWarm.\n\n## Dates\n\n### Years\n\nIn full.";
		yield array( 'Just words.', 'Guide' );
		yield array( "---\ntitle: \"Basics: a start\"\n---\n$chapters", 'Basics: a start' );
		yield array( "---\ntitle: Basics | Harbour style guide\n---\n# Basics\n$chapters", 'Basics' );
		yield array( "---\ntitle: Harbour style guide\n---\n$chapters", 'Voice', 'Dates' );
		yield array( "---\ntitle: Ours\n---\n# Voice\nWarm.\n# Dates\nShort.", 'Voice', 'Dates' );
		yield array( "First.\n\n# Ours\n\n$chapters", 'Additional', 'Voice', 'Dates' );
		yield array( "## button\nA.\n## copy\nB.\n## email\nC.\n## fax\nD.\n## file\nE.\n## web\nF.", 'button', 'copy', 'email', 'fax', 'file', 'web' );
	}

	public function test_lines_that_were_wrapped_at_a_margin_are_joined_and_those_that_were_meant_stay(): void {
		$long    = self::LONG;
		$wrapped = "$long\nis new.\n\n- $long\n  is new.\n- Next.\n\n> $long\n> is new.";
		$joined  = "$long is new.\n\n- $long is new.\n- Next.\n\n> $long is new.";
		$meant   = "stays.\n\n| $long |\n| --- |\n\n```\n$long\nstays\n```";
		$this->assertSame( "$joined\n\n$long\n$meant", self::texts( "## Voice\n\n$wrapped\n\n$long  \n$meant" )['Voice'] );
	}

	public function test_the_lines_of_an_export_stay(): void {
		$text = self::LONG . "\nstays.";
		$this->assertSame( $text, self::texts( "# Ours\n<!-- exported by Editor Guidelines -->\n\n## Voice\n\n$text" )['Voice'] );
	}

	/** @dataProvider titles */
	public function test_a_section_reaches_a_block_by_the_titles_that_guides_use_and_by_no_others( string $title, string ...$blocks ): void {
		$texts = self::texts( "## Web\n\n### $title\n\nAdvice.\n\n## Voice\n\nWarm." );
		$this->assertSame( array( 'Web', 'Voice', ...$blocks ), array_keys( $texts ) );
	}

	public function titles(): iterable {
		$by_block = array(
			'core/heading' => array( 'Headings and titles', 'Headings and subheadings', '4.2 Writing good headings', 'Heading tags' ),
			'core/list'    => array( 'Lists', 'Bulleted and numbered lists', 'Bullet points' ),
			'core/table'   => array( 'Using tables', 'Use tables to make data clear' ),
			'core/image'   => array( 'Images and alt text', 'Alt text' ),
			'core/button'  => array( 'Buttons', 'Links and buttons', 'Button text' ),
		);
		foreach ( $by_block as $block => $titles ) {
			foreach ( $titles as $title ) {
				yield $title => array( $title, $block );
			}
		}
		$of_no_block = array(
			'Word list',
			'Word lists',
			'Table of contents',
			'A–Z list',
			'button',
			'File',
			'Code of conduct',
			'Radio buttons',
			'Job titles',
			'Headers and footers',
			'Links in headings and lists',
			'Quotation marks',
		);
		foreach ( $of_no_block as $title ) {
			yield $title => array( $title );
		}
	}

	private static function texts( string $markdown ): array {
		return texts_by_label( import( 'guide.md', $markdown ) );
	}
}
