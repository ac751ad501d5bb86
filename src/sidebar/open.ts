import { dispatch, select } from '@wordpress/data';
import { addQueryArgs } from '@wordpress/url';
import { store } from '../store';

export const PLUGIN = 'editor-guidelines';
export const SIDEBAR = 'guidelines';

export function openSidebar(): void {
	// The post and site editors each have a store of their own for this; both delegate to the same one.
	const areas = dispatch( 'core/interface' ) as {
		enableComplementaryArea: ( scope: string, area: string ) => void;
	};
	areas.enableComplementaryArea( 'core', `${ PLUGIN }/${ SIDEBAR }` );
}

export function editEntry( id: string ): void {
	const { hasPost, settingsUrl } = select( store ).getSite();
	if ( hasPost ) {
		dispatch( store ).openScreen( { screen: 'entry', id }, 'reset' );
		openSidebar();
	} else {
		// The widget editors have no plugin sidebar.
		window.open( addQueryArgs( settingsUrl, { entry: id } ) );
	}
}
