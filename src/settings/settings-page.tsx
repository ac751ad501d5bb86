import { Card } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { SnackbarNotices } from '@wordpress/notices';
import { Boundary } from '../components/boundary';
import { showFailure } from '../components/failure';
import { onDemand } from '../components/on-demand';
import { useFocusReturn } from '../components/screen-focus';
import { store } from '../store';
import { AddressTabs } from './address-tabs';

const Manage = onDemand(
	() => import( /* webpackChunkName: "manage" */ '../manage/manage' )
);
const Audit = onDemand(
	() => import( /* webpackChunkName: "audit" */ './audit/audit' )
);
const Library = onDemand(
	() => import( /* webpackChunkName: "library" */ './library/library' )
);
const Options = onDemand(
	() => import( /* webpackChunkName: "options" */ './options' )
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
	const tabs = [
		{
			name: 'guidelines',
			title: __( 'Guidelines', 'editor-guidelines' ),
			View: Guidelines,
		},
		{
			name: 'audit',
			title: __( 'Audit', 'editor-guidelines' ),
			View: Audit,
		},
		{
			name: 'library',
			title: __( 'Library', 'editor-guidelines' ),
			View: Library,
		},
		{
			name: 'options',
			title: __( 'Options', 'editor-guidelines' ),
			View: Options,
		},
	];
	return (
		<div className="editor-guidelines-settings">
			<AddressTabs name="tab" tabs={ tabs }>
				{ ( { name, View } ) => (
					<div className="editor-guidelines-settings__view">
						<Boundary key={ name } fallback={ showFailure }>
							<View />
						</Boundary>
					</div>
				) }
			</AddressTabs>
			<SnackbarNotices className="editor-guidelines-settings__snackbars" />
		</div>
	);
}
