import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import AdmZip from 'adm-zip';
import { ROOT } from './project.mjs';

/**
 * Packs what runs: the npm package's files, less the command and the types, and the licence.
 *
 * @param {string} file Where to write it.
 */
export function writeZip( file ) {
	/** @type {string[]} */
	const files = JSON.parse(
		readFileSync( path.join( ROOT, 'package.json' ), 'utf8' )
	).files;
	const zip = new AdmZip();
	for ( const name of [
		...files.filter( ( entry ) => ! [ 'bin', 'types' ].includes( entry ) ),
		'LICENSE',
	] ) {
		const source = path.join( ROOT, name );
		if ( statSync( source ).isDirectory() ) {
			zip.addLocalFolder( source, `editor-guidelines/${ name }` );
		} else {
			zip.addLocalFile( source, 'editor-guidelines' );
		}
	}
	zip.writeZip( file );
}
