/** What only the site editor lacks: a lock on the posts that it has open, without which its next save would undo a bulk fix. */
import { select, subscribe } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { addAction } from '@wordpress/hooks';
import type { Select } from './store/block-types';
import { editedPosts } from './store/edited-posts';

declare const wp: { heartbeat: { connectNow: () => void } };
declare const heartbeatSettings: { nonce: string };
declare const ajaxurl: string;

const NAME = 'editor-guidelines/lock';

/** WordPress lets go of a lock after 150 seconds, and Heartbeat pauses when nobody is there. */
const LAPSE = 150_000;

/** When the server last locked each post. */
const locked = new Map< number, number >();

let current: number | undefined;

/** Post types by ID. Templates have names in place of IDs, and no bulk fix changes them. */
function openPosts(): Map< number, string > {
	const posts = editedPosts( select ).filter(
		( { key } ) => typeof key === 'number'
	);
	const open = new Map( posts.map( ( { key, name } ) => [ key, name ] ) );
	const type = select( editorStore ).getCurrentPostType();
	return current ? open.set( current, type ) : open;
}

subscribe( () => {
	// The list of pages shows one in a preview.
	const { isPreviewMode } = select( editorStore ).getEditorSettings() as {
		isPreviewMode?: boolean;
	};
	const id = Number( select( editorStore ).getCurrentPostId() );
	const next = ( ! isPreviewMode && id ) || undefined;
	if ( next !== current ) {
		current = next;
		// The editor learns of its post a moment before its settings.
		setTimeout( wp.heartbeat.connectNow );
	}
}, editorStore );

addAction( 'heartbeat.send', NAME, ( data: Record< string, unknown > ) => {
	const open = openPosts();
	const closed = [ ...locked.keys() ].filter( ( id ) => ! open.has( id ) );
	closed.forEach( ( id ) => locked.delete( id ) );
	data.editor_guidelines_open = [ ...open.keys() ];
	data.editor_guidelines_closed = closed;
} );

addAction(
	'heartbeat.tick',
	NAME,
	( data: { editor_guidelines_open?: number[] } ) => {
		const open = openPosts();
		for ( const id of data.editor_guidelines_open ?? [] ) {
			// The editor's copy may date from before the lock, and from before a fix. A new query loads it again, and unsaved edits stay.
			if ( Date.now() - ( locked.get( id ) ?? 0 ) > LAPSE ) {
				( select as Select )( 'core' ).getEntityRecord(
					'postType',
					open.get( id ),
					id,
					{ _: Date.now() }
				);
			}
			locked.set( id, Date.now() );
		}
	}
);

window.addEventListener( 'pagehide', () => {
	const form = new URLSearchParams( {
		action: 'heartbeat',
		_nonce: heartbeatSettings.nonce,
	} );
	for ( const id of locked.keys() ) {
		form.append( 'data[editor_guidelines_closed][]', String( id ) );
	}
	if ( locked.size ) {
		navigator.sendBeacon( ajaxurl, form );
		locked.clear();
	}
} );
