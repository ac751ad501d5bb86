import type { Entry } from './types';

type Fields = Record< string, unknown >;

const isBlank = ( value: unknown ): boolean =>
	! value || ( typeof value === 'object' && ! Object.keys( value ).length );

const FIELDS: Array< keyof Entry > = [
	'label',
	'guidelines',
	'public',
	'post_types',
	'only_in',
	'not_in',
	'checks',
	'variants',
];

/** The fields in which the other differs from an entry, as the other has them. A blank one is null. */
export function differences(
	entry: Partial< Entry >,
	other: Partial< Entry >
): Fields {
	const fields: Fields = {};
	for ( const name of FIELDS ) {
		const [ a, b ] = [ entry[ name ], other[ name ] ].map( ( value ) =>
			isBlank( value ) ? null : value
		);
		if ( a !== b && JSON.stringify( a ) !== JSON.stringify( b ) ) {
			fields[ name ] = b;
		}
	}
	return fields;
}

export const isSameEntry = ( entry: Entry, other?: Entry ): boolean =>
	! Object.keys( differences( entry, other ?? {} ) ).length;

/** An entry as it is sent: without its blank fields. */
export const filledIn = ( entry: Entry ): Fields => differences( {}, entry );
