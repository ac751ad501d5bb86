<?php

declare( strict_types=1 );

namespace EditorGuidelines\Tests\Transfer;

use PHPUnit\Framework\TestCase;

use function EditorGuidelines\Tests\import;
use function EditorGuidelines\Tests\read_file;
use function EditorGuidelines\Tests\refusal_of;

final class RefusalTest extends TestCase {
	/**
	 * @dataProvider malformed
	 * @dataProvider cut_short
	 * @dataProvider of_another_kind
	 */
	public function test_a_file_is_refused_with_its_cause( string $name, string $bytes, string $cause ): void {
		$error = refusal_of( static fn(): array => import( $name, $bytes ) );
		$this->assertMatchesRegularExpression( $cause, $error->get_error_message() );
		$this->assertSame( 400, $error->get_error_data()['status'] );
	}

	public function malformed(): iterable {
		yield array( 'a.csv', "avoid,use\na,b, or c\n", '/^Line 2: .*more cells/' );
		yield array( 'a.csv', "avoid,use\na,b\n\nA,c\n", '/^Line 4: .*also on line 2/' );
		yield array( 'a.csv', "avoid,use\n,b\n", '/^Line 2: avoid: must not be empty/' );
		yield array( 'a.csv', "term,word\na,b\n", '/^Line 1: Both/' );
		yield array( 'a.csv', "name,price\na,b\n", '/^Line 1: No header/' );
		yield array( 'a.csv', "avoid\nok\n\xEE\xF7\xE5\xED\xFC\n", '/^Line 3: .*encoding/' );
		yield array( 'a.json', ' ', '/empty/' );
		yield array( 'a.json', "{\n\"guideline_categories\": {\n},\n}", '/^Line 4: .*not valid JSON/' );
		yield array( 'a.json', "{\"guideline_categories\":{\"copy\":{},\n\"copy\":{}}}", '/^Line 2: .*given twice/' );
		yield array( 'a.json', '{"guideline_categories":{"site":{"guidelines":"Fine"},"copy":{"guidelines":5}}}', '/copy.guidelines/' );
		yield array( '-', "utilise,use\nvery,Too weak.", '/No header/' );
		yield array( '-', '{"editor_guidelines_guide":1,"pages":[{}]}', '/pages.0.markdown/' );
	}

	public function cut_short(): iterable {
		yield 'in quotes' => array( 'a.csv', "avoid,use\na,b\n\"c,d\n", '/^Line 3: .*never closed/' );
		yield 'in UTF-8' => array( 'a.csv', substr( "avoid\ncafé", 0, -1 ), '/^Line 2: .*cut short/' );
		yield 'in UTF-16' => array( 'a.csv', substr( mb_convert_encoding( "\u{FEFF}avoid\na", 'UTF-16LE' ), 0, -1 ), '/^Line 2: .*cut short/' );
		yield 'in JSON' => array( 'a.json', mb_substr( read_file( 'e2e/fixtures/gutenberg-export.json' ), 0, 150 ), '/^Line 4: .*cut short/' );
		yield 'in code' => array( 'a.md', "## Copy\n\n```\ncode", '/^Line 3: .*never closed/' );
		yield 'in gzip' => array( 'a.md', substr( gzencode( "## Copy\nPlain." ), 0, -3 ), '/gzipped file is cut short/' );
	}

	public function of_another_kind(): iterable {
		yield 'Excel' => array( 'a.csv', "PK\x03\x04", '/Excel/' );
		yield 'JSON named as CSV' => array( 'a.csv', read_file( 'e2e/fixtures/early-schema.json' ), '/looks like JSON/' );
		yield 'Pages' => array( 'a.pages', 'text', '/\.pages/' );
		yield 'other JSON' => array( 'a.json', '{"name":"x"}', '/not a guidelines export/' );
		yield 'a newer export' => array( 'a.json', '{"format":2}', '/newer version/' );
		yield 'a newer converted file' => array( '-', '{"editor_guidelines_guide":2}', '/another version/' );
		yield 'Word' => array( 'a.docx', "PK\x03\x04", '/Word.*import screen.*convert/' );
		yield 'old Word' => array( 'a.doc', "\xD0\xCF\x11\xE0", '/old Word.*\.docx/' );
		yield 'HTML' => array( 'a.html', '<p>Plain.</p>', '/html.*import screen.*convert/' );
		yield 'PDF' => array( 'a.md', '%PDF-1.7', '/PDF.*convert/' );
	}
}
