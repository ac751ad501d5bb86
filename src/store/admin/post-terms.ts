import apiFetch from '@wordpress/api-fetch';
import { dispatch, select } from '@wordpress/data';
import { addQueryArgs } from '@wordpress/url';
import { store } from '..';
import type { PostTerm } from '../types';

/** Adds to the terms that the store knows: of each taxonomy, the most used of those that match. */
export async function loadPostTerms( search: string ): Promise< void > {
	await Promise.all(
		Object.entries( select( store ).getSite().taxonomies )
			.filter( ( [ , { route } ] ) => route )
			.map( async ( [ name, { route } ] ) =>
				dispatch( store ).receivePostTerms(
					name,
					await apiFetch< PostTerm[] >( {
						path: addQueryArgs( route, {
							search,
							per_page: 100,
							orderby: 'count',
							order: 'desc',
							_fields: 'id,slug,name,parent',
						} ),
					} )
				)
			)
	);
}
