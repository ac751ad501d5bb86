import { Card } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { SnackbarNotices } from '@wordpress/notices';
import { Boundary } from '../components/boundary';
import { showFailure } from '../components/failure';
import { onDemand } from '../components/on-demand';
import { useFocusReturn } from '../components/screen-focus';
import { store } from '../store';

const Manage = onDemand(
	() => import( /* webpackChunkName: "manage" */ '../manage/manage' )
);

function Guidelines() {
	const routes = useSelect( ( select ) => select( store ).getRoutes(), [] );
	return (
		<Card
			className="editor-guidelines-settings__card"
			ref={ useFocusReturn( routes ) }
		>
			<Manage />
		</Card>
	);
}

export function SettingsPage() {
	return (
		<div className="editor-guidelines-settings">
			<Boundary fallback={ showFailure }>
				<Guidelines />
			</Boundary>
			<SnackbarNotices className="editor-guidelines-settings__snackbars" />
		</div>
	);
}
