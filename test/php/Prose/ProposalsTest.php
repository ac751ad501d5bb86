<?php

declare( strict_types=1 );

namespace EditorGuidelines\Tests\Prose;

use EditorGuidelines\Prose\Proposals;
use PHPUnit\Framework\TestCase;

use function EditorGuidelines\Tests\read_json;
use function EditorGuidelines\Tests\sorted;

final class ProposalsTest extends TestCase {
	/** @dataProvider vectors */
	public function test_prose_is_read_for_the_checks_that_it_states_and_no_others( string $text, array $expected, string $entry = 'copy' ): void {
		$proposals = Proposals::read( array( $entry => array( 'guidelines' => $text ) ), array() );
		$own       = array_values( wp_list_filter( $proposals, compact( 'entry' ) ) );
		$this->assertSame( sorted( $expected ), sorted( array_map( array( self::class, 'shorthand' ), $own ) ) );
	}

	public function vectors(): array {
		return read_json( 'test/prose.json' );
	}

	/**
	 * A term is `avoid>use`, then `=` to match case, `?` if it is doubtful, and its note in braces.
	 *
	 * @return string|array
	 */
	private static function shorthand( array $proposal ) {
		$check = $proposal['check'];
		if ( 'terms' !== $check['type'] ) {
			return array_diff_key( $check, array( 'level' => true ) );
		}
		$term = $check['terms'][0];
		return $term['avoid']
			. ( empty( $term['use'] ) ? '' : '>' . implode( '|', array( $term['use'], ...$term['alternatives'] ?? array() ) ) )
			. ( empty( $term['match_case'] ) ? '' : '=' )
			. ( empty( $proposal['doubtful'] ) ? '' : '?' )
			. ( empty( $term['note'] ) ? '' : ' {' . $term['note'] . '}' );
	}
}
