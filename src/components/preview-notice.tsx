import { Notice } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../store';

export function PreviewNotice() {
	const isPreviewing = useSelect(
		( select ) => select( store ).isPreviewing(),
		[]
	);
	const { setPreview } = useDispatch( store );
	return (
		isPreviewing && (
			<Notice
				status="warning"
				isDismissible={ false }
				spokenMessage=""
				actions={ [
					{
						label: __( 'Stop previewing', 'editor-guidelines' ),
						variant: 'link',
						onClick: () => setPreview( null ),
					},
				] }
			>
				{ __( 'You are previewing the draft.', 'editor-guidelines' ) }
			</Notice>
		)
	);
}
