import { useEffect } from '@wordpress/element';

/** Has the browser ask before the page is left. */
export function useLeaveWarning( isOn: boolean ): void {
	useEffect( () => {
		const warn = ( event: Event ) => isOn && event.preventDefault();
		window.addEventListener( 'beforeunload', warn );
		return () => window.removeEventListener( 'beforeunload', warn );
	}, [ isOn ] );
}
