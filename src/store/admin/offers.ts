import apiFetch from '@wordpress/api-fetch';
import type { Check } from '../../guidelines/types';
import { API } from '../paths';

/** The checks that an entry's text states. Each list of terms has one. */
export async function fetchOffers(
	entry: string,
	guidelines: string
): Promise< Check[] > {
	const { proposals } = await apiFetch< {
		proposals: Array< { check: Check; doubtful?: true } >;
	} >( {
		path: `${ API }/offers`,
		method: 'POST',
		data: { entry, guidelines },
	} );
	// One that an admin picks by hand starts as any new check does.
	return proposals
		.filter( ( { doubtful } ) => ! doubtful )
		.map( ( { check: { level, ...check } } ) => check );
}
