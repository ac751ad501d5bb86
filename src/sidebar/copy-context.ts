import { dispatch, select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
import { store } from '../store';

/** By the copy event, since a site on plain HTTP has no Clipboard API, and a command has no button for core's hook. */
export function copyContext(): void {
	const fill = ( event: ClipboardEvent ): void => {
		event.clipboardData?.setData(
			'text/plain',
			select( store ).getContext().text
		);
		event.preventDefault();
		// Or the editor would copy the selected block.
		event.stopImmediatePropagation();
		dispatch( noticesStore ).createSuccessNotice(
			__( 'Guidelines copied.', 'editor-guidelines' ),
			{ type: 'snackbar' }
		);
	};
	window.addEventListener( 'copy', fill, true );
	document.execCommand( 'copy' );
	window.removeEventListener( 'copy', fill, true );
}
