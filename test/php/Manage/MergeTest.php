<?php

declare( strict_types=1 );

namespace EditorGuidelines\Tests\Manage;

use EditorGuidelines\Manage\Merge;
use PHPUnit\Framework\TestCase;

use function EditorGuidelines\Tests\checks;
use function EditorGuidelines\Tests\sorted;
use function EditorGuidelines\Tests\term_list;

/**
 * A case is the base, mine, theirs and the result if mine wins; then each clash, as mine and theirs.
 */
final class MergeTest extends TestCase {
	/**
	 * @dataProvider texts
	 * @dataProvider settings
	 * @dataProvider terms
	 */
	public function test_only_what_both_changed_clashes( ?array $base, ?array $mine, ?array $theirs, ?array $result, array ...$clashes ): void {
		$merge = new Merge( Merge::MINE );
		$this->assertSame( sorted( $result ), sorted( $merge->entry( 'copy', $base, $mine, $theirs ) ) );

		$sides = array_map( static fn( array $clash ): array => array( $clash['mine'], $clash['theirs'] ), array_values( $merge->clashes ) );
		$this->assertSame( sorted( $clashes ), sorted( $sides ) );
	}

	public function texts(): iterable {
		$text     = static fn( string $guidelines ): array => compact( 'guidelines' );
		$variants = static fn( string $a, string $b ): array => array( 'variants' => array( 'style:a' => $text( $a ), 'style:b' => $text( $b ) ) );
		$public   = array( 'public' => true );

		yield 'different fields' => array( $text( 'A.' ), $text( 'B.' ), $text( 'A.' ) + $public, $text( 'B.' ) + $public );
		yield 'different sentences' => array(
			$text( "One. Two.\n\nThree." ),
			$text( "Uno. Two.\n\nThree." ),
			$text( "One. Dos.\n\nThree.\nFour." ),
			$text( "Uno. Dos.\n\nThree.\nFour." ),
		);
		yield 'the same sentence' => array(
			$text( 'One. Two. Three.' ),
			$text( 'One. Mine. Three.' ),
			$text( 'One. Theirs. Three. Four.' ),
			$text( 'One. Mine. Three. Four.' ),
			array( $text( 'Mine.' ), $text( 'Theirs.' ) ),
		);
		yield 'text without spaces' => array( $text( '一。二。' ), $text( '壱。二。' ), $text( '一。弐。' ), $text( '壱。弐。' ) );
		yield 'a line that is already there is not doubled' => array( $text( 'A' ), $text( "A\nB\nC" ), $text( "A\nB" ), $text( "A\nB\nC" ) );
		yield 'two first texts' => array( null, $text( 'Mine.' ), $text( 'Theirs.' ), $text( 'Mine.' ), array( $text( 'Mine.' ), $text( 'Theirs.' ) ) );
		yield 'variants' => array( $variants( 'A', 'B' ), $variants( 'Mine', 'B' ), $variants( 'A', 'Theirs' ), $variants( 'Mine', 'Theirs' ) );
		yield 'a removed entry that was changed' => array( $text( 'A.' ), null, $text( 'B.' ), null, array( null, $text( 'B.' ) ) );
	}

	public function settings(): iterable {
		$rule    = static fn( string $rule ): array => array( 'type' => 'mechanics' ) + compact( 'rule' );
		$comma   = static fn( string $style ): array => checks( $rule( 'serial_comma' ) + compact( 'style' ) );
		$length  = static fn( array $settings ): array => checks( array( 'type' => 'length', 'unit' => 'words' ) + $settings );
		$between = static fn( int $min, int $max ): array => $length( compact( 'min', 'max' ) );
		$confirm = static fn( string $message ): array => array( 'type' => 'confirm' ) + compact( 'message' );
		$text    = array( 'guidelines' => 'A.' );
		$off     = array( 'off' => true );

		yield 'checks that each added' => array(
			null,
			checks( $rule( 'percent' ) ),
			checks( $rule( 'serial_comma' ) ),
			checks( $rule( 'serial_comma' ), $rule( 'percent' ) ),
		);
		yield 'a rule that both turned on is one check' => array(
			null,
			$comma( 'never' ),
			$comma( 'always' ),
			$comma( 'never' ),
			array( $comma( 'never' ), $comma( 'always' ) ),
		);
		yield 'an unknown field is kept' => array(
			$length( array( 'max' => 5, 'id' => 'x' ) ),
			$length( array( 'max' => 6, 'id' => 'x' ) ),
			$length( array( 'max' => 5, 'id' => 'x' ) + $off ),
			$length( array( 'max' => 6, 'id' => 'x' ) + $off ),
		);
		yield 'a removed check that was changed' => array(
			checks( $confirm( 'A' ) ),
			$text,
			checks( $confirm( 'B' ) ),
			$text,
			array( checks(), checks( $confirm( 'B' ) ) ),
		);
		yield 'changes that would make a check invalid' => array(
			$between( 1, 9 ),
			$between( 8, 9 ),
			$between( 1, 2 ),
			$between( 8, 9 ),
			array( $between( 8, 9 ), $between( 1, 2 ) ),
		);

		$required = array( 'level' => 'required' );
		$renamed  = $required + array( 'name' => 'Ours' );
		yield 'a check is followed through edits and reordering' => array(
			checks( term_list( array( 'a', 'b' ) ), term_list( array( 'x', 'y' ), $required ), $confirm( 'Old' ) ),
			checks( $confirm( 'New' ), term_list( array( 'x', 'y' ) ), term_list( array( 'a', 'b' ), $renamed ) ),
			checks( term_list( array( 'a', 'b', 'c' ) ), term_list( array( 'y' ), $required ), $confirm( 'Old' ) + $off ),
			checks( $confirm( 'New' ) + $off, term_list( array( 'y' ) ), term_list( array( 'a', 'b', 'c' ), $renamed ) ),
		);
	}

	public function terms(): iterable {
		$list   = static fn( ...$terms ): array => checks( term_list( $terms ) );
		$except = static fn( array $term, string ...$except ): array => checks( term_list( array( $term ), compact( 'except' ) ) );
		$mine   = array( 'avoid' => 'b', 'use' => 'm' );
		$theirs = array( 'avoid' => 'b', 'use' => 't' );
		$text   = array( 'guidelines' => 'A.' );
		$unused = term_list( array( 'a' ), array( 'off' => true ) );

		yield 'a term’s fields, and exceptions' => array(
			$except( array( 'avoid' => 'a' ), 'old' ),
			$except( array( 'avoid' => 'a', 'use' => 'b' ), 'mine' ),
			$except( array( 'avoid' => 'a', 'note' => 'Why' ), 'old', 'theirs' ),
			$except( array( 'avoid' => 'a', 'use' => 'b', 'note' => 'Why' ), 'theirs', 'mine' ),
		);
		yield 'the same term' => array(
			$list( 'a', 'b' ),
			$list( 'a', $mine ),
			$list( 'a', $theirs, 'c' ),
			$list( 'a', $mine, 'c' ),
			array( $list( $mine ), $list( $theirs ) ),
		);
		yield 'a removed list keeps the terms added to it' => array( $list( 'a' ), $text, $list( 'a', 'b' ), $text + $list( 'b' ) );
		yield 'new lists with other settings stay apart' => array( null, checks( $unused ), $list( 'b' ), checks( term_list( array( 'b' ) ), $unused ) );
	}
}
