import { Fill, Slot } from '@wordpress/components';
import { createPortal, useLayoutEffect, useState } from '@wordpress/element';
import type { ReactNode } from 'react';
import type * as Fallback from './inspector-fill';

const INSPECTOR = 'block-editor-block-inspector';

/** The block's name and description, and the buttons that belong with them. */
const HEAD = `:scope > :is(.block-editor-block-card, .block-editor-block-variation-transforms, .${ INSPECTOR }-edit-contents)`;

/**
 * Puts its children under the block's name, above the inspector's tabs. Any fill
 * would add a tab and move core's controls, and the slot that is there is private.
 */
export function InspectorPlace( {
	clientId,
	children,
}: {
	clientId: string;
	children: ReactNode;
} ) {
	const [ node ] = useState( () => document.createElement( 'div' ) );
	const [ place, setPlace ] = useState< 'node' | 'fill' >();

	useLayoutEffect( () => {
		const inspectors = document.getElementsByClassName( INSPECTOR );
		function settle(): void {
			const [ inspector ] = inspectors;
			const head = [
				...( inspector?.querySelectorAll( HEAD ) ?? [] ),
			].pop();
			const siblings = [ ...( inspector?.children ?? [] ) ];
			if ( ! head ) {
				node.remove();
			} else if ( siblings.indexOf( node ) < siblings.indexOf( head ) ) {
				head.after( node );
			}
			setPlace( inspector && ( head ? 'node' : 'fill' ) );
		}
		// No store tells when each of the editors shows its inspector, or draws it afresh.
		const observer = new window.MutationObserver( settle );
		observer.observe( document.body, { childList: true, subtree: true } );
		settle();
		return () => {
			observer.disconnect();
			node.remove();
		};
	}, [ node ] );

	const [ fallback, setFallback ] = useState< typeof Fallback >();
	if ( place === 'fill' ) {
		if ( ! fallback ) {
			import(
				/* webpackChunkName: "inspector-fill" */ './inspector-fill'
			).then( setFallback, () => {} );
		}
		return (
			fallback && (
				<fallback.InspectorFill clientId={ clientId }>
					{ children }
				</fallback.InspectorFill>
			)
		);
	}
	// With a bare portal, components would send their styles to the canvas's document.
	const name = `EditorGuidelinesInspector/${ clientId }`;
	return (
		place && (
			<>
				{ createPortal(
					<Slot name={ name } bubblesVirtually />,
					node
				) }
				<Fill name={ name }>{ children }</Fill>
			</>
		)
	);
}
