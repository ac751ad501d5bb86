import { __ } from '@wordpress/i18n';
import { hitAt } from '../rule';
import type { CheckType, Hit } from '../rule';
import { compile } from '../text/expression';
import { stretchesOf } from '../text/text-parts';

/** For each pair in each stretch of text: the sides that are there, and the last of their matches. */
type Seen = Array< [ pair: number, sides: number, last: Hit ] >;

const BOTH = 3;

/** Two spellings in one post. Once both have come, each paragraph with either is told. */
export const consistency: CheckType<
	{
		pairs: Array< { one: string; other: string } >;
		match_case?: boolean;
		scope?: string[];
	},
	Seen
> = ( check ) => ( {
	measure( subject, applies ) {
		const seen: Seen = [];
		for ( const [ run, at, text ] of applies
			? stretchesOf( subject, check.scope )
			: [] ) {
			check.pairs.forEach( ( { one, other }, pair ) => {
				const [ a, b ] = [ one, other ].map( ( side ) =>
					compile( side, !! check.match_case )
						.matches( text )
						.at( -1 )
				);
				const last = a && ( ! b || a.start > b.start ) ? a : b;
				if ( last ) {
					seen.push( [
						pair,
						( a ? 1 : 0 ) + ( b ? 2 : 0 ),
						hitAt(
							subject,
							run,
							at + last.start,
							at + last.end,
							__(
								'Spell a word the same way throughout a post.',
								'editor-guidelines'
							)
						),
					] );
				}
			} );
		}
		return seen.length ? seen : undefined;
	},
	judge( measures ) {
		const sofar: number[] = [];
		return measures.flatMap( ( [ place, seen ] ) =>
			seen.flatMap(
				( [ pair, sides, hit ] ): Array< [ number, Hit ] > => {
					// eslint-disable-next-line no-bitwise -- A bit for each side.
					sofar[ pair ] |= sides;
					return sofar[ pair ] === BOTH ? [ [ place, hit ] ] : [];
				}
			)
		);
	},
} );
