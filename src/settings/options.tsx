import { Card, ToggleControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Failure } from '../components/failure';
import { Loading } from '../components/loading';
import { ErrorNotice } from '../manage/controls/error-notice';
import { announce } from '../manage/announce';
import { useFetched } from '../manage/use-fetched';
import { useRequest } from '../manage/use-request';
import { fetchSettings, saveSettings } from '../store/admin/settings';
import type { Settings } from '../store/admin/settings';

export default function Options() {
	const fetched = useFetched( fetchSettings );
	const [ saved, setSaved ] = useState< Settings >();
	const { error, run } = useRequest();
	const settings = saved ?? fetched.data;
	if ( ! settings ) {
		return fetched.error ? (
			<Failure message={ fetched.error } onRetry={ fetched.reload } />
		) : (
			<Loading />
		);
	}

	const bind = ( name: string ) => ( {
		checked: settings[ name ],
		onChange: ( isOn: boolean ) =>
			run( async () => {
				setSaved( await saveSettings( { [ name ]: isOn } ) );
				announce( __( 'Saved.', 'editor-guidelines' ) );
			} ),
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
				<ToggleControl
					label={ __(
						'Delete all data when the plugin is deleted',
						'editor-guidelines'
					) }
					help={ __(
						'The guidelines, their history, the library and the posts’ briefs. Deactivating the plugin never deletes anything.',
						'editor-guidelines'
					) }
					{ ...bind( 'delete_on_uninstall' ) }
				/>
			</div>
		</Card>
	);
}
