// `npm run test:php`: PHPUnit, on a machine that has it or can get it. Arguments go to PHPUnit.
import path from 'node:path';
import { attempt, expectSuccess, main, progress } from './project.mjs';
import { downloadWordPress } from './site/download.mjs';

const PHPUNIT = 'vendor/bin/phpunit';

/** @param {string[]} args */
const composer = ( ...args ) =>
	attempt( 'composer', [ ...args, '--no-interaction' ], {
		shell: process.platform === 'win32',
		timeout: 180_000,
	} );

/** @return {Promise<string | undefined>} Why PHPUnit cannot be had, if it cannot. */
async function installPhpUnit() {
	if ( ( await attempt( 'php', [ PHPUNIT, '--version' ] ) ).code === 0 ) {
		return undefined;
	}
	if ( ( await composer( '--version' ) ).code !== 0 ) {
		return 'they need PHP and Composer';
	}
	progress( 'Installing PHPUnit' );
	const { code } = await composer( 'update', '--no-progress' );
	return code === 0 ? undefined : '`composer update` failed';
}

await main( async () => {
	const obstacle = await installPhpUnit();
	if ( obstacle ) {
		console.log( `The PHP unit tests were not run: ${ obstacle }.` );
		return;
	}
	const WORDPRESS_DIR = path.join(
		await downloadWordPress(),
		'latest/wordpress'
	);
	await expectSuccess(
		'PHPUnit',
		attempt( 'php', [ PHPUNIT, ...process.argv.slice( 2 ) ], {
			stdio: 'inherit',
			env: { ...process.env, WORDPRESS_DIR },
		} )
	);
} );
