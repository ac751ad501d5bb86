import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { cog } from '@wordpress/icons';
import PreferencesModal from './preferences-modal';
import './preferences-button.scss';

export function PreferencesButton() {
	const [ isOpen, setOpen ] = useState( false );
	return (
		<div className="editor-guidelines-preferences">
			<Button
				size="compact"
				icon={ cog }
				iconSize={ 20 }
				aria-haspopup="dialog"
				text={ __( 'Preferences', 'editor-guidelines' ) }
				onClick={ () => setOpen( true ) }
			/>
			{ isOpen && (
				<PreferencesModal onClose={ () => setOpen( false ) } />
			) }
		</div>
	);
}
