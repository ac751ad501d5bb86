import type { Term } from './text/term-index';
import { key } from './text/words';

const keyOf = ( term: Term ): string => key( term.avoid, term.match_case );

/** Adds terms at the end of a list, in place of any for the same words. Rows with nothing in them go. */
export function mergeTerms( terms: Term[], more: Term[] ): Term[] {
	const replaced = new Set( more.map( keyOf ).filter( Boolean ) );
	const kept = terms.filter(
		( term ) =>
			Object.values( term ).some( Boolean ) &&
			! replaced.has( keyOf( term ) )
	);
	return [ ...kept, ...more ];
}
