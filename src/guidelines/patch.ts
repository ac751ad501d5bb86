import { isBlockId } from './entries';
import type { Entry } from './types';

type Fields = Record< string, unknown >;

const isBlank = ( value: unknown ): boolean =>
	! value || ( typeof value === 'object' && ! Object.keys( value ).length );

/**
 * Makes the server's entry exactly this one. The server merges field by field,
 * so each blank field, and each variant that only `others` have, is a null.
 */
export function entryPatch(
	id: string,
	entry: Entry,
	others: Array< Entry | undefined > = []
): Fields {
	const names: Array< keyof Entry > = isBlockId( id )
		? [ 'guidelines', 'only_in', 'not_in', 'checks', 'variants' ]
		: [
				'label',
				'guidelines',
				'public',
				'post_types',
				'only_in',
				'not_in',
				'checks',
		  ];
	const patch: Fields = Object.fromEntries(
		names.map( ( name ) => [
			name,
			isBlank( entry[ name ] ) ? null : entry[ name ],
		] )
	);
	if ( patch.variants ) {
		const known = others.flatMap( ( other ) =>
			Object.keys( other?.variants ?? {} )
		);
		patch.variants = {
			...Object.fromEntries( known.map( ( key ) => [ key, null ] ) ),
			...entry.variants,
		};
	}
	return patch;
}

export function isSameEntry(
	id: string,
	entry: Entry,
	other: Entry = { guidelines: '' }
): boolean {
	const [ a, b ] = [ entryPatch( id, entry ), entryPatch( id, other ) ];
	return Object.keys( a ).every(
		( name ) =>
			a[ name ] === b[ name ] ||
			JSON.stringify( a[ name ] ) === JSON.stringify( b[ name ] )
	);
}

/** One entry's patch, or null to remove it, as `guideline_categories`. */
export function nestPatch( id: string, patch: Fields | null ): Fields {
	return isBlockId( id ) ? { blocks: { [ id ]: patch } } : { [ id ]: patch };
}
