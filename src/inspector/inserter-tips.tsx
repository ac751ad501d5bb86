import * as blockEditor from '@wordpress/block-editor';
import { useState } from '@wordpress/element';
import type { ComponentType, ReactNode } from 'react';
import type * as Results from './inserter-results';

// The inserter's only slot is unstable. If it goes, so does this.
const Extension = ( blockEditor as Record< string, unknown > )
	.__unstableInserterMenuExtension as
	| ComponentType< {
			children: ( props: { filterValue?: string } ) => ReactNode;
	  } >
	| undefined;

/** Adds to the inserter's search, with code that loads when someone first searches. */
export function InserterTips() {
	const [ loaded, setLoaded ] = useState< typeof Results >();

	function show( search?: string ): ReactNode {
		if ( search && ! loaded ) {
			// After a failed download, the next letter tries again.
			import(
				/* webpackChunkName: "inserter" */ './inserter-results'
			).then( setLoaded, () => {} );
		}
		return search && loaded ? loaded.results( search ) : null;
	}

	return (
		Extension && (
			<Extension>
				{ ( { filterValue } ) => show( filterValue ) }
			</Extension>
		)
	);
}
