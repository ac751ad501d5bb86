import { linkAdvice } from '../descriptions';
import { hitAt } from '../rule';
import type { CheckType } from '../rule';
import { attributeOf } from '../text/element';
import type { Element } from '../text/element';
import { MASK, key, visible } from '../text/words';

const keyOf = ( text: string ): string =>
	key( text ).replace( /(?<=[^ .!:…»›>→])[ .!:…»›>→]+$/, '' );

/** A link whose whole text says nothing of where it leads. */
export const linkText: CheckType< { avoid: string[] } > = ( { avoid } ) => {
	const avoided = new Set( avoid.map( keyOf ) );
	// Text for screen readers inside the link needs no rule: it is part of the link's text.
	function isLabelled( link: Element ): boolean {
		const label = keyOf( attributeOf( link, 'aria-label' ) ?? '' );
		return (
			!! visible( attributeOf( link, 'aria-labelledby' ) ?? '' ) ||
			( !! label && ! avoided.has( label ) )
		);
	}
	return {
		find: ( subject ) =>
			subject.elements.flatMap( ( link ) => {
				const { tag, hasText, run, start, end } = link;
				if ( tag !== 'a' || ! hasText || end === undefined ) {
					return [];
				}
				const text = subject.runs[ run ].prose.slice( start, end );
				const isVague =
					! text.includes( MASK ) && avoided.has( keyOf( text ) );
				if ( ! isVague || isLabelled( link ) ) {
					return [];
				}
				const message = linkAdvice( visible( text ) );
				return hitAt( subject, run, start, end, message );
			} ),
	};
};
