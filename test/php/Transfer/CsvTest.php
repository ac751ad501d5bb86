<?php

declare( strict_types=1 );

namespace EditorGuidelines\Tests\Transfer;

use EditorGuidelines\Transfer\Importer;
use PHPUnit\Framework\TestCase;

use function EditorGuidelines\Tests\import;

final class CsvTest extends TestCase {
	/** @dataProvider dialects */
	public function test_reads_a_list_however_it_is_laid_out( string $text ): void {
		$terms = array( array( 'avoid' => 'e-mail', 'use' => 'email', 'note' => "No, \"never\"\nagain" ), array( 'avoid' => 'very' ) );
		$this->assertSame( array( $terms ), array_column( import( 'terms.txt', $text )['copy']['checks'], 'terms' ) );
	}

	public function dialects(): iterable {
		$note = "\"No, \"\"never\"\"\r\nagain\"";
		yield 'semicolons' => array( "avoid;use;note\ne-mail;email;$note\nvery;;\n" );
		yield 'a named separator' => array( "sep=|\navoid|use|note\ne-mail|email|$note\nvery" );
		yield 'tabs, under a title' => array( "Our terms, 2026\n\nComments\t Use Instead \tDON’T USE\n\t\t\n$note\t email\u{A0}\te-mail\n\n\t\tvery\n" );
		yield 'other columns' => array( "id,Term,Preferred term,note,Reason\n1, \"e-mail\" ,email,$note,x\n2,very,,,\n" );
		yield 'in a code fence' => array( "```csv\navoid,use,note\ne-mail,email,$note\nvery,,\nvery,,\n```\n" );
	}

	public function test_says_what_was_left_out(): void {
		$this->assertSame(
			array(
				'Line 1: Left out, as it stands above the header.',
				'Line 2: The column “owner” was left out.',
				'Line 4: Left out, as it repeats line 3.',
			),
			Importer::file( 't.csv', "Title\navoid,owner\na,me\na,you\n" )->warnings()
		);
	}
}
