import apiFetch from '@wordpress/api-fetch';
import { addQueryArgs } from '@wordpress/url';
import type { Term } from '../../checks/text/term-index';
import type { Change, Proposal } from '../../guidelines/import-plan';
import { API } from '../paths';

export interface ImportResult {
	changes: Change[];
	/** From a dry run of a guide in prose. */
	proposals?: Proposal[];
	warnings: string[];
	version: number;
	/** What the server read a file as. */
	encoding?: string;
}

interface ImportQuery {
	mode: string;
	source?: string;
	filename?: string;
	encoding?: string;
	dry_run?: boolean;
	base_version?: number;
	exceptions?: Array< { entry: string; index: number; phrase: string } >;
}

/** Well under the smallest limit on a request that hosts commonly set, which is nginx's 1 MB. */
const COMPRESS_FROM = 256 * 1024;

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

const compress = ( body: Blob ): Promise< Blob > =>
	new Response(
		body.stream().pipeThrough( new CompressionStream( 'gzip' ) )
	).blob();

export const postImport = async (
	query: ImportQuery,
	body?: Blob
): Promise< ImportResult > =>
	upload(
		addQueryArgs( `${ API }/import`, { ...query } ),
		body && body.size >= COMPRESS_FROM ? await compress( body ) : body
	);

export const readPastedTerms = ( text: string ) =>
	upload< { terms: Term[]; warnings: string[] } >(
		`${ API }/import/terms`,
		text
	);

export const fetchExport = (
	format: string
): Promise< { filename: string; content: string } > =>
	apiFetch( { path: addQueryArgs( `${ API }/export`, { format } ) } );
