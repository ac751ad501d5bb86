import type { Action, State } from './types';

export function reducer(
	state: State = { edits: new Map(), typed: { note: '', categoryName: '' } },
	action: Action
): State {
	switch ( action.type ) {
		case 'RECEIVE':
			return { ...state, loaded: action.loaded, loadError: undefined };
		case 'SET_TYPED':
			return { ...state, typed: { ...state.typed, ...action.typed } };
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
		case 'SET_IMPORT':
			return { ...state, import: action.import };
		case 'CHANGE_IMPORT':
			return {
				...state,
				import: state.import && { ...state.import, ...action.fields },
			};
		default:
			return state;
	}
}
