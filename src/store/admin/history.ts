import { addQueryArgs } from '@wordpress/url';
import { toEntries } from '../../guidelines/entries';
import type { Entries } from '../../guidelines/types';
import { DOCUMENT } from '../paths';
import { fetchDocument } from './fetch-document';
import { fetchPage } from './page';
import type { Page } from './page';
import type { Revision } from './types';

export function fetchRevisions(
	id: number,
	page: number
): Promise< Page< Revision > > {
	return fetchPage(
		addQueryArgs( `${ DOCUMENT }/${ id }/revisions`, {
			page,
			_fields:
				'id,version,author,author_name,date_gmt,change_note,changes,previous',
		} )
	);
}

export async function fetchRevisionEntries(
	id: number,
	revision: number | null
): Promise< Entries > {
	if ( ! revision ) {
		return new Map();
	}
	const document = await fetchDocument( {
		path: `${ DOCUMENT }/${ id }/revisions/${ revision }`,
	} );
	return toEntries( document.guideline_categories );
}
