// `npm run make-pot`: writes languages/editor-guidelines.pot.
import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import {
	ROOT,
	attempt,
	expectSuccess,
	installAndBuild,
	main,
} from './project.mjs';

await main( async () => {
	process.env.KEEP_TRANSLATOR_NOTES = '1';
	await installAndBuild();
	const { downloadWordPress } = await import( './site/download.mjs' );
	const { findRuntime } = await import( './site/runtime.mjs' );
	const { php, env } = await findRuntime();
	const pot = path.join( ROOT, 'languages/editor-guidelines.pot' );
	await mkdir( path.dirname( pot ), { recursive: true } );

	// The built scripts are read, not their source: WordPress looks a script's translations up by its built path.
	const args = [
		path.join( await downloadWordPress(), 'wp-cli/wp-cli.phar' ),
		...[
			'i18n',
			'make-pot',
			ROOT,
			pot,
			'--allow-root',
			'--slug=editor-guidelines',
		],
		'--include=editor-guidelines.php,block.json,includes,build',
		'--exclude=.local,build/dataviews.js',
	];
	console.log(
		await expectSuccess(
			'wp i18n make-pot',
			attempt( php[ 0 ], [ ...php.slice( 1 ), ...args ], {
				env: { ...process.env, ...env },
			} )
		)
	);
} );
