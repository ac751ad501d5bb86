import { TabPanel } from '@wordpress/components';
import { useEffect, useRef } from '@wordpress/element';
import type { ReactNode } from 'react';
import { goTo, readAddress, useSearch } from './address';
import type { Address } from './address';

interface Props< Tab > {
	/** The name in the URL that says which is open. */
	name: string;
	/** What else stays in the URL when another is chosen. */
	kept?: Address;
	tabs: Tab[];
	children: ( tab: Tab ) => ReactNode;
}

/** Gives the focus to the open tab, if what had it is gone. */
export function keepFocus( around: Element | null ): void {
	window.setTimeout( () => {
		if (
			around?.ownerDocument.activeElement === around?.ownerDocument.body
		) {
			around
				?.querySelector< HTMLElement >(
					'[role="tab"][aria-selected="true"]'
				)
				?.focus();
		}
	}, 100 );
}

/** Tabs that follow the URL. The first is the default. */
export function AddressTabs< Tab extends { name: string; title: string } >( {
	name,
	kept,
	tabs,
	children,
}: Props< Tab > ) {
	const wanted = readAddress( useSearch() )[ name ];
	const open = tabs.find( ( tab ) => tab.name === wanted ) ?? tabs[ 0 ];
	// TabPanel cannot be told which tab to show, so it is made anew when the URL disagrees with it.
	const panel = useRef( { shown: open.name, key: 0 } ).current;
	if ( panel.shown !== open.name ) {
		panel.shown = open.name;
		panel.key++;
	}
	const ref = useRef< HTMLDivElement >( null );
	// The control that led here has gone with the panel.
	useEffect( () => {
		if ( panel.key ) {
			keepFocus( ref.current );
		}
	}, [ panel, panel.key ] );
	return (
		<TabPanel
			ref={ ref }
			key={ panel.key }
			tabs={ tabs }
			initialTabName={ open.name }
			onSelect={ ( chosen ) => {
				if ( chosen !== panel.shown ) {
					panel.shown = chosen;
					goTo( { ...kept, [ name ]: chosen } );
				}
			} }
		>
			{ () => children( open ) }
		</TabPanel>
	);
}
