<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\CheckTypes;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Input\Field;

/**
 * A check of a type that a plugin registered, or that nothing has: that one is kept and finds nothing.
 */
final class Custom extends Rule {
	private const MAX_SIZE = 65536;

	public static function validate( array $check, string $field ): void {
		Field::size( strlen( (string) wp_json_encode( $check ) ), $field, self::MAX_SIZE );
	}

	public function describe(): string {
		$describe = CheckTypes::custom()[ $this->check['type'] ]['describe'] ?? null;
		return is_callable( $describe ) ? (string) $describe( $this->check ) : '';
	}

	public function find( Subject $subject ): iterable {
		$find  = CheckTypes::custom()[ $this->check['type'] ]['find'] ?? null;
		$runs  = $subject->markup->runs;
		$block = array(
			'name'       => $subject->name,
			'attributes' => $subject->attributes,
			'html'       => $subject->html,
			'texts'      => array_map( static fn( $run ): string => Pcre::replace( '/\x01+|\x0B/', ' ', $run->prose ), $runs ),
		);

		// The same text reported again means its next occurrence.
		$resume = array();
		foreach ( is_callable( $find ) ? $find( $this->check, $block ) : array() as $found ) {
			$text = (string) ( $found['text'] ?? '' );
			$hit  = new Hit( $found['message'], $text );
			for ( list( $number, $from ) = $resume[ $text ] ?? array( 0, 0 ); '' !== $text && isset( $runs[ $number ] ); $number++, $from = 0 ) {
				$start = strpos( $runs[ $number ]->prose, $text, $from );
				if ( false !== $start ) {
					$hit              = Hit::at( $subject, $number, $start, $start + strlen( $text ), $found['message'] );
					$hit->replacement = $found['replacement'] ?? null;
					$resume[ $text ]  = array( $number, $hit->end );
					break;
				}
			}
			yield $hit;
		}
	}
}
