// `npm start`: a local WordPress with the plugin and a demo.
import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { LOCAL, ROOT, installAndBuild, main, progress } from './project.mjs';

await main( async () => {
	// Exiting, as opposed to being killed, is what stops the server's workers.
	for ( const signal of [ 'SIGINT', 'SIGTERM', 'SIGHUP' ] ) {
		process.on( signal, () => {
			console.log(
				'\nStopped. The site keeps its data for the next run.'
			);
			process.exit( 0 );
		} );
	}

	await installAndBuild();
	// These need the dependencies that were just installed.
	const { findRuntime } = await import( './site/runtime.mjs' );
	const { PASSWORD, Site } = await import( './site/site.mjs' );

	const site = new Site( path.join( LOCAL, 'site' ), await findRuntime() );
	await site.choosePort( Number( process.env.PORT ?? 8881 ) );

	// Written last, so that an interrupted installation starts again.
	const demoPost = path.join( site.home, 'demo-post-id' );
	const isNew = ! existsSync( demoPost );
	if ( isNew ) {
		progress( 'Installing WordPress' );
		await site.install( 'Harbour Journal' );
	}
	await site.linkPlugin();
	if ( isNew ) {
		await site.wp( 'plugin', 'activate', 'editor-guidelines' );
		// So that the REST API is at /wp-json, as in the docs.
		await site.wp( 'rewrite', 'structure', '/%postname%/' );
		const id = await site.wp(
			'eval-file',
			path.join( ROOT, 'tools/demo/seed.php' ),
			PASSWORD,
			'--user=admin'
		);
		await writeFile( demoPost, id.trim() );
	}

	progress( `Starting WordPress on ${ site.runtime.name }` );
	const { ended } = await site.serve();
	console.log( `
  Site       ${ site.url }
  Demo post  ${ site.url }/wp-admin/post.php?post=${ await readFile(
		demoPost,
		'utf8'
  ) }&action=edit
  Admin      admin / ${ PASSWORD }
  Editor     editor / ${ PASSWORD }
  Author     author / ${ PASSWORD }
  WP-CLI     npm run -s wp -- guidelines check

Press Ctrl+C to stop. Delete .local/site to start afresh.` );

	await ended;
	throw new Error( 'The server stopped. See .local/site/server.log' );
} );
