import { readFileSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { convert, startJob, type InputFile } from '.';
import { STYLE_HOME } from '../guidelines/file-kind';
import { decode } from './decode';
import { LITTER, isWanted } from './gather';
import { CONFIG } from './vale/files';

const HELP = `Usage: editor-guidelines-convert [--encoding=NAME] PATH...

Reads a style guide from Markdown, Word (.docx) and HTML files, folders and zips,
and Vale's rules, styles, packages and projects.
Prints one file for "wp guidelines import -", and its warnings to standard error.

  --encoding=NAME  The encoding of text that is not in UTF-8, such as Shift_JIS
  -h, --help       Shows this
`;

function filesIn( folder: string ): InputFile[] {
	return readdirSync( folder, { withFileTypes: true } ).flatMap(
		( entry, _, entries ) => {
			const file = path.join( folder, entry.name );
			const isLitter =
				LITTER.test( entry.name ) &&
				! STYLE_HOME.test( entry.name ) &&
				! CONFIG.test( entry.name );
			if ( entry.isDirectory() && ! isLitter ) {
				return filesIn( file );
			}
			// A link is not followed, as it could lead out of the folder.
			const wanted =
				entry.isFile() &&
				! isLitter &&
				( entries.length === 1 ||
					isWanted( file.replaceAll( path.sep, '/' ) ) );
			return {
				path: file,
				bytes: wanted ? readFileSync( file ) : new Uint8Array(),
			};
		}
	);
}

function filesAt( name: string ): InputFile[] {
	const stats = statSync( name, { throwIfNoEntry: false } );
	if ( ! stats ) {
		throw new Error( `${ name }: There is no such file or folder.` );
	}
	const file = path.resolve( name );
	return stats.isDirectory()
		? filesIn( file )
		: [ { path: file, bytes: readFileSync( file ) } ];
}

async function run(): Promise< string | Uint8Array > {
	const { values, positionals } = parseArgs( {
		allowPositionals: true,
		options: {
			encoding: { type: 'string' },
			help: { type: 'boolean', short: 'h' },
		},
	} );
	if ( values.help ) {
		return HELP;
	}
	if ( ! positionals.length ) {
		throw new Error( HELP.trimEnd() );
	}
	const named = positionals.flatMap( filesAt );
	const files = [
		...new Map( named.map( ( file ) => [ file.path, file ] ) ).values(),
	];

	// The server reads an export or a spreadsheet itself.
	if (
		positionals.length === 1 &&
		/\.(json|[ct]sv)$/i.test( positionals[ 0 ] )
	) {
		return values.encoding
			? decode( files[ 0 ], startJob( values.encoding ) )
			: files[ 0 ].bytes;
	}
	const { guide, warnings } = await convert( files, values );
	for ( const warning of warnings ) {
		process.stderr.write( `Warning: ${ warning }\n` );
	}
	return `${ JSON.stringify( guide, null, '\t' ) }\n`;
}

process.stdout.on( 'error', ( error: NodeJS.ErrnoException ) => {
	// A reader such as `head` may stop early.
	if ( error.code !== 'EPIPE' ) {
		throw error;
	}
} );

run().then(
	( output ) => process.stdout.write( output ),
	( error: Error ) => {
		process.stderr.write( `${ error.message }\n` );
		process.exitCode = 1;
	}
);
