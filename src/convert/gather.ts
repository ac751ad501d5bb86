import { __, sprintf } from '@wordpress/i18n';
import { kindByName, kindOf, otherKind } from './kinds';
import { commonFolder, folderOf, normalize } from './paths';
import type { InputFile, Job } from './types';
import { mayBeVale, takeVale } from './vale/files';
import { openZip, spend, type ZipEntry } from './zip';

/** What systems and tools leave in a folder. Nobody wrote it. */
export const LITTER =
	/(^|\/)(\.[^/]+|__MACOSX|node_modules|~\$[^/]*|Thumbs\.db|desktop\.ini)(\/|$)/i;
const MACHINERY =
	/(^|\/)(_layouts|_site|_sass|_static|_templates|_build|layouts|archetypes|overrides|vendor)\/|(^|\/)(404\.\w+|robots\.txt|requirements\.txt)$/;
const PARTIALS = /(^|\/)(_?includes|_?partials|_snippets)\//;
/** Mostly in capitals, since "security.md" or "authors.md" may well be a chapter. */
const BOILERPLATE =
	/^(LICEN[SC]E(-\w+)?|[Ll]icen[sc]e|COPYING|CONTRIBUTING|CONTRIBUTORS|AUTHORS|CHANGELOG|CODE[-_]OF[-_]CONDUCT|SECURITY|NOTICE|ThirdPartyNotices|\w+_TEMPLATE)(\.\w+)?$/;
const CONTENTS =
	/(^|\/)(mkdocs|_?toc|_data\/[\w-]*(nav|menu|sidebar|toc)[\w/-]*)\.ya?ml$/i;
const PICTURES = /\.(png|jpe?g|gif|svg|webp|avif|bmp|tiff?|heic)$/i;
const OTHER_DOCUMENTS =
	/\.(pdf|doc|rtf|odt|pages|epub|rst|adoc|xlsx?|pptx?|[ct]sv)$/i;

/** Some tools export a zip in a zip. None needs more. */
const MAX_DEPTH = 2;

export type Source =
	| ( InputFile & { kind: 'markdown' | 'html' | 'contents' } )
	| { kind: 'docx'; path: string; parts: ZipEntry[] };

/** Whether a file in a folder is worth opening. Of the others, only the name is used. */
export const isWanted = ( path: string ) =>
	!! kindByName( path ) || CONTENTS.test( path ) || mayBeVale( path );

/** Says which file an error is about. */
export async function about< T >( path: string, task: () => T | Promise< T > ) {
	try {
		return await task();
	} catch ( error ) {
		throw new Error(
			sprintf(
				/* translators: 1: A file's name. 2: What is wrong with it. */
				__( '%1$s: %2$s', 'editor-guidelines' ),
				path,
				error instanceof RangeError
					? __(
							'The file is too large or too deeply nested to be read.',
							'editor-guidelines'
					  )
					: ( error as Error ).message
			)
		);
	}
}

async function open(
	file: InputFile,
	job: Job,
	depth: number
): Promise< Source[] > {
	const kind = kindOf( file );
	if ( kind !== 'zip' ) {
		return [ { ...file, kind } ];
	}
	const parts = openZip( file.bytes, job );
	const has = ( pattern: RegExp ) =>
		parts.some( ( { path } ) => pattern.test( path ) );
	if ( has( /^word\/document\d*\.xml$/ ) ) {
		return [ { kind: 'docx', path: file.path, parts } ];
	}
	const other = Object.entries( {
		Excel: /^xl\/workbook\./,
		PowerPoint: /^ppt\/presentation\./,
		'OpenDocument, .odt': /^META-INF\/manifest\.xml$/,
		Pages: /^Index\/Document\.iwa$/,
	} ).find( ( [ , pattern ] ) => has( pattern ) );
	if ( other ) {
		throw otherKind( other[ 0 ] );
	}
	if ( depth === MAX_DEPTH ) {
		job.notes.unreadable.add( file.path );
		return [];
	}
	const folder = file.path.replace( /\.zip$/i, '' );
	return sift( parts, `${ folder }/`, job, depth + 1 );
}

/** Picks the guide out of a folder's files. `base` goes before their paths. */
async function sift( all: ZipEntry[], base: string, job: Job, depth: number ) {
	const named: ZipEntry[] = [];
	for ( const file of all ) {
		const entry = { ...file, path: normalize( file.path ) };
		if (
			! ( await about( entry.path, () => takeVale( entry, base, job ) ) )
		) {
			named.push( entry );
		}
	}
	// The folder that was chosen may itself be called anything.
	const chosen = commonFolder( named.map( ( { path } ) => path ) );
	const entries = named.filter(
		( { path } ) => ! LITTER.test( path.slice( chosen.length ) )
	);
	const root = commonFolder( entries.map( ( { path } ) => path ) );
	for ( const { path } of named ) {
		const litter = LITTER.exec( path.slice( chosen.length ) );
		if ( litter ) {
			job.notes.passed.add( litter[ 2 ] );
		}
	}

	const sources: Source[] = [];
	for ( const entry of entries ) {
		const name = entry.path.slice( root.length );
		const path = base + name;
		const read = () => ( { path, bytes: entry.unpack() } );
		if ( CONTENTS.test( name ) ) {
			sources.push( { ...read(), kind: 'contents' } );
		} else if ( PICTURES.test( name ) ) {
			job.notes.passed.add( path );
		} else if ( OTHER_DOCUMENTS.test( name ) ) {
			job.notes.unreadable.add( path );
		} else if (
			! kindByName( name ) ||
			MACHINERY.test( name ) ||
			PARTIALS.test( name ) ||
			( BOILERPLATE.test( name ) && entries.length > 1 )
		) {
			job.notes.passed.add( path );
			if ( PARTIALS.test( folderOf( name ) ) && /\.md$/.test( name ) ) {
				job.partials.set( path, entry.unpack() );
			}
		} else {
			sources.push(
				...( await about( name, () => open( read(), job, depth ) ) )
			);
		}
	}
	return sources;
}

/** Opens zips, and leaves out what is no part of a guide. A file that is given alone is never left out. */
export async function gather( files: InputFile[], job: Job ) {
	const entries = files.map( ( { path, bytes } ) => ( {
		path,
		unpack() {
			// A zip counts for what comes out of it, as most of it may be pictures.
			spend( job, kindByName( path ) === 'zip' ? 0 : bytes.length );
			return bytes;
		},
	} ) );
	if ( entries.length !== 1 ) {
		return sift( entries, '', job, 0 );
	}
	const path = entries[ 0 ].path.replace( /^.*[\\/]/, '' );
	const whole = { ...entries[ 0 ], path: normalize( entries[ 0 ].path ) };
	if ( await about( path, () => takeVale( whole, '', job ) ) ) {
		return [];
	}
	return about( path, () =>
		open( { path, bytes: entries[ 0 ].unpack() }, job, 0 )
	);
}
