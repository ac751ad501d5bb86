import { dispatch } from '@wordpress/data';
import { store as noticesStore } from '@wordpress/notices';

let shown = '';

/** Shows a result in place of the last one, and speaks it. */
export function announce( message: string ): void {
	const { createSuccessNotice, removeNotice } = dispatch( noticesStore );
	removeNotice( shown );
	// Under the last one's ID, it would get only what was left of that one's time.
	shown = `editor-guidelines ${ message }`;
	createSuccessNotice( message, { type: 'snackbar', id: shown } );
}
