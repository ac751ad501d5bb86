import { createReduxStore, register } from '@wordpress/data';
import * as actions from './actions';
import * as findingSelectors from './finding-selectors';
import { initialState, reducer } from './reducer';
import * as selectors from './selectors';

export const store = createReduxStore( 'editor-guidelines', {
	reducer,
	actions,
	selectors: { ...selectors, ...findingSelectors },
	initialState: initialState( window.editorGuidelinesData ),
} );

register( store );
