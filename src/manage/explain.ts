import { __ } from '@wordpress/i18n';
import type { RequestError } from '../store/admin/types';

export function explain( error: unknown ): string {
	const { code, message, data } = error as RequestError;
	if ( code === 'rest_cookie_invalid_nonce' || data?.status === 401 ) {
		return __(
			'Your login has expired. Log in again in another tab, then try again here.',
			'editor-guidelines'
		);
	}
	return message || __( 'The server did not answer.', 'editor-guidelines' );
}
