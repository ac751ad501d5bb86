import apiFetch from '@wordpress/api-fetch';
import { addQueryArgs } from '@wordpress/url';
import type { GuidelinesDocument } from '../guidelines/types';
import type { State } from './types';

export interface Request {
	path: string;
	method?: string;
	data?: object;
}

/** Makes a request whose answer holds the guidelines, without downloading the entries that are at hand. Mirrors Known.php. */
export async function fetchChanged< Answer extends GuidelinesDocument >(
	{ path, ...options }: Request,
	{ id, version, entries }: State[ 'published' ]
): Promise< Answer > {
	const answer = await apiFetch< Answer >( {
		...options,
		path: id
			? addQueryArgs( path, { known: `${ id }:${ version }` } )
			: path,
	} );
	const categories = answer.guideline_categories;
	for ( const group of [ categories, categories.blocks ?? {} ] as Array<
		Record< string, unknown >
	> ) {
		for ( const key of Object.keys( group ) ) {
			group[ key ] ??= entries.get( key );
		}
	}
	return answer;
}
