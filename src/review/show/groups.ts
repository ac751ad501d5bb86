import { LEVELS } from '../../checks/order';
import { fold } from '../../checks/text/words';
import type { OpenFinding } from '../../store/types';

export interface Group {
	key: string;
	items: OpenFinding[];
}

/** Repeats together; the most serious first, and otherwise in the post's order. */
export function groupsOf( findings: OpenFinding[] ): Group[] {
	const groups = new Map< string, Group >();
	for ( const item of findings ) {
		const { level, check, text, message, pattern } = item.finding;
		// A message may quote the words, with their capitals.
		const key = fold(
			[ level, check, text, message, pattern?.id ].join( '|' )
		);
		const group = groups.get( key ) ?? { key, items: [] };
		group.items.push( item );
		groups.set( key, group );
	}
	const rank = ( { items }: Group ): number =>
		LEVELS.indexOf( items[ 0 ].finding.level );
	return [ ...groups.values() ].sort( ( a, b ) => rank( b ) - rank( a ) );
}
