import { TabPanel } from '@wordpress/components';
import { useRef } from '@wordpress/element';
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
	return (
		<TabPanel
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
