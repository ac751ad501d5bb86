// `npm run make-pot`: writes languages/editor-guidelines.pot.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import {
	LOCAL,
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

	// WP-CLI downloads a schema to read block.json, and fails without a network, so its few strings are given to it.
	const block = JSON.parse(
		await readFile( path.join( ROOT, 'block.json' ), 'utf8' )
	);
	const texts = {
		'block title': [ block.title ],
		'block description': [ block.description ],
		'block keyword': block.keywords,
		'block style label': block.styles.map(
			( /** @type {{ label: string }} */ { label } ) => label
		),
	};
	const entries = Object.entries( texts ).flatMap( ( [ context, list ] ) =>
		list.map(
			( /** @type {string} */ text ) =>
				`#: block.json\nmsgctxt "${ context }"\nmsgid ${ JSON.stringify(
					text
				) }\nmsgstr ""\n`
		)
	);
	// Both scripts and PHP look up the texts of the check types' declarations.
	const declared = new Set();
	const references =
		'#: includes/Checks/types.json\n#: build/editor.js\n#: build/settings.js';
	JSON.parse(
		await readFile(
			path.join( ROOT, 'includes/Checks/types.json' ),
			'utf8'
		),
		( key, value ) => {
			if ( [ 'label', 'help', 'fault', 'text' ].includes( key ) ) {
				declared.add( value );
			} else if ( key === 'choices' ) {
				Object.values( value ).forEach( ( label ) =>
					declared.add( label )
				);
			} else if ( key === 'plurals' ) {
				for ( const { singular, plural } of value ) {
					const note = singular.includes( '%2$s' )
						? '1: A number. 2: The name of a taxonomy, such as "Regions".'
						: '%d: A number.';
					entries.push(
						[
							`#. translators: ${ note }`,
							references,
							`msgid ${ JSON.stringify( singular ) }`,
							`msgid_plural ${ JSON.stringify( plural ) }`,
							'msgstr[0] ""\nmsgstr[1] ""\n',
						].join( '\n' )
					);
				}
			}
			return value;
		}
	);
	for ( const text of declared ) {
		entries.push(
			`${ references }\nmsgid ${ JSON.stringify( text ) }\nmsgstr ""\n`
		);
	}
	const blockPot = path.join( LOCAL, 'block.pot' );
	await writeFile(
		blockPot,
		[ 'msgid ""\nmsgstr ""\n', ...entries ].join( '\n' )
	);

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
		'--skip-block-json',
		'--skip-theme-json',
		`--merge=${ blockPot }`,
		'--include=editor-guidelines.php,includes,build',
		'--exclude=.local,build/dataviews.js,build/convert-word.js,build/list-*.js',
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
