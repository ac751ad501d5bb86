import { PluginMoreMenuItem, PluginSidebar } from '@wordpress/editor';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Boundary } from '../components/boundary';
import { editorReady } from '../components/editor-ready';
import { showFailure } from '../components/failure';
import { guidelinesIcon } from '../components/icon';
import { onDemand } from '../components/on-demand';
import { CountIcon } from '../review/count-icon';
import { SIDEBAR } from '../components/open-sidebar';

const Screens = onDemand< object >( async () => {
	await editorReady();
	return import( /* webpackChunkName: "sidebar" */ './screens' );
} );

const PreferencesModal = onDemand(
	() => import( /* webpackChunkName: "sidebar" */ './preferences-modal' )
);

export function Sidebar() {
	// A count, so that asking again retries a failed download.
	const [ asked, setAsked ] = useState( 0 );
	return (
		<>
			<PluginSidebar
				name={ SIDEBAR }
				title={ __( 'Guidelines', 'editor-guidelines' ) }
				icon={ <CountIcon /> }
			>
				<Boundary fallback={ showFailure }>
					<Screens />
				</Boundary>
			</PluginSidebar>
			<PluginMoreMenuItem
				icon={ guidelinesIcon }
				onClick={ () => setAsked( asked + 1 ) }
			>
				{ __( 'Guidelines preferences', 'editor-guidelines' ) }
			</PluginMoreMenuItem>
			{ asked > 0 && (
				<PreferencesModal
					key={ asked }
					onClose={ () => setAsked( 0 ) }
				/>
			) }
		</>
	);
}
