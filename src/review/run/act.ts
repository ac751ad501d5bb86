/** From the findings that an author was shown to those of the post as it is now. */
import type { Block } from '@wordpress/blocks';
import { select } from '@wordpress/data';
import type { Located } from '../../checks/finding';
import { postBlocks } from '../../store/post-blocks';
import type { OpenFinding } from '../../store/types';
import { live } from './live';
import { whenChecked } from './live-check';

/**
 * As of the last check, in the post's order. The editor gives every block a new client ID when it reads the post
 * anew, and the list follows only after a pause, so a block may have to be found by its place.
 */
export function locate( items: OpenFinding[] ): Located[] {
	const blocks = postBlocks( select );
	const { open } = live.state;
	const chosen = new Set(
		items.map( ( { id, clientId, finding } ) => {
			const [ top, ...inner ] = finding.path;
			const inPlace = inner.reduce< Block | undefined >(
				( block, index ) =>
					block?.name === 'core/block'
						? block
						: block?.innerBlocks[ index ],
				blocks[ top ]
			);
			return open.has( id ) || ! clientId || ! inPlace
				? id
				: id.replace( clientId, inPlace.clientId );
		} )
	);
	return [ ...open.values() ].filter( ( { id } ) => chosen.has( id ) );
}

/**
 * Changes the post for some findings, and resolves once that has been checked. Until then a second press in the same
 * block does nothing, and gives undefined: its ID could by then be that of the next repeat.
 */
export async function actOn< Result >(
	items: OpenFinding[],
	action: ( findings: Located[] ) => Result
): Promise< Result | undefined > {
	const owners = items.map(
		( { clientId, finding } ) => clientId ?? String( finding.field )
	);
	if ( owners.some( ( owner ) => live.state.busy.includes( owner ) ) ) {
		return undefined;
	}
	live.dispatch( { type: 'ACTION_STARTED', owners } );
	try {
		const result = await whenChecked( () => action( locate( items ) ) );
		return await whenChecked( () => result );
	} finally {
		live.dispatch( { type: 'ACTION_ENDED', owners } );
	}
}
