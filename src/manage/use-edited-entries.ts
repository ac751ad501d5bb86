import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import type { Entries } from '../guidelines/types';
import { adminStore } from '../store/admin';

/** Every entry as its form shows it: as typed, or else as drafted, or else as saved. */
export function useEditedEntries(): Entries {
	const { drafted, edits } = useSelect(
		( select ) => ( {
			drafted: select( adminStore ).getLoaded().drafted,
			edits: select( adminStore ).getEdits(),
		} ),
		[]
	);
	return useMemo( () => {
		const entries = new Map( drafted );
		edits.forEach( ( { entry }, id ) => entries.set( id, entry ) );
		return entries;
	}, [ drafted, edits ] );
}
