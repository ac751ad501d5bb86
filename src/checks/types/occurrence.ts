import { admits, complain, describeBounds } from '../bounds';
import type { Bounds } from '../bounds';
import type { CheckType } from '../rule';
import { compile } from '../text/expression';
import { searchTexts, type TextHit } from '../text/text-parts';
import { visible } from '../text/words';

/** Something that comes too often, or too seldom, in a paragraph, a sentence or a heading. */
export const occurrence: CheckType<
	Bounds & { find: string; match_case?: boolean; scope?: string[] }
> = ( check ) => {
	const expression = compile( check.find, check.match_case );

	function search( text: string ): TextHit[] {
		const matches = expression.matches( text );
		const count = matches.length;
		if ( admits( check, count ) ) {
			return [];
		}
		const { start = 0, end = text.length } = matches[ 0 ] ?? {};
		const message = complain( describeBounds( check ), count );
		const values = { count: [ `${ count }` ] };
		return [ { start, end, message, values, identity: visible( text ) } ];
	}
	return { find: ( subject ) => searchTexts( subject, search, check.scope ) };
};
