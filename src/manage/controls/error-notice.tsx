import { Notice } from '@wordpress/components';

export function ErrorNotice( { message }: { message?: string } ) {
	return (
		!! message && (
			<Notice status="error" isDismissible={ false }>
				{ message }
			</Notice>
		)
	);
}
