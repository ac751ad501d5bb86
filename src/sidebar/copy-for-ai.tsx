import { Button } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { copyContext } from './copy-context';

export function CopyForAi() {
	return (
		<div className="editor-guidelines-section has-divider">
			<Button
				__next40pxDefaultSize
				className="editor-guidelines-wide"
				variant="secondary"
				onClick={ copyContext }
			>
				{ __( 'Copy for AI', 'editor-guidelines' ) }
			</Button>
		</div>
	);
}
