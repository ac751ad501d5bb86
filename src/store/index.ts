import { createReduxStore, register } from '@wordpress/data';
import * as actions from './actions';
import { initialState, reducer } from './reducer';
import * as selectors from './selectors';

export const store = createReduxStore( 'editor-guidelines', {
	reducer,
	actions,
	selectors,
	initialState: initialState( window.editorGuidelinesData ),
} );

register( store );
