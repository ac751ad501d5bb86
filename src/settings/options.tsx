import { Card, CheckboxControl, ToggleControl } from '@wordpress/components';
import { useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ErrorNotice } from '../manage/controls/error-notice';
import { announce } from '../manage/announce';
import { Pending } from '../manage/controls/pending';
import { useFetched } from '../manage/use-fetched';
import { useRequest } from '../manage/use-request';
import {
	fetchSettings,
	saveSettings,
	withChange,
} from '../store/admin/settings';
import type { Settings, SettingsChange } from '../store/admin/settings';

function ManagerRoles( {
	roles,
	chosen,
	onChange,
}: {
	roles: Record< string, string >;
	chosen: string[];
	onChange: ( change: SettingsChange ) => void;
} ) {
	return (
		<fieldset className="editor-guidelines-settings__roles">
			<legend className="editor-guidelines-heading">
				{ __( 'Who manages the guidelines', 'editor-guidelines' ) }
			</legend>
			<p className="editor-guidelines-hint">
				{ __(
					'Administrators always do. The roles that you select get a Guidelines menu, where they can change the guidelines and the library, and fix the posts that they may edit. They can also publish in spite of a required check.',
					'editor-guidelines'
				) }
			</p>
			{ Object.entries( roles ).map( ( [ role, name ] ) => (
				<CheckboxControl
					key={ role }
					label={ name }
					checked={ chosen.includes( role ) }
					onChange={ ( isSelected ) =>
						onChange(
							isSelected
								? { add_manager_roles: [ role ] }
								: { remove_manager_roles: [ role ] }
						)
					}
				/>
			) ) }
		</fieldset>
	);
}

export default function Options() {
	const fetched = useFetched( fetchSettings );
	const [ saved, setSaved ] = useState< Settings >();
	const [ pending, setPending ] = useState< SettingsChange[] >( [] );
	const { error, run } = useRequest();
	const saving = useRef< Promise< unknown > >( Promise.resolve() );
	if ( ! fetched.data ) {
		return <Pending { ...fetched } />;
	}
	const settings = pending.reduce( withChange, {
		...fetched.data,
		...saved,
	} );

	const save = ( change: SettingsChange ) => {
		setPending( ( earlier ) => [ ...earlier, change ] );
		// One at a time, so that the last of two quick changes is the one that is kept.
		saving.current = saving.current.then( () =>
			run( async () => {
				try {
					setSaved( await saveSettings( change ) );
				} finally {
					setPending( ( all ) => all.slice( 1 ) );
				}
				announce( __( 'Saved.', 'editor-guidelines' ) );
			} )
		);
	};
	const bind = ( name: 'ai_plugin' | 'delete_on_uninstall' ) => ( {
		checked: settings[ name ],
		onChange: ( isOn: boolean ) => save( { [ name ]: isOn } ),
	} );
	return (
		<Card className="editor-guidelines-settings__card">
			<div className="editor-guidelines-section">
				<ErrorNotice message={ error } />
				<ToggleControl
					label={ __(
						'Give the guidelines to the AI plugin',
						'editor-guidelines'
					) }
					help={ __(
						'When the official AI plugin is active, its writing and image features get the published guidelines with each request to your AI provider.',
						'editor-guidelines'
					) }
					{ ...bind( 'ai_plugin' ) }
				/>
				{ settings.roles && (
					<>
						<ToggleControl
							label={ __(
								'Delete all data when the plugin is deleted',
								'editor-guidelines'
							) }
							help={ __(
								'The guidelines, their history, the library, and all that is kept about posts: briefs, confirmations, ignored findings, reasons for publishing anyway, and the undo of bulk fixes. Deactivating the plugin never deletes anything.',
								'editor-guidelines'
							) }
							{ ...bind( 'delete_on_uninstall' ) }
						/>
						<ManagerRoles
							roles={ settings.roles }
							chosen={ settings.manager_roles }
							onChange={ save }
						/>
					</>
				) }
			</div>
		</Card>
	);
}
