import type { Action, State } from './types';

export function reducer(
	state: State = { edits: new Map() },
	action: Action
): State {
	switch ( action.type ) {
		case 'RECEIVE':
			return { edits: state.edits, loaded: action.loaded };
		case 'FAIL':
			return { ...state, loadError: action.error };
		case 'SET_EDIT': {
			const edits = new Map( state.edits );
			if ( action.edit ) {
				edits.set( action.id, action.edit );
			} else {
				edits.delete( action.id );
			}
			return { ...state, edits };
		}
		default:
			return state;
	}
}
