// `npm run plugin-zip`: writes editor-guidelines.zip.
import path from 'node:path';
import { ROOT, installAndBuild, main } from './project.mjs';

await main( async () => {
	await installAndBuild();
	const { writeZip } = await import( './zip.mjs' );
	writeZip( path.join( ROOT, 'editor-guidelines.zip' ) );
	console.log( 'Wrote editor-guidelines.zip' );
} );
