import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { ROOT, attempt, progress } from './project.mjs';
import { downloadPackages } from './site/download.mjs';

const NAMES = [
	'chromium',
	'chromium-browser',
	'google-chrome',
	'google-chrome-stable',
];
const PLACES = [
	'/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
	'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
	'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

/** @return {Promise<string>} The path of a Chromium, which is downloaded if need be. */
export async function findBrowser() {
	const onPath = ( process.env.PATH ?? '' )
		.split( path.delimiter )
		.flatMap( ( folder ) =>
			NAMES.map( ( name ) => path.join( folder, name ) )
		);
	const found =
		process.env.CHROMIUM_PATH ||
		[ chromium.executablePath(), ...onPath, ...PLACES ].find( existsSync );
	if ( found ) {
		return found;
	}

	if ( process.platform === 'linux' && process.arch === 'x64' ) {
		return packagedBrowser();
	}
	progress( 'Getting Chromium' );
	await attempt(
		process.execPath,
		[
			path.join( ROOT, 'node_modules/@playwright/test/cli.js' ),
			'install',
			'chromium',
		],
		{ stdio: 'inherit' }
	);
	if ( ! existsSync( chromium.executablePath() ) ) {
		throw new Error(
			'No browser was found. Install Chrome, or set CHROMIUM_PATH.'
		);
	}
	return chromium.executablePath();
}

/** A Linux build that comes inside an npm package, with the libraries it needs. */
async function packagedBrowser() {
	const modules = await downloadPackages(
		'chromium@138',
		'Getting Chromium',
		[ '@sparticuz/chromium@138.0.2' ]
	);
	// The package unpacks its libraries and fonts only where it sees this.
	process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
	const packaged = createRequire( path.join( modules, 'index.js' ) )(
		'@sparticuz/chromium'
	);
	return /** @type {Promise<string>} */ (
		( packaged.default ?? packaged ).executablePath()
	);
}
