import type { Check } from '../../guidelines/types';
import { customTypes } from '../extensions';
import { hitAt } from '../rule';
import type { CheckType } from '../rule';
import { LINE_BREAK, MASK } from '../text/words';

const GAPS = new RegExp( `${ MASK }+|${ LINE_BREAK }`, 'g' );

/** A check of a type that a plugin registered, or that nothing has: that one is kept and finds nothing. */
export const custom: CheckType< Check > = ( check ) => {
	const type = customTypes()[ check.type ];
	return {
		find( subject ) {
			const { name, attributes, html, runs } = subject;
			const texts = runs.map( ( { prose } ) =>
				prose.replace( GAPS, ' ' )
			);
			// The same text reported again means its next occurrence.
			const resume = new Map< string, [ number, number ] >();
			return (
				type?.find?.( check, { name, attributes, html, texts } ) ?? []
			).map( ( { message, text = '', replacement } ) => {
				for (
					let [ run, from ] = resume.get( text ) ?? [ 0, 0 ];
					text && run < runs.length;
					run++, from = 0
				) {
					const start = runs[ run ].prose.indexOf( text, from );
					if ( start >= 0 ) {
						resume.set( text, [ run, start + text.length ] );
						return {
							...hitAt(
								subject,
								run,
								start,
								start + text.length,
								message
							),
							replacement,
						};
					}
				}
				return { message, text };
			} );
		},
	};
};
