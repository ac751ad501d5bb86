import apiFetch from '@wordpress/api-fetch';

export interface Page< Item > {
	items: Item[];
	total: number;
	pages: number;
}

export async function fetchPage< Item >(
	path: string
): Promise< Page< Item > > {
	const request = () => apiFetch( { path, parse: false } );
	const response = await request().catch( async () => {
		// Only for a parsed request does WordPress renew an expired nonce, or else say what is wrong.
		await apiFetch( { path } );
		return request();
	} );
	return {
		items: await response.json(),
		total: Number( response.headers.get( 'X-WP-Total' ) ),
		pages: Number( response.headers.get( 'X-WP-TotalPages' ) ),
	};
}
