import { dispatch, select } from '@wordpress/data';
import { store as editorStore } from '@wordpress/editor';
import { addQueryArgs } from '@wordpress/url';
import { store } from '../store';
import type { Select } from '../store/block-types';

export const PLUGIN = 'editor-guidelines';
export const SIDEBAR = 'guidelines';

export function openSidebar( area = `${ PLUGIN }/${ SIDEBAR }` ): void {
	// That mode shows no sidebar. WordPress says that it has ended, and offers to undo that.
	if (
		( select as Select )( 'core/preferences' ).get(
			'core',
			'distractionFree'
		)
	) {
		dispatch( editorStore ).toggleDistractionFree();
	}
	// By name: the editor registers this store, and its package is not one that WordPress serves.
	const areas = dispatch( 'core/interface' ) as {
		enableComplementaryArea: ( scope: string, area: string ) => void;
	};
	areas.enableComplementaryArea( 'core', area );
}

/** Opens the sidebar on what authors see. What an admin has typed is kept. */
export function openReader(): void {
	select( store )
		.getRoutes()
		.forEach( () => dispatch( store ).closeScreen() );
	openSidebar();
}

export function openEntry( id: string ): void {
	const { hasPost, settingsUrl } = select( store ).getSite();
	if ( hasPost ) {
		dispatch( store ).openScreen( { screen: 'entry', id }, 'reset' );
		openSidebar();
	} else {
		// The widget editors have no plugin sidebar.
		window.open( addQueryArgs( settingsUrl, { entry: id } ) );
	}
}
