import { Modal, ToggleControl } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { PREFERENCES, isPreferred } from '../store/preferences';
import type { Preference } from '../store/preferences';

function Toggle( {
	name,
	label,
	help,
}: {
	name: Preference;
	label: string;
	help: string;
} ) {
	const registry = useRegistry();
	const isOn = useSelect(
		( select ) => isPreferred( select, name ),
		[ name ]
	);
	return (
		<ToggleControl
			label={ label }
			help={ help }
			checked={ isOn }
			onChange={ ( value ) =>
				registry
					.dispatch( 'core/preferences' )
					.set( PREFERENCES, name, value )
			}
		/>
	);
}

export default function PreferencesModal( {
	onClose,
}: {
	onClose: () => void;
} ) {
	return (
		<Modal
			title={ __( 'Guidelines preferences', 'editor-guidelines' ) }
			size="small"
			onRequestClose={ onClose }
		>
			<div className="editor-guidelines-stack">
				<Toggle
					name="underlines"
					label={ __( 'Underline findings', 'editor-guidelines' ) }
					help={ __(
						'Marks the words in the text. The sidebar lists them either way.',
						'editor-guidelines'
					) }
				/>
				<Toggle
					name="inspectorPanel"
					label={ __(
						'Show in block settings',
						'editor-guidelines'
					) }
					help={ __(
						'Puts the selected block’s guideline above its settings.',
						'editor-guidelines'
					) }
				/>
			</div>
		</Modal>
	);
}
