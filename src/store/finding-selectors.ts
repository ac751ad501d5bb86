import { createSelector } from '@wordpress/data';
import type { Finding } from '../../types';
import type { OpenFinding, State } from './types';

const NONE: never[] = [];

// The last answer for each block, by its first finding: a change in one block gives no other a new list.
const lists = new WeakMap< OpenFinding, Record< string, OpenFinding[] > >();
const publicLists = new WeakMap< OpenFinding[], Finding[] >();

/** With what the editor needs in order to act on them. */
export const getOpenFindings = createSelector(
	( { findings }: State, clientId?: string ): OpenFinding[] => {
		const list = clientId
			? findings.filter(
					( item ) =>
						item.clientId === clientId || item.shownIn === clientId
			  )
			: findings;
		if ( ! list.length || ! clientId ) {
			return list.length ? list : NONE;
		}
		const last = lists.get( list[ 0 ] )?.[ clientId ];
		if (
			last?.length === list.length &&
			last.every( ( item, index ) => item === list[ index ] )
		) {
			return last;
		}
		lists.set( list[ 0 ], {
			...lists.get( list[ 0 ] ),
			[ clientId ]: list,
		} );
		return list;
	},
	( state: State ) => [ state.findings ]
);

/** The findings of the post, or of one block, in document order. */
export function getFindings( state: State, clientId?: string ): Finding[] {
	const open = getOpenFindings( state, clientId );
	const findings =
		publicLists.get( open ) ?? open.map( ( { finding } ) => finding );
	publicLists.set( open, findings );
	return findings;
}
