import { dispatch } from '@wordpress/data';
import { store as noticesStore } from '@wordpress/notices';

/** Shows a result, and speaks it. */
export function announce( message: string ): void {
	dispatch( noticesStore ).createSuccessNotice( message, {
		type: 'snackbar',
		id: 'editor-guidelines',
	} );
}
