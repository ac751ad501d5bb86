// `npm run wp`: WP-CLI on the demo site.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { LOCAL, main } from './project.mjs';

await main( async () => {
	const home = path.join( LOCAL, 'site' );
	if ( ! existsSync( home ) ) {
		throw new Error( 'There is no demo site yet. Run npm start first.' );
	}
	// These need the dependencies that npm start installed.
	const { findRuntime } = await import( './site/runtime.mjs' );
	const { Site } = await import( './site/site.mjs' );

	const { code } = await new Site( home, await findRuntime() ).cli(
		process.argv.slice( 2 ),
		undefined,
		// npm has moved to the project's root, away from where a file's name was typed.
		{ stdio: 'inherit', cwd: process.env.INIT_CWD }
	);
	process.exitCode = code;
} );
