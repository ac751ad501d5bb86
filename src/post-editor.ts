/** What only the post editor has: meta boxes, which it saves by a request of their own whose answer it never shows. */
import { dispatch, select, subscribe } from '@wordpress/data';
import { store as editPostStore } from '@wordpress/edit-post';
import { addAction } from '@wordpress/hooks';
import { store as noticesStore } from '@wordpress/notices';

declare const wp: { heartbeat: { connectNow: () => void } };

const NOTICE = 'editor-guidelines/held';

let wasSaving = false;
let isAsking = false;

subscribe( () => {
	const isSaving = select( editPostStore ).isSavingMetaBoxes();
	if ( isSaving === wasSaving ) {
		return;
	}
	wasSaving = isSaving;
	if ( isSaving ) {
		dispatch( noticesStore ).removeNotice( NOTICE );
	} else {
		isAsking = true;
		wp.heartbeat.connectNow();
	}
}, editPostStore );

addAction( 'heartbeat.send', NOTICE, ( data: Record< string, unknown > ) => {
	if ( isAsking ) {
		data.editor_guidelines_held = true;
	}
} );

addAction(
	'heartbeat.tick',
	NOTICE,
	( {
		editor_guidelines_held: held,
	}: {
		editor_guidelines_held?: string[];
	} ) => {
		isAsking &&= ! held;
		if ( held?.length ) {
			dispatch( noticesStore ).createErrorNotice( held.join( ' ' ), {
				id: NOTICE,
			} );
		}
	}
);
