import apiFetch from '@wordpress/api-fetch';

export interface Page< Item > {
	items: Item[];
	total: number;
	pages: number;
}

export async function fetchPage< Item >(
	path: string
): Promise< Page< Item > > {
	const response = await apiFetch( { path, parse: false } ).catch(
		async ( failure ) => {
			// Unparsed, a refusal comes as the response itself.
			throw failure instanceof Response ? await failure.json() : failure;
		}
	);
	return {
		items: await response.json(),
		total: Number( response.headers.get( 'X-WP-Total' ) ),
		pages: Number( response.headers.get( 'X-WP-TotalPages' ) ),
	};
}
