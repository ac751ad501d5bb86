import { useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { adminStore } from '.';
import type { Entries } from '../../guidelines/types';
import type { Loaded, State } from './types';

export const useLoaded = (): Loaded =>
	useSelect( ( select ) => select( adminStore ).getLoaded(), [] );

export const useEdits = (): State[ 'edits' ] =>
	useSelect( ( select ) => select( adminStore ).getEdits(), [] );

/** Every entry as its form shows it: as typed, or else as drafted, or else as saved. */
export function useEditedEntries(): Entries {
	const { drafted } = useLoaded();
	const edits = useEdits();
	return useMemo( () => {
		const entries = new Map( drafted );
		edits.forEach( ( { entry }, id ) => entries.set( id, entry ) );
		return entries;
	}, [ drafted, edits ] );
}
