import apiFetch from '@wordpress/api-fetch';
import { select } from '@wordpress/data';
import { editedPosts } from './edited-posts';

const WRITE = /^\/[\w-]+\/v\d+\/([\w-]+)\/\d+(?:\?|$)/;

/**
 * The editor sends a post and its edited patterns at once. The server would judge the post by the patterns' old text,
 * and refuse it for what has just been fixed.
 */
export function savePatternsFirst(): void {
	let patternSaves: Promise< unknown > = Promise.resolve();
	apiFetch.use( ( options, next ) => {
		const route =
			options.method === 'PUT' && options.path?.match( WRITE )?.[ 1 ];
		if ( route === 'blocks' ) {
			const save = next( options );
			patternSaves = Promise.allSettled( [ patternSaves, save ] );
			return save;
		}
		// The pattern's request may start after the post's, but in the same task.
		return route &&
			editedPosts( select ).some( ( { name } ) => name === 'wp_block' )
			? new Promise( ( resolve ) => window.setTimeout( resolve ) )
					.then( () => patternSaves )
					.then( () => next( options ) )
			: next( options );
	} );
}
