/** Turns what an admin chose into what `/import` takes. */
import { __ } from '@wordpress/i18n';
import type { ConvertedGuide } from '../../convert';
import { OPENING, isData } from '../../guidelines/file-kind';

export interface ChosenFile {
	path: string;
	file: Blob;
}

export interface Upload {
	/** For the preview's title, and for History. */
	name: string;
	files: ChosenFile[];
	isPasted?: boolean;
}

/** Files, or the name of a starter or `gutenberg`. */
export type ImportSource = Upload | string;

export interface Prepared {
	query: { source?: string; filename?: string; encoding?: string };
	/** A guide in prose, or the bytes of an export or a term list. */
	content?: ConvertedGuide | Blob;
	warnings: string[];
	isEncodingGuessed?: boolean;
}

const bytesOf = ( file: Blob ): Promise< Uint8Array > =>
	file.arrayBuffer().then(
		( buffer ) => new Uint8Array( buffer ),
		() => {
			throw new Error(
				__(
					'A file could not be read. If it has been moved or changed, choose it again.',
					'editor-guidelines'
				)
			);
		}
	);

const loadConverter = () =>
	import( /* webpackChunkName: "convert" */ '../../convert' ).catch( () => {
		throw new Error(
			__(
				'This could not be loaded. Check your connection.',
				'editor-guidelines'
			)
		);
	} );

/** What the `convert` command printed, which can take checks like any other guide. The server explains a broken one. */
function asGuide( bytes: Uint8Array ): ConvertedGuide | undefined {
	const decoder = new TextDecoder( 'utf-8' );
	const opening = decoder.decode( bytes.subarray( 0, OPENING ) );
	try {
		const guide =
			opening.includes( '"editor_guidelines_guide"' ) &&
			JSON.parse( decoder.decode( bytes ) );
		return guide?.editor_guidelines_guide ? guide : undefined;
	} catch {
		return undefined;
	}
}

export async function prepare(
	source: ImportSource,
	encoding?: string
): Promise< Prepared > {
	if ( typeof source === 'string' ) {
		return { query: { source }, warnings: [] };
	}
	const [ first ] = source.files;
	const lone = source.files.length === 1 && ( await bytesOf( first.file ) );
	if ( lone && isData( first.path, lone.subarray( 0, OPENING ) ) ) {
		const guide = asGuide( lone );
		return {
			query: {
				filename: first.path,
				encoding: guide ? undefined : encoding,
			},
			// A copy, so that what is confirmed is what was previewed.
			content: guide ?? new Blob( [ lone as BlobPart ] ),
			warnings: [],
		};
	}
	const { convert, isWanted } = await loadConverter();
	const files = [];
	for ( const { path, file } of source.files ) {
		// A folder's pictures and films are only named, so they need not fit in memory.
		const needed = isWanted( path ) ? file : new Blob();
		files.push( { path, bytes: lone || ( await bytesOf( needed ) ) } );
	}
	const { guide, ...notes } = await convert( files, { encoding } );
	return { query: { filename: source.name }, content: guide, ...notes };
}

export function bodyOf(
	{ content }: Prepared,
	checks: NonNullable< ConvertedGuide[ 'checks' ] > = []
): Blob | undefined {
	if ( ! content || content instanceof Blob ) {
		return content;
	}
	const all = [ ...( content.checks ?? [] ), ...checks ];
	return new Blob( [
		JSON.stringify( all.length ? { ...content, checks: all } : content ),
	] );
}
