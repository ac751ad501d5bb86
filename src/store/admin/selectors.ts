import type { Entry } from '../../guidelines/types';
import type { Loaded, State } from './types';

const BLANK: Entry = { guidelines: '' };

export function getLoadState( state: State ): State {
	return state;
}

/** For screens, which are shown only once the guidelines have loaded. */
export function getLoaded( state: State ): Loaded {
	if ( ! state.loaded ) {
		throw new Error( 'The guidelines have not been loaded.' );
	}
	return state.loaded;
}

export function getTyped( state: State ): State[ 'typed' ] {
	return state.typed;
}

export function hasUnsavedText( { edits, typed }: State ): boolean {
	return edits.size > 0 || Object.values( typed ).some( Boolean );
}

export function getImport( state: State ): State[ 'import' ] {
	return state.import;
}

export function getEdits( state: State ): State[ 'edits' ] {
	return state.edits;
}

/** An entry as its form shows it: as typed, or else as drafted, or else as saved. */
export function getEditedEntry( state: State, id: string ): Entry {
	return (
		state.edits.get( id )?.entry ?? state.loaded?.drafted.get( id ) ?? BLANK
	);
}
