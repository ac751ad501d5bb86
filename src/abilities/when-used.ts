import { select, subscribe } from '@wordpress/data';

const MODULE = '@wordpress/abilities';
const MODULE_FILE = /\/abilities\/index[\w.]*\.js/;

/** The Abilities module is larger than this whole plugin, so we wait for an agent to load it. No event says when. */
export function registerAbilitiesWhenUsed(): void {
	const unsubscribe = subscribe( look );
	const downloads = new window.PerformanceObserver( ( list ) => {
		if (
			list.getEntries().some( ( { name } ) => MODULE_FILE.test( name ) )
		) {
			// It has arrived. Importing it too tells us when it has run.
			import( /* webpackIgnore: true */ MODULE ).then( look, () => {} );
		}
	} );
	downloads.observe( { type: 'resource', buffered: true } );
	let isRegistered = false;
	function look(): void {
		if ( ! isRegistered && select( 'core/abilities' ) ) {
			isRegistered = true;
			downloads.disconnect();
			unsubscribe();
			import( /* webpackChunkName: "abilities" */ './register' ).then(
				( { register } ) => register()
			);
		}
	}
}
