import apiFetch from '@wordpress/api-fetch';
import { addQueryArgs } from '@wordpress/url';
import { API } from '../paths';
import { fetchPage } from './page';
import type { Page } from './page';
import type { RequestError } from './types';

export type LibraryId = number | string;

export interface LibraryTexts {
	title: string;
	excerpt: string;
	content: string;
}

export interface LibraryFields extends LibraryTexts {
	guideline_type: string;
	status: string;
	categories: string[];
	archived: boolean;
}

/** In an index, `content` is empty. */
export interface LibraryItem extends LibraryFields {
	id: LibraryId;
	version: number;
	author_name: string;
	modified_gmt: string | null;
	source: 'plugin' | 'site';
	customized: boolean;
}

export interface LibraryRevision extends LibraryTexts {
	id: number;
	version: number;
	author_name: string;
	date_gmt: string;
	change_note: string;
}

type Wire< Item > = Omit< Item, keyof LibraryTexts > &
	Partial< Record< keyof LibraryTexts, { raw: string } > >;

const LIBRARY = `${ API }/library`;

function flatten< Item >( item: Wire< Item > ): Item {
	return {
		...item,
		title: item.title?.raw ?? '',
		excerpt: item.excerpt?.raw ?? '',
		content: item.content?.raw ?? '',
	} as Item;
}

async function fetchFlatPage< Item >(
	path: string,
	query: Record< string, unknown >
): Promise< Page< Item > > {
	const page = await fetchPage< Wire< Item > >( addQueryArgs( path, query ) );
	return { ...page, items: page.items.map( flatten< Item > ) };
}

export const fetchLibrary = ( query: Record< string, unknown > ) =>
	fetchFlatPage< LibraryItem >( LIBRARY, query );

export const fetchItemRevisions = ( id: LibraryId, page: number ) =>
	fetchFlatPage< LibraryRevision >( `${ LIBRARY }/${ id }/revisions`, {
		page,
	} );

export const fetchItem = async ( id: LibraryId ) =>
	flatten< LibraryItem >(
		await apiFetch( { path: `${ LIBRARY }/${ id }` } )
	);

export const saveItem = (
	id: LibraryId | undefined,
	data: Partial< LibraryFields > & {
		base_version?: number;
		request_id: string;
	}
) =>
	apiFetch( {
		path: id ? `${ LIBRARY }/${ id }` : LIBRARY,
		method: 'POST',
		data,
	} );

export const restoreItem = ( id: LibraryId, revision: number ) =>
	apiFetch( {
		path: `${ LIBRARY }/${ id }/revisions/${ revision }/restore`,
		method: 'POST',
	} );

/** One that is gone already counts as deleted, as after an answer that was lost. */
export const deleteItem = ( id: LibraryId ) =>
	apiFetch( {
		path: `${ LIBRARY }/${ id }?force=true`,
		method: 'DELETE',
	} ).catch( ( error: RequestError ) => {
		if ( error.code !== 'rest_post_invalid_id' ) {
			throw error;
		}
	} );
