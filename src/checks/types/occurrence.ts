import { complain, describeBounds } from '../bounds';
import type { Bounds } from '../bounds';
import { hitAt } from '../rule';
import type { CheckType } from '../rule';
import { compile } from '../text/expression';
import { stretchesOf } from '../text/text-parts';
import { visible } from '../text/words';

/** Something that comes too often, or too seldom, in a paragraph, a sentence or a heading. */
export const occurrence: CheckType<
	Bounds & { find: string; match_case?: boolean; scope?: string[] }
> = ( check ) => ( {
	find: ( subject ) =>
		stretchesOf( subject, check.scope ).flatMap( ( [ run, at, text ] ) => {
			const matches = compile( check.find, !! check.match_case ).matches(
				text
			);
			const count = matches.length;
			if (
				count >= ( check.min ?? 0 ) &&
				count <= ( check.max ?? count )
			) {
				return [];
			}
			const { start, end } = matches[ 0 ] ?? {
				start: 0,
				end: text.length,
			};
			const hit = hitAt(
				subject,
				run,
				at + start,
				at + end,
				complain( describeBounds( check, String ), count )
			);
			return {
				...hit,
				identity: visible( text ),
				values: { count: [ `${ count }` ] },
			};
		} ),
} );
