import { useEffect, useRef } from '@wordpress/element';
import type { RefObject } from 'react';
import type { Route } from '../store/types';

export const routeKey = ( { screen, id = '' }: Route ): string =>
	`${ screen }:${ id }`;

/** Marks the control that opens a screen, so that focus can come back to it. */
export const opens = ( route: Route ) => ( {
	'data-opens': routeKey( route ),
} );

/** When a screen closes, gives focus to the control that opened it, or else to the first one. */
export function useFocusReturn( routes: Route[] ): RefObject< HTMLDivElement > {
	const ref = useRef< HTMLDivElement >( null );
	const previous = useRef( routes );
	useEffect( () => {
		const closed = previous.current[ routes.length ];
		previous.current = routes;
		if ( closed ) {
			const find = ( selector: string ) =>
				ref.current?.querySelector< HTMLElement >( selector );
			(
				find(
					`[data-opens="${ window.CSS.escape(
						routeKey( closed )
					) }"]`
				) ?? find( '[data-screen-title], [data-opens]' )
			)?.focus();
		}
	}, [ routes ] );
	return ref;
}
