import { useCallback, useEffect, useRef, useState } from '@wordpress/element';
import { explain } from './explain';

/** One that works in batches heeds the signal, which is aborted on `stop` and when the component goes. */
type Action = ( signal: AbortSignal ) => Promise< unknown >;

export interface Request {
	isBusy: boolean;
	error?: string;
	run: ( action: Action ) => Promise< void >;
	stop: () => void;
}

/** The state of something that a button starts. */
export function useRequest(): Request {
	const [ isBusy, setBusy ] = useState( false );
	const [ error, setError ] = useState< string >();
	const latest = useRef< AbortController >();
	const stop = useCallback( () => latest.current?.abort(), [] );
	useEffect( () => stop, [ stop ] );
	const run = useCallback( async ( action: Action ) => {
		latest.current = new AbortController();
		setBusy( true );
		setError( undefined );
		try {
			await action( latest.current.signal );
		} catch ( failure ) {
			setError( explain( failure ) );
		}
		setBusy( false );
	}, [] );
	return { isBusy, error, run, stop };
}
