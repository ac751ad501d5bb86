import { PluginSidebar } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import { Boundary } from '../components/boundary';
import { editorReady } from '../components/editor-ready';
import { showFailure } from '../components/failure';
import { onDemand } from '../components/on-demand';
import { CountIcon } from '../review/count-icon';
import { SIDEBAR } from '../components/open-sidebar';

const Screens = onDemand< object >( async () => {
	await editorReady();
	return import( /* webpackChunkName: "sidebar" */ './screens' );
} );

export function Sidebar() {
	return (
		<PluginSidebar
			name={ SIDEBAR }
			title={ __( 'Guidelines', 'editor-guidelines' ) }
			icon={ <CountIcon /> }
		>
			<Boundary fallback={ showFailure }>
				<Screens />
			</Boundary>
		</PluginSidebar>
	);
}
