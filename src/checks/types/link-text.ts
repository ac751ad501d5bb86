import { __, sprintf } from '@wordpress/i18n';
import { hitAt } from '../rule';
import type { CheckType } from '../rule';
import { MASK, key, visible } from '../text/words';

const keyOf = ( text: string ): string =>
	key( text ).replace( /(?<=[^ .!:…»›>→])[ .!:…»›>→]+$/, '' );

const advice = ( text: string ): string =>
	sprintf(
		/* translators: %s: The text of a link, such as "click here". */
		__( 'Say where a link leads, not “%s”.', 'editor-guidelines' ),
		text
	);

/** A link whose whole text says nothing of where it leads. */
export const linkText: CheckType< { avoid: string[] } > = ( { avoid } ) => {
	const avoided = new Set( avoid.map( keyOf ) );
	return {
		describe: () => advice( avoid.join( '”, “' ) ),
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
							advice( visible( text ) )
					  )
					: [];
			} ),
	};
};
