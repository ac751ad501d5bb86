import { __, getLocaleData } from '@wordpress/i18n';
import type { Start } from '../checks/worker/messages';

/** Resolves with the worker's first message. */
const open = ( url: string, start: Start ): Promise< Worker > =>
	new Promise( ( resolve, reject ) => {
		const worker = new window.Worker( url );
		worker.onmessage = () => resolve( worker );
		worker.onerror = ( event ) => {
			event.preventDefault();
			worker.terminate();
			reject( event );
		};
		worker.postMessage( start );
	} );

/** Starts the worker that runs the checks. Rejects if it cannot be downloaded, or the site's security policy forbids it. */
export async function startWorker(): Promise< Worker > {
	const { buildUrl, worker } = window.editorGuidelinesData;
	// A worker that is made from a blob has no address for a relative one to start from.
	const absolute = ( url: string ) => new URL( url, document.baseURI ).href;
	const url = absolute( worker.url );
	const start = {
		buildUrl: absolute( buildUrl ),
		scripts: worker.scripts.map( absolute ),
		// Their default rule for plurals is a function, which cannot be sent. The worker has the same.
		translations: JSON.stringify(
			getLocaleData( 'editor-guidelines' ) ?? {}
		),
	};
	const direct =
		url.startsWith( `${ window.location.origin }/` ) &&
		( await open( url, start ).catch( () => undefined ) );
	if ( direct ) {
		return direct;
	}
	// A worker has to come from the page's own origin, but it may import a script from a CDN, with no CORS headers.
	const blob = URL.createObjectURL(
		new Blob( [ `importScripts( ${ JSON.stringify( url ) } );` ], {
			type: 'text/javascript',
		} )
	);
	return open( blob, start ).finally( () => URL.revokeObjectURL( blob ) );
}

export const workerFailure = (): string =>
	__(
		'The guidelines’ checks could not start in this browser. Check your connection, or ask an administrator whether the site’s security policy allows web workers. Required checks still apply when a post is published.',
		'editor-guidelines'
	);
