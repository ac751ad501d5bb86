import { Spinner } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

export function Loading() {
	return (
		<p className="editor-guidelines-loading" role="status">
			<Spinner />
			{ __( 'Loading…', 'editor-guidelines' ) }
		</p>
	);
}
