import { isBlockId } from './entries';
import type { Entry } from './types';

type Fields = Record< string, unknown >;

const isBlank = ( value: unknown ): boolean =>
	value === undefined ||
	value === false ||
	value === '' ||
	( typeof value === 'object' && ! Object.keys( value ?? {} ).length );

function changedFields( from: object = {}, to: object = {} ): Fields {
	const [ before, after ] = [ from as Fields, to as Fields ];
	const changed: Fields = {};
	for ( const key of Object.keys( { ...before, ...after } ) ) {
		const [ was, is ] = [ before[ key ], after[ key ] ].map( ( value ) =>
			isBlank( value ) ? null : value
		);
		if ( was !== is && JSON.stringify( was ) !== JSON.stringify( is ) ) {
			changed[ key ] = is;
		}
	}
	return changed;
}

/** Only what differs, so that saving leaves alone the fields that someone else has changed. */
export function entryPatch( from: Entry | undefined, to: Entry ): Fields {
	const patch = changedFields( from, to );
	if ( 'variants' in patch ) {
		patch.variants = changedFields( from?.variants, to.variants );
	}
	return patch;
}

/** One entry's patch, or null to remove it, as `guideline_categories`. */
export function nestPatch( id: string, patch: Fields | null ): Fields {
	return isBlockId( id ) ? { blocks: { [ id ]: patch } } : { [ id ]: patch };
}
