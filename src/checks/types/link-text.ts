import { linkAdvice } from '../descriptions';
import { hitAt } from '../rule';
import type { CheckType } from '../rule';
import { MASK, key, visible } from '../text/words';

const keyOf = ( text: string ): string =>
	key( text ).replace( /(?<=[^ .!:…»›>→])[ .!:…»›>→]+$/, '' );

/** A link whose whole text says nothing of where it leads. */
export const linkText: CheckType< { avoid: string[] } > = ( { avoid } ) => {
	const avoided = new Set( avoid.map( keyOf ) );
	return {
		find: ( subject ) =>
			subject.elements.flatMap( ( { tag, hasText, run, start, end } ) => {
				if ( tag !== 'a' || ! hasText || end === undefined ) {
					return [];
				}
				const text = subject.runs[ run ].prose.slice( start, end );
				return ! text.includes( MASK ) && avoided.has( keyOf( text ) )
					? hitAt(
							subject,
							run,
							start,
							end,
							linkAdvice( visible( text ) )
					  )
					: [];
			} ),
	};
};
