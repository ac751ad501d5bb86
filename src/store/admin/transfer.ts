import apiFetch from '@wordpress/api-fetch';
import { addQueryArgs } from '@wordpress/url';
import type { Term } from '../../checks/text/term-index';
import type { Entry } from '../../guidelines/types';
import { API } from '../paths';

/** A file, or the name of a starter or `gutenberg`. */
export type ImportSource = File | string;

export interface ImportResult {
	changes: Array< { id: string; before: Entry | null; after: Entry | null } >;
	warnings: string[];
	version: number;
}

const upload = < Answer >(
	path: string,
	body?: Blob | string
): Promise< Answer > =>
	apiFetch( {
		path,
		method: 'POST',
		body,
		headers: { 'Content-Type': 'application/octet-stream' },
	} );

/** Without the version that was previewed, it is a dry run. */
export function runImport(
	source: ImportSource,
	mode: string,
	previewed?: number
): Promise< ImportResult > {
	const query = {
		mode,
		base_version: previewed,
		dry_run: previewed === undefined,
	};
	return typeof source === 'string'
		? upload( addQueryArgs( `${ API }/import`, { ...query, source } ) )
		: upload(
				addQueryArgs( `${ API }/import`, {
					...query,
					filename: source.name,
				} ),
				source
		  );
}

export const readPastedTerms = ( text: string ) =>
	upload< { terms: Term[]; warnings: string[] } >(
		`${ API }/import/terms`,
		text
	);

export const fetchExport = (
	format: string
): Promise< { filename: string; content: string } > =>
	apiFetch( { path: addQueryArgs( `${ API }/export`, { format } ) } );
