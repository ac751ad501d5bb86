<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * Finds what stands between quotation marks. Mirrors src/checks/text/quotations.ts.
 */
final class Quotations {
	/** Each mark that can open a quotation, with those that close it. */
	private const CLOSERS = array(
		'“' => '”"',
		'„' => '“”"',
		'"' => '"”',
		'”' => '”',
		'«' => '»',
		'»' => '«»',
		'‹' => '›',
		'›' => '‹',
		'「' => '」',
		'『' => '』',
		'‘' => "’'",
		'‚' => '‘’',
		"'" => "'’",
	);

	/** A mark that could face either way opens nothing straight after a word, or before a space or punctuation. */
	private const ENDS_WORD   = '/[\p{Ll}\p{Lu}\p{N}\p{M}.,!?)\]"”’\'\x01]$/uD';
	private const STARTS_WORD = '/^[^ \xA0\n.,;:!?)]/u';

	/** How many marks on its closer is looked for, and how many marks of one paragraph are read. */
	private const REACH = 200;
	private const MOST  = 20000;

	/**
	 * @return list<array{0: int, 1: int}>
	 */
	public static function in( string $prose ): array {
		// Most paragraphs have only apostrophes, which open nothing.
		if ( ! Pcre::match( '/[“„"”«»‹›「『‘‚]|(?<![a-z])\'/u', $prose ) ) {
			return array();
		}
		$marks = array();
		Pcre::map(
			'/[“„"”«»‹›「」『』‘‚\'’]/u',
			static function ( array $found ) use ( $prose, &$marks ): string {
				if ( count( $marks ) < self::MOST ) {
					$marks[] = self::describe( $prose, $found[0][0], $found[0][1] );
				}
				return '';
			},
			$prose,
			PREG_OFFSET_CAPTURE
		);

		$ranges = array();
		for ( $first = 0; isset( $marks[ $first ] ); $first++ ) {
			$opener = $marks[ $first ];
			$closer = $opener['opens'] ? self::closer( $marks, $first ) : null;
			if ( $closer && isset( $marks[ $closer ] ) ) {
				$ranges[] = array( $opener['at'], $marks[ $closer ]['at'] + strlen( $marks[ $closer ]['mark'] ) );
				$first    = $closer;
			} elseif ( $opener['opens'] && ( ! $opener['is_single'] || ( ! $opener['at'] && '‘' === $opener['mark'] ) ) ) {
				// One that runs over several paragraphs is closed only in the last.
				$ranges[] = array( $opener['at'], strlen( $prose ) );
				break;
			}
		}
		return $ranges;
	}

	private static function closer( array $marks, int $first ): ?int {
		$opener = $marks[ $first ];
		$closer = null;
		for ( $next = $first + 1; isset( $marks[ $next ] ) && $next < $first + self::REACH; $next++ ) {
			$mark = $marks[ $next ];
			if ( $mark['opens'] && $mark['mark'] === $opener['mark'] && ( $closer || $opener['is_single'] ) ) {
				break;
			}
			if ( str_contains( self::CLOSERS[ $opener['mark'] ], $mark['mark'] ) && ! $mark['is_in_word'] ) {
				$closer = $next;
				if ( ! $mark['is_doubtful'] ) {
					break;
				}
			}
		}
		return $closer;
	}

	private static function describe( string $prose, string $mark, int $at ): array {
		$lead      = Words::before( $prose, $at, 4 );
		$rest      = Words::after( $prose, $at + strlen( $mark ), 16 );
		$is_single = str_contains( "'‘’‚", $mark );
		return compact( 'mark', 'at', 'is_single' ) + array(
			'opens'       => isset( self::CLOSERS[ $mark ] )
				&& ( str_contains( '“„«‹「『', $mark ) || ( ! Pcre::match( self::ENDS_WORD, $lead ) && Pcre::match( self::STARTS_WORD, $rest ) ) )
				// These stand for letters that are left out.
				&& ! ( $is_single && Pcre::match( '/^(?:[0-9]{2}s?|[Tt]is|[Tt]was|til|em|n|cause|bout)(?![\p{L}\p{N}])/u', $rest ) ),
			'is_in_word'  => $is_single && Pcre::match( '/[\p{L}\p{N}]$/uD', $lead ) && Pcre::match( '/^[\p{Ll}\p{Lu}]/u', $rest ),
			// It could be a plural's apostrophe, or a mark for feet or inches.
			'is_doubtful' => Pcre::match( '/[0-9]$/D', $lead ) || ( $is_single && str_ends_with( $lead, 's' ) && str_starts_with( $rest, ' ' ) ),
		);
	}
}
