import { dispatch } from '@wordpress/data';
import { useCallback, useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store as noticesStore } from '@wordpress/notices';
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

/** Shows a result, and speaks it. */
export function announce( message: string ): void {
	dispatch( noticesStore ).createSuccessNotice( message, {
		type: 'snackbar',
		id: 'editor-guidelines',
	} );
}

export interface Request {
	isBusy: boolean;
	error?: string;
	run: ( action: () => Promise< unknown > ) => Promise< void >;
}

/** The state of something that a button starts. */
export function useRequest(): Request {
	const [ isBusy, setBusy ] = useState( false );
	const [ error, setError ] = useState< string >();
	const run = useCallback( async ( action: () => Promise< unknown > ) => {
		setBusy( true );
		setError( undefined );
		try {
			await action();
		} catch ( failure ) {
			setError( explain( failure ) );
		}
		setBusy( false );
	}, [] );
	return { isBusy, error, run };
}

export interface Fetched< Data > {
	data?: Data;
	error?: string;
	reload: () => void;
}

/** Data that is fetched again whenever `fetcher` changes. What was fetched before stays until then. */
export function useFetched< Data >(
	fetcher: () => Promise< Data >
): Fetched< Data > {
	const [ result, setResult ] = useState< { data?: Data; error?: string } >(
		{}
	);
	const [ attempt, setAttempt ] = useState( 0 );
	useEffect( () => {
		let isCurrent = true;
		fetcher().then(
			( data ) => isCurrent && setResult( { data } ),
			( error ) => isCurrent && setResult( { error: explain( error ) } )
		);
		return () => {
			isCurrent = false;
		};
	}, [ fetcher, attempt ] );
	return {
		...result,
		reload: useCallback( () => setAttempt( ( count ) => count + 1 ), [] ),
	};
}
