// `npm run -s convert -- PATH…`: builds the command if need be, and runs it. Only the command prints to standard output.
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { ROOT, attempt, install, main, npm } from './project.mjs';

/** @param {string} file */
const changed = ( file ) =>
	statSync( path.join( ROOT, file ), { throwIfNoEntry: false } )?.mtimeMs ??
	0;

const build = () => npm( [ 'run', 'build:convert' ] );

await main( async () => {
	const command = 'bin/convert.cjs';
	const sources = readdirSync( path.join( ROOT, 'src/convert' ), {
		recursive: true,
	} ).map( ( file ) => `src/convert/${ file }` );
	if (
		[ ...sources, 'package-lock.json' ].some(
			( file ) => changed( file ) > changed( command )
		)
	) {
		// Installing takes minutes and starts by emptying node_modules, so what is there is tried first.
		await build().catch( async () => {
			await install( ( message ) => console.error( message ) );
			await build();
		} );
	}
	const { code } = await attempt(
		process.execPath,
		[ path.join( ROOT, command ), ...process.argv.slice( 2 ) ],
		// npm runs a script in the package's folder, but the paths are from where it was typed.
		{ cwd: process.env.INIT_CWD ?? process.cwd(), stdio: 'inherit' }
	);
	process.exitCode = code;
} );
