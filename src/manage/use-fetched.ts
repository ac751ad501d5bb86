import { useCallback, useEffect, useState } from '@wordpress/element';
import { explain } from './explain';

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
