import { __ } from '@wordpress/i18n';
import { readContents, type Contents } from './contents';
import { decode, encodingNamed } from './decode';
import { LITTER, about, gather, type Source } from './gather';
import { inOrder } from './order';
import { commonFolder, folderOf, isIndex } from './paths';
import { readDocx } from './readers/docx';
import { readHtml } from './readers/html';
import { readMarkdown } from './readers/markdown';
import { withTitles } from './titles';
import type { ConvertedGuide, InputFile, Job, SourcePage } from './types';
import { readVale } from './vale';
import { besideRules } from './vale/files';
import { warningsOf } from './warnings';
import { MAX_MEGABYTES } from './zip';

export { isWanted } from './gather';
export type { AcceptedCheck, ConvertedGuide, InputFile, Page } from './types';

function readPage( source: Source, job: Job, alone: boolean ) {
	switch ( source.kind ) {
		case 'docx':
			return readDocx( source.path, source.parts, job );
		case 'html':
			return readHtml( source, job );
		default:
			return readMarkdown( source, job, alone );
	}
}

/** A README is about the repository if the guide has another opening page, or lies in folders beside it. */
function findReadme( pages: SourcePage[], tables: Contents[], job: Job ) {
	const root = commonFolder( pages.map( ( { path } ) => path ) );
	const top = pages.filter( ( { path } ) => folderOf( path ) === root );
	const readme = top.find( ( { path } ) =>
		/^readme\./i.test( path.slice( root.length ) )
	);
	if ( ! readme ) {
		return undefined;
	}
	const length = pages.reduce(
		( sum, { markdown } ) => sum + markdown.length,
		0
	);
	const inRepository = [ ...job.notes.passed ].some(
		( path ) =>
			path.startsWith( '.git' ) ||
			( folderOf( path ) === root && ! LITTER.test( path ) )
	);
	return top.some( ( page ) => page !== readme && isIndex( page.path ) ) ||
		( top.length === 1 &&
			( inRepository || tables.length > 0 ) &&
			readme.markdown.length < length / 20 )
		? readme
		: undefined;
}

export function startJob( encoding?: string ): Job {
	return {
		encoding: encoding ? encodingNamed( encoding ) : undefined,
		room: MAX_MEGABYTES * 1024 * 1024,
		partials: new Map(),
		vale: new Map(),
		pictures: [],
		notes: {
			guessed: new Set(),
			unreadable: new Set(),
			passed: new Set(),
			chrome: new Set(),
		},
	};
}

/** Turns a guide's files into the one file that `/import` takes. What it throws has a message for people. */
export async function convert(
	files: InputFile[],
	options: { encoding?: string } = {}
) {
	const job = startJob( options.encoding );
	const gathered = await gather( files, job );
	const vale = readVale( job.vale );
	const sources = vale.rules.length ? besideRules( gathered, job ) : gathered;
	const alone = sources.length === 1;

	const found: SourcePage[] = [];
	const tables: Contents[] = [];
	for ( const source of sources ) {
		await about( source.path, async () => {
			const contents =
				! alone &&
				source.kind !== 'docx' &&
				readContents( source.path, () => decode( source, job ) );
			if ( contents ) {
				tables.push( contents );
				return;
			}
			const page =
				source.kind !== 'contents' &&
				( await readPage( source, job, alone ) );
			if ( page && page.markdown.trim() ) {
				found.push( page );
			} else if ( files.length > 1 || ! alone ) {
				job.notes.passed.add( source.path );
			}
		} );
	}
	if ( ! found.length && ! vale.rules.length ) {
		const cause =
			alone && files.length === 1
				? __(
						'The file is empty, or has no text to import.',
						'editor-guidelines'
				  )
				: __(
						'No Markdown, Word (.docx) or HTML page with any text was found.',
						'editor-guidelines'
				  );
		const causes = [ cause, ...warningsOf( job ) ];
		throw new Error( vale.warnings.join( ' ' ) || causes.join( ' ' ) );
	}

	const readme = findReadme( found, tables, job );
	const pages = inOrder( found, tables ).filter( ( page ) => {
		// A table of contents that lists the README has given it a label.
		const keep = page.path !== readme?.path || page.label !== undefined;
		if ( ! keep ) {
			job.notes.passed.add( page.path );
		}
		return keep;
	} );
	const root = commonFolder( pages.map( ( { path } ) => path ) );
	return {
		guide: {
			editor_guidelines_guide: 1,
			pages: withTitles( pages ).map( ( page ) => ( {
				...page,
				path: page.path.slice( root.length ),
			} ) ),
			...( vale.rules.length > 0 && { rules: vale.rules } ),
		} satisfies ConvertedGuide,
		warnings: [ ...vale.warnings, ...warningsOf( job ) ],
		isEncodingGuessed: job.notes.guessed.size > 0,
	};
}
