import { useSelect } from '@wordpress/data';
import { PluginSidebar } from '@wordpress/editor';
import { __ } from '@wordpress/i18n';
import { Boundary } from '../components/boundary';
import { showFailure } from '../components/failure';
import { onDemand } from '../components/on-demand';
import { useFocusReturn } from '../components/screen-focus';
import { CountIcon } from '../review/count-icon';
import { store } from '../store';
import { SIDEBAR } from '../components/open-sidebar';
import { Reader } from './reader';

const Manage = onDemand(
	() => import( /* webpackChunkName: "manage" */ '../manage/manage' )
);

function Screens() {
	const { routes, canManage } = useSelect(
		( select ) => ( {
			routes: select( store ).getRoutes(),
			canManage: select( store ).getSite().canManage,
		} ),
		[]
	);
	return (
		<div ref={ useFocusReturn( routes ) }>
			{ canManage && routes.length ? <Manage /> : <Reader /> }
		</div>
	);
}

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
