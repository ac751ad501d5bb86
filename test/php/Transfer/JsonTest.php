<?php

declare( strict_types=1 );

namespace EditorGuidelines\Tests\Transfer;

use EditorGuidelines\Transfer\Importer;
use PHPUnit\Framework\TestCase;

use function EditorGuidelines\Tests\checks;
use function EditorGuidelines\Tests\import;
use function EditorGuidelines\Tests\sorted;

final class JsonTest extends TestCase {
	public function test_a_check_keeps_the_message_and_exceptions_that_the_file_does_not_give(): void {
		$theirs = array( 'type' => 'case', 'style' => 'sentence' );
		$ours   = array( 'type' => 'case', 'style' => 'title', 'message' => 'Mind the capitals.', 'except' => array( 'iOS' ) );
		$file   = wp_json_encode( array( 'guideline_categories' => array( 'copy' => checks( $theirs ) ) ) );
		$site   = import( 'a.json', $file, array( 'copy' => checks( $ours ) ) );
		$this->assertSame( sorted( array( $theirs + $ours ) ), sorted( $site['copy']['checks'] ) );
	}

	/**
	 * @testWith ["newsroom"]
	 *           ["product-marketing"]
	 *           ["accessible-writing"]
	 */
	public function test_a_starter_imports_cleanly_with_checks( string $name ): void {
		$import = Importer::named( $name );
		$this->assertGreaterThan( 2, count( array_column( $import->apply( array(), false ), 'checks' ) ) );
		$this->assertSame( array(), $import->warnings() );
	}
}
