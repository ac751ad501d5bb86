import { createReduxStore, register } from '@wordpress/data';
import type { ActionCreatorsOf, CurriedSelectorsOf } from '@wordpress/data';
import type { Actions, Selectors } from '../../types';
import * as actions from './actions';
import { getContext } from './context-selector';
import * as findingSelectors from './finding-selectors';
import { initialState, reducer } from './reducer';
import * as selectors from './selectors';

export const store = createReduxStore( 'editor-guidelines', {
	reducer,
	actions,
	selectors: { ...selectors, ...findingSelectors, getContext },
	initialState: initialState( window.editorGuidelinesData ),
} );

register( store );

type Keeps< Promised, Actual extends Promised > = Actual;

/** Compiles only while the store has what its shipped declarations promise. */
export type PublicStore = Keeps<
	Selectors & Actions,
	CurriedSelectorsOf< typeof store > & ActionCreatorsOf< typeof store >
>;
