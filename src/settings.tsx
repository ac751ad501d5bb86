/** Starts Settings → Guidelines. */
import { dispatch } from '@wordpress/data';
import domReady from '@wordpress/dom-ready';
import { createRoot } from '@wordpress/element';
import { getQueryArg } from '@wordpress/url';
import { SettingsPage } from './settings/settings-page';
import { store } from './store';
import { followHeartbeat } from './store/heartbeat';
import './components/components.scss';
import './settings/settings.scss';

domReady( () => {
	const id = getQueryArg( window.location.href, 'entry' );
	if ( typeof id === 'string' ) {
		dispatch( store ).openScreen( { screen: 'entry', id } );
	}
	followHeartbeat();
	createRoot(
		document.getElementById( 'editor-guidelines-settings' ) as HTMLElement
	).render( <SettingsPage /> );
} );
