/**
 * The admin's working state. It lives outside the components, so that typed
 * text outlasts them, and outside the post, so that its undo cannot reach it.
 */
import { createReduxStore, register, select } from '@wordpress/data';
import * as actions from './actions';
import * as editActions from './edit-actions';
import * as importActions from './import-actions';
import { reducer } from './reducer';
import * as selectors from './selectors';

export const adminStore = createReduxStore( 'editor-guidelines/admin', {
	reducer,
	actions: { ...actions, ...editActions, ...importActions },
	selectors,
} );

register( adminStore );

window.addEventListener( 'beforeunload', ( event ) => {
	if ( select( adminStore ).hasUnsavedText() ) {
		event.preventDefault();
	}
} );
