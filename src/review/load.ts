import { select, subscribe } from '@wordpress/data';
import { editorReady } from '../components/editor-ready';
import { store } from '../store';
import type * as Review from './chunk';

/** In milliseconds, after a failed download. */
const RETRY = 5000;

/** Marks an element that outlasts its findings, and takes focus when the last is dealt with. */
export const FOCUS_HOME = { tabIndex: -1, 'data-findings-home': true };

/** From a link of the audit. The editor rewrites its address before the chunk has come. */
export const linkedFinding = new URLSearchParams( window.location.search ).get(
	'finding'
);

/** Set whenever there are findings, since they come from it. */
export let review: typeof Review | undefined;

export async function loadReview(): Promise< typeof Review > {
	await editorReady();
	review = await import( /* webpackChunkName: "review" */ './chunk' );
	return review;
}

/** A site that has no checks never downloads the engine. */
export function loadReviewWhenNeeded(): void {
	const unsubscribe = subscribe( look, store );
	function look(): void {
		const entries = [ ...select( store ).getEntries().values() ];
		if ( entries.some( ( { checks } ) => checks?.length ) ) {
			unsubscribe();
			loadReview().catch( () =>
				window.setTimeout( loadReviewWhenNeeded, RETRY )
			);
		}
	}
	look();
}
