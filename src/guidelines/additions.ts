/** The checks that a change to the guidelines would add. */
import { limitsKey } from './section-limits';
import type { Check, Entry, Term } from './types';

/** A check that is not published, with its entry's limits. */
export interface Candidate {
	entry: string;
	check: Check;
	/** All the terms of the check's list, where it has only the new ones. */
	list?: Term[];
	limits: Pick< Entry, 'post_types' | 'only_in' | 'not_in' >;
}

/** One that is in an entry, at that place. */
export interface Addition extends Candidate {
	index: number;
}

/** Fields that are compared by themselves, or make no difference to what is found. */
const APART = [ 'terms', 'except', 'level', 'message', 'link', 'off' ];

export const candidateOf = (
	id: string,
	check: Check,
	entry?: Entry | null
): Candidate => ( {
	entry: id,
	check,
	limits: {
		post_types: entry?.post_types,
		only_in: entry?.only_in,
		not_in: entry?.not_in,
	},
} );

const reachOf = ( entry: Entry ): string =>
	`${ entry.post_types ?? '' } ${ limitsKey( entry ) }`;

const settingsOf = ( check: Check ): string =>
	JSON.stringify(
		Object.entries( check )
			.filter(
				( [ name, value ] ) =>
					value !== undefined &&
					! APART.includes( name ) &&
					( name !== 'name' || check.type === 'attribute' )
			)
			.sort( ( [ a ], [ b ] ) => a.localeCompare( b ) )
			.concat(
				check.type === 'confirm' ? [ [ 'message', check.message ] ] : []
			)
	);

const termKey = ( term: Term ): string =>
	JSON.stringify( [ term.avoid, term.use || '', !! term.match_case ] );

const exceptionsOf = ( check: Check ) => ( check.except ?? [] ) as string[];

export const excepting = ( check: Check, phrase: string ): Check => ( {
	...check,
	except: [ ...new Set( [ ...exceptionsOf( check ), phrase ] ) ],
} );

/** Whether an older check already asks as much, its terms apart. */
const covers = ( older: Check, check: Check ): boolean =>
	! older.off &&
	older.type === check.type &&
	( check.level !== 'required' || older.level === 'required' ) &&
	exceptionsOf( older ).every( ( phrase ) =>
		exceptionsOf( check ).includes( phrase )
	) &&
	settingsOf( older ) === settingsOf( check );

/** An entry's checks that are new or changed. A list that gains terms has only those. */
export function additions(
	id: string,
	before?: Entry | null,
	after?: Entry | null
): Addition[] {
	const existing =
		before && after && reachOf( before ) === reachOf( after )
			? before.checks ?? []
			: [];
	return ( after?.checks ?? [] ).flatMap( ( check, index ) => {
		const added = ( part: Check ) => ( {
			...candidateOf( id, part, after ),
			index,
		} );
		if ( check.off ) {
			return [];
		}
		const alike = existing.filter( ( older ) => covers( older, check ) );
		if ( check.type !== 'terms' ) {
			return alike.length ? [] : added( check );
		}
		const known = new Set(
			alike.flatMap( ( older ) =>
				( older.terms as Term[] ).map( termKey )
			)
		);
		const terms = ( check.terms as Term[] ).filter(
			( term ) => ! known.has( termKey( term ) )
		);
		const list = check.terms as Term[];
		return terms.length
			? {
					...added( { ...check, terms } ),
					...( terms.length < list.length && { list } ),
			  }
			: [];
	} );
}
