<?php

declare( strict_types=1 );

namespace EditorGuidelines\Tests\Transfer;

use EditorGuidelines\Transfer\Importer;
use PHPUnit\Framework\TestCase;

use function EditorGuidelines\Tests\import;
use function EditorGuidelines\Tests\read_file;
use function EditorGuidelines\Tests\refusal_of;

final class EncodingTest extends TestCase {
	/** @dataProvider saved_files */
	public function test_a_file_as_people_save_it_gives_the_same_as_a_clean_one( string $name, string $clean, string $saved ): void {
		$this->assertSame( import( $name, $clean ), import( strtoupper( $name ), $saved ) );
	}

	public function saved_files(): iterable {
		foreach ( array( 'gutenberg-export.json', 'style-guide.md', 'terms.csv' ) as $name ) {
			$text  = read_file( "e2e/fixtures/$name" );
			$forms = array(
				'UTF-8 with a mark'    => "\u{FEFF}$text",
				'UTF-16LE with a mark' => mb_convert_encoding( "\u{FEFF}$text", 'UTF-16LE' ),
				'UTF-16BE with a mark' => mb_convert_encoding( "\u{FEFF}$text", 'UTF-16BE' ),
				'UTF-16LE'             => mb_convert_encoding( $text, 'UTF-16LE' ),
				'Windows-1252'         => mb_convert_encoding( $text, 'Windows-1252' ),
				'CRLF'                 => str_replace( "\n", "\r\n", $text ),
				'a space and CR'       => str_replace( "\n", " \r", $text ),
			);
			foreach ( $forms as $form => $saved ) {
				yield "$name, $form" => array( $name, $text, $saved );
			}
		}
	}

	/** @dataProvider legacy_encodings */
	public function test_a_legacy_encoding_is_refused_until_it_is_named( string $named, string $encoding, string $bytes, string $word ): void {
		$file  = "avoid,use\n$bytes,x\n";
		$error = refusal_of( static fn(): array => import( 'a.csv', $file ) );
		$this->assertStringContainsString( 'Name the encoding', $error->get_error_message() );
		$this->assertTrue( $error->get_error_data()['encoding'] );
		$this->assertSame( 2, $error->get_error_data()['line'] );

		$import = Importer::file( 'a.csv', $file, $named );
		$this->assertSame( $encoding, $import->encoding );
		$this->assertSame( array( $word ), array_column( $import->apply( array(), false )['copy']['checks'][0]['terms'], 'avoid' ) );
	}

	public function legacy_encodings(): array {
		return array(
			array( 'shift_jis', 'Shift_JIS', "\x89\xBA\x82\xB3\x82\xA2", '下さい' ),
			array( 'SJIS', 'Shift_JIS', "\x8E\x96", '事' ),
			array( 'Shift_JIS', 'Shift_JIS', "\x83\x5C", 'ソ' ),
			array( 'euc-jp', 'EUC-JP', "\xBB\xF6", '事' ),
			array( 'gb2312', 'GBK', "\xD6\xD0\xCE\xC4", '中文' ),
			array( 'big5', 'Big5', "\xA4\xA4\xA4\xE5", '中文' ),
			array( 'euc-kr', 'EUC-KR', "\xC7\xD1\xB1\xDB", '한글' ),
			array( 'cp1251', 'windows-1251', "\xE4\xE0", 'да' ),
			array( 'windows-1250', 'windows-1250', "ma\xB3y", 'mały' ),
			array( 'macintosh', 'macintosh', "caf\x8E", 'café' ),
		);
	}

	/** @dataProvider western_words */
	public function test_western_text_is_read_as_windows_1252( string $bytes ): void {
		$this->assertSame( 'windows-1252', Importer::file( 'a.csv', "avoid\n$bytes\n" )->encoding );
	}

	public function western_words(): array {
		return array( array( "don\x92t" ), array( "\xE9l\xE9phant" ), array( "\xE9l" ), array( "a\xE7\xE3o" ), array( "\x93so\x94" ) );
	}

	/** @dataProvider wrong_names */
	public function test_a_wrong_name_is_refused( string $named, string $cause ): void {
		$error = refusal_of( static fn(): Importer => Importer::file( 'a.csv', "avoid,use\n\x89,x\n", $named ) );
		$this->assertMatchesRegularExpression( $cause, $error->get_error_message() );
		$this->assertTrue( $error->get_error_data()['encoding'] );
	}

	public function wrong_names(): array {
		return array(
			array( 'klingon', '/not a known encoding/' ),
			array( 'EUC-KR', '/^Line 2: .*not valid EUC-KR/' ),
		);
	}
}
