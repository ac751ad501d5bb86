import { Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

export function Failure( {
	message = __( 'The guidelines could not be shown.', 'editor-guidelines' ),
	onRetry,
}: {
	message?: string;
	onRetry: () => void;
} ) {
	return (
		<div className="editor-guidelines-section">
			<Notice
				status="error"
				isDismissible={ false }
				actions={ [
					{
						label: __( 'Try again', 'editor-guidelines' ),
						onClick: onRetry,
					},
				] }
			>
				{ message }
			</Notice>
		</div>
	);
}

export const showFailure = ( retry: () => void ) => (
	<Failure onRetry={ retry } />
);
