/** The page's state in its URL, so that Back works and a view can be shared. */
import { useSyncExternalStore } from '@wordpress/element';

export type Address = Record< string, string | undefined >;

const listeners = new Set< () => void >();

function subscribe( listener: () => void ): () => void {
	listeners.add( listener );
	window.addEventListener( 'popstate', listener );
	return () => {
		listeners.delete( listener );
		window.removeEventListener( 'popstate', listener );
	};
}

export const useSearch = (): string =>
	useSyncExternalStore( subscribe, () => window.location.search );

export const readAddress = ( search: string ): Address =>
	Object.fromEntries( new URLSearchParams( search ) );

/** All but WordPress's own `page` is replaced. */
export function toSearch( address: Address ): string {
	const all = {
		page: readAddress( window.location.search ).page,
		...address,
	};
	return `?${ new URLSearchParams(
		Object.entries( all ).filter(
			( pair ): pair is [ string, string ] => !! pair[ 1 ]
		)
	) }`;
}

export function goTo(
	address: Address,
	mode: 'pushState' | 'replaceState' = 'pushState'
): void {
	const search = toSearch( address );
	if ( search !== window.location.search ) {
		window.history[ mode ]( null, '', search );
		listeners.forEach( ( listener ) => listener() );
	}
}
