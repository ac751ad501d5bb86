/** Picks Vale's files out of a folder. They are often in hidden ones, where no page is looked for. */
import { decode } from '../decode';
import { folderOf } from '../paths';
import type { Job } from '../types';
import type { ZipEntry } from '../zip';

export const CONFIG = /(^|\/)[._]?vale\.ini$/i;
export const VOCABULARY = /(?:^|\/)(?:([^/]+)\/)?(accept|reject)\.txt$/;
const YAML = /\.ya?ml$/i;

/** A package's own tests have pages, settings and vocabularies. */
export const TESTS = /(^|\/)(fixtures|testdata|features|coverage|tests?)\//;
const NEVER = /(^|\/)(__MACOSX|node_modules|\.git)\/|(^|\/)\._/;

export const mayBeVale = ( path: string ) =>
	! NEVER.test( path ) &&
	( YAML.test( path ) || CONFIG.test( path ) || VOCABULARY.test( path ) );

/** Keeps a file for later if it is Vale's, and says whether it is. A rule is told from other YAML by what it extends. */
export function takeVale( entry: ZipEntry, base: string, job: Job ): boolean {
	if ( ! mayBeVale( entry.path ) ) {
		return false;
	}
	const file = { path: base + entry.path, bytes: entry.unpack() };
	const opening = new TextDecoder().decode( file.bytes ).replace( /\0/g, '' );
	if (
		YAML.test( entry.path ) &&
		! (
			/^\W{0,3}extends["']?\s*:/m.test( opening ) &&
			/^\W{0,3}(message|tokens?|swap|raw|level)["']?\s*:/m.test( opening )
		)
	) {
		return false;
	}
	job.vale.set( file.path, decode( file, job ) );
	return true;
}

/** Leaves out what is about the rules: their tests, their lists of words, and a README that has no guide with it. */
export function besideRules< File extends { path: string } >(
	files: File[],
	job: Job
): File[] {
	const styles = new Set( [ ...job.vale.keys() ].map( folderOf ) );
	const isList = ( path: string ) =>
		/\.txt$/i.test( path ) &&
		[ ...styles ].some( ( folder ) =>
			`/${ folder }`.endsWith( `/${ folderOf( path ) }` )
		);
	const pages = files.filter(
		( { path } ) => ! TESTS.test( path ) && ! isList( path )
	);
	const kept = pages.every( ( { path } ) =>
		/(^|\/)readme\.\w+$/i.test( path )
	)
		? []
		: pages;
	for ( const file of files.filter( ( item ) => ! kept.includes( item ) ) ) {
		job.notes.passed.add( file.path );
	}
	return kept;
}
