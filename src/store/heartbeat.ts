import { dispatch, select } from '@wordpress/data';
import { addAction } from '@wordpress/hooks';
import { store } from '.';

type Beat = { editor_guidelines?: string };

/** Rides on the requests that WordPress makes anyway, and fetches only when there is a new version. */
export function followHeartbeat(): void {
	addAction( 'heartbeat.send', 'editor-guidelines', ( data: Beat ) => {
		data.editor_guidelines = select( store ).getStamp();
	} );
	addAction( 'heartbeat.tick', 'editor-guidelines', ( data: Beat ) => {
		const stamp = data.editor_guidelines;
		if ( stamp && stamp !== select( store ).getStamp() ) {
			dispatch( store ).refreshGuidelines();
		}
	} );
}
