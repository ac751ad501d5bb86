import { useCallback, useState } from '@wordpress/element';
import { explain } from './explain';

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
