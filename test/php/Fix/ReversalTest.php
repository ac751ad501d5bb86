<?php

declare( strict_types=1 );

namespace EditorGuidelines\Tests\Fix;

use EditorGuidelines\Checks\Engine;
use EditorGuidelines\Checks\Fixer;
use EditorGuidelines\Fix\Reversal;
use PHPUnit\Framework\TestCase;

use function EditorGuidelines\Tests\checks;
use function EditorGuidelines\Tests\term_list;

final class ReversalTest extends TestCase {
	private const POST = array( 'title' => 'Send an e-mail', 'content' => '<p>Call in order to book.</p>' );

	/** @dataProvider contents */
	public function test_gives_back_every_byte( string $content ): void {
		list( $after, $reversal ) = self::fix( compact( 'content' ) );
		$this->assertNotSame( $content, $after['content'] );
		$this->assertSame( compact( 'content' ), $reversal->apply( $after ) );
	}

	public function contents(): array {
		return array(
			'shorter and longer words' => array( '<p>E-mail us ASAP in order to book, or e-mail Ann.</p>' ),
			'letters of several bytes' => array( '<p>海 e-mail 🌊 ASAP é</p>' ),
			'a term across formats'    => array( '<p>Call in <b>order</b>&nbsp;to book.</p>' ),
			'a block that is not shut' => array( '<!-- wp:group --><p>e-mail</p><!-- wp:group --><p>ASAP</p>' ),
		);
	}

	public function test_keeps_only_what_was_replaced(): void {
		list( , $reversal ) = self::fix( array( 'content' => '<p>' . str_repeat( 'Fine. ', 1000 ) . 'Call ASAP.</p>' ) );
		$this->assertLessThan( 200, strlen( wp_json_encode( $reversal->fields ) ) );
	}

	public function test_undoes_a_fix_that_was_saved_in_part(): void {
		list( $after, $reversal ) = self::fix( self::POST );

		$half = array_replace( self::POST, array( 'title' => $after['title'] ) );
		$this->assertTrue( $reversal->is_saved_in( $after ) );
		$this->assertFalse( $reversal->is_saved_in( $half ) );
		$this->assertTrue( $reversal->has_work_in( $half ) );
		$this->assertSame( self::POST, $reversal->apply( $half ) );
	}

	public function test_a_second_undo_changes_nothing(): void {
		list( , $reversal ) = self::fix( self::POST );
		$this->assertFalse( $reversal->has_work_in( self::POST ) );
		$this->assertSame( self::POST, $reversal->apply( self::POST ) );
	}

	public function test_leaves_a_post_that_was_edited_since(): void {
		list( $edited, $reversal ) = self::fix( self::POST );

		$edited['content'] .= '<p>More.</p>';
		$this->assertNull( $reversal->apply( $edited ) );
		$this->assertFalse( $reversal->has_work_in( $edited ) );
	}

	/**
	 * @return array{0: array<string, string>, 1: Reversal} The fixed post, and the way back.
	 */
	private static function fix( array $post ): array {
		$terms    = array(
			array( 'avoid' => 'e-mail', 'use' => 'email' ),
			array( 'avoid' => 'in order to', 'use' => 'to' ),
			array( 'avoid' => 'ASAP', 'use' => 'as soon as you can' ),
		);
		$findings = ( new Engine( array( 'copy' => checks( term_list( $terms ) ) ) ) )->check( $post, array(), true );
		$after    = Fixer::apply( $post, $findings );
		return array( $after, Reversal::between( $post, $after, $findings ) );
	}
}
