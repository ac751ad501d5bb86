import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { attempt } from '../project.mjs';
import { downloadPackages } from './download.mjs';

/**
 * A way to run PHP.
 *
 * @typedef {Object} Runtime
 * @property {string}                                     name   For people.
 * @property {boolean}                                    native Whether it is the machine's own PHP.
 * @property {string[]}                                   php    The command that runs a script.
 * @property {(folder: string, port: number) => string[]} server The command that serves a site on loopback.
 * @property {Record<string, string>}                     env    Environment for both.
 */

// The last release whose PHP builds run on Node 20.
const PLAYGROUND = '3.1.53';

const PROBE =
	'echo PHP_VERSION_ID >= 70400 && extension_loaded( "pdo_sqlite" ) && extension_loaded( "phar" ) ? PHP_VERSION : "";';

/** @param {string} file A file beside this one. */
const beside = ( file ) => fileURLToPath( new URL( file, import.meta.url ) );

/**
 * @param {string} version A PHP version, such as `7.4`.
 * @return {Promise<Runtime>}
 */
export async function playgroundRuntime( version ) {
	const modules = await downloadPackages(
		`playground@${ PLAYGROUND }`,
		'Getting WordPress Playground (600 MB, only once)',
		[
			`@wp-playground/cli@${ PLAYGROUND }`,
			`@php-wasm/cli@${ PLAYGROUND }`,
		]
	);
	return {
		name: `WordPress Playground, PHP ${ version }`,
		native: false,
		php: [
			process.execPath,
			path.join( modules, '@php-wasm/cli/php-wasm.js' ),
		],
		server: ( folder, port ) => [
			process.execPath,
			beside( 'playground-server.mjs' ),
			modules,
			folder,
			String( port ),
		],
		env: { PHP: version },
	};
}

/**
 * The machine's PHP when it has SQLite, and Playground otherwise.
 * `PLAYGROUND_PHP=7.4` asks for Playground with that version.
 *
 * @return {Promise<Runtime>}
 */
export async function findRuntime() {
	const asked = process.env.PLAYGROUND_PHP;
	const version =
		! asked &&
		( await attempt( 'php', [ '-r', PROBE ] ) ).stdout.match(
			/\d+\.\d+\.\d+/
		);
	if ( ! version ) {
		return playgroundRuntime( asked || '8.3' );
	}
	return {
		name: `PHP ${ version[ 0 ] }`,
		native: true,
		php: [ 'php' ],
		server: ( folder, port ) => [
			'php',
			...[
				'opcache.enable_cli=1',
				'opcache.revalidate_freq=0',
				'memory_limit=128M',
				'post_max_size=32M',
				'upload_max_filesize=32M',
			].flatMap( ( setting ) => [ '-d', setting ] ),
			'-S',
			`127.0.0.1:${ port }`,
			'-t',
			folder,
			beside( 'router.php' ),
		],
		env: { PHP_CLI_SERVER_WORKERS: '4' },
	};
}
