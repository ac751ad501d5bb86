import { createReduxStore, register } from '@wordpress/data';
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
