import { __ } from '@wordpress/i18n';
import type { CheckType, Hit } from '../rule';
import { compile } from '../text/expression';
import { searchTexts, type TextHit } from '../text/text-parts';

/** For a pair in a stretch of text: the sides that are there, and the last of their matches. */
type Seen = TextHit & { pair: number; sides: number };

const BOTH = 3;

/** Two spellings in one post. Once both have come, each paragraph with either is told. */
export const consistency: CheckType<
	{
		pairs: Array< { one: string; other: string } >;
		match_case?: boolean;
		scope?: string[];
	},
	Seen[]
> = ( check ) => {
	const message = __(
		'Spell a word the same way throughout a post.',
		'editor-guidelines'
	);
	const search = ( text: string ): Seen[] =>
		check.pairs.flatMap( ( { one, other }, pair ) => {
			const [ a, b ] = [ one, other ].map( ( side ) =>
				compile( side, check.match_case ).matches( text ).at( -1 )
			);
			const last = a && ( ! b || a.start > b.start ) ? a : b;
			const sides = ( a ? 1 : 0 ) + ( b ? 2 : 0 );
			return last
				? { start: last.start, end: last.end, message, pair, sides }
				: [];
		} );

	return {
		measure: ( subject, applies ) =>
			applies ? searchTexts( subject, search, check.scope ) : undefined,
		judge( measures ) {
			const sofar: number[] = [];
			return measures.flatMap( ( [ place, seen ] ) =>
				seen.flatMap( ( hit ): Array< [ number, Hit ] > => {
					// eslint-disable-next-line no-bitwise -- A bit for each side.
					sofar[ hit.pair ] |= hit.sides;
					return sofar[ hit.pair ] === BOTH ? [ [ place, hit ] ] : [];
				} )
			);
		},
	};
};
