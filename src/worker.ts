/** The worker that runs the checks. Like any other script of ours, it uses WordPress's own `wp.i18n` and `wp.hooks`. */
import type { Check } from './guidelines/types';
import type { Report, Request, Start } from './checks/worker/messages';

/* eslint-disable camelcase, @typescript-eslint/no-unused-vars -- Webpack names it, and reads it. */
declare let __webpack_public_path__: string;
declare function importScripts( ...urls: string[] ): void;

const report = ( message: Report ): void => globalThis.postMessage( message );

async function start( { buildUrl, scripts, translations }: Start ) {
	__webpack_public_path__ = buildUrl;
	Object.assign( globalThis, { window: globalThis } );
	importScripts( ...scripts );
	// These are in this file too, but may not run before WordPress's scripts have.
	const [ { setLocaleData }, { addAction }, { Runner } ] = await Promise.all(
		[
			import( /* webpackMode: "eager" */ '@wordpress/i18n' ),
			import( /* webpackMode: "eager" */ '@wordpress/hooks' ),
			import( /* webpackMode: "eager" */ './checks/worker/runner' ),
		]
	);
	setLocaleData( JSON.parse( translations ), 'editor-guidelines' );
	const runner = new Runner( report );
	addAction(
		'editorGuidelines.checkFailed',
		'editor-guidelines',
		( error: unknown, failed: Check ) => {
			const check = runner.rules.checks.findIndex(
				( placed ) => placed.check === failed
			);
			report( { type: 'checkFailed', error, check } );
		}
	);
	report( { type: 'working' } );
	return runner;
}
/* eslint-enable */

let started: ReturnType< typeof start > | undefined;

globalThis.onmessage = ( { data }: MessageEvent< Start & Request > ) => {
	const work = started
		? started.then( ( runner ) => runner.receive( data ) )
		: ( started = start( data ) );
	// The page hears of an error, but not of a rejected promise.
	work.catch( globalThis.reportError );
};
