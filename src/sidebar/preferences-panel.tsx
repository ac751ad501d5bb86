import { PanelBody, ToggleControl } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { PREFERENCES, isPreferred } from '../store/preferences';
import type { Preference } from '../store/preferences';

function Toggle( { name, label }: { name: Preference; label: string } ) {
	const registry = useRegistry();
	const isOn = useSelect(
		( select ) => isPreferred( select, name ),
		[ name ]
	);
	return (
		<ToggleControl
			label={ label }
			checked={ isOn }
			onChange={ ( value ) =>
				registry
					.dispatch( 'core/preferences' )
					.set( PREFERENCES, name, value )
			}
		/>
	);
}

export function PreferencesPanel() {
	return (
		<PanelBody
			title={ __( 'Preferences', 'editor-guidelines' ) }
			initialOpen={ false }
		>
			<div className="editor-guidelines-stack">
				<Toggle
					name="underlines"
					label={ __( 'Underline findings', 'editor-guidelines' ) }
				/>
				<Toggle
					name="inspectorPanel"
					label={ __(
						'Show in block settings',
						'editor-guidelines'
					) }
				/>
			</div>
		</PanelBody>
	);
}
