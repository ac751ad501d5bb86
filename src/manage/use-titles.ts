import { store as blocksStore } from '@wordpress/blocks';
import { useSelect } from '@wordpress/data';
import { useCallback } from '@wordpress/element';
import type { Entry } from '../guidelines/types';
import { useLoaded } from '../store/admin/hooks';

/** Gives the name that people know an entry by. */
export function useTitles(): ( id: string, entry?: Entry | null ) => string {
	const { saved, drafted } = useLoaded();
	const { getBlockType } = useSelect( blocksStore );
	return useCallback(
		( id, entry ) =>
			entry?.label ||
			drafted.get( id )?.label ||
			saved.get( id )?.label ||
			getBlockType( id )?.title ||
			id,
		[ saved, drafted, getBlockType ]
	);
}
