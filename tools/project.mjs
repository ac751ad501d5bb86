// Runs before anything is installed, so it imports from Node alone.
import { spawn } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath( new URL( '..', import.meta.url ) );

/** Downloads, sites and reports. Git ignores it, and it is safe to delete. */
export const LOCAL = path.join( ROOT, '.local' );

/** @param {string} message What is about to happen. */
export function progress( message ) {
	console.log( `→ ${ message }` );
}

/** @typedef {{ code: number, stdout: string, stderr: string }} Outcome */

/**
 * Runs a program to its end, whatever its exit code.
 *
 * @param {string}                                                         command
 * @param {string[]}                                                       args
 * @param {import('node:child_process').SpawnOptions & { input?: string }} [options]
 * @return {Promise<Outcome>}
 */
export function attempt( command, args, { input, ...options } = {} ) {
	return new Promise( ( resolve ) => {
		const child = spawn( command, args, { cwd: ROOT, ...options } );
		const output = { stdout: '', stderr: '' };
		for ( const name of /** @type {const} */ ( [ 'stdout', 'stderr' ] ) ) {
			child[ name ]?.setEncoding( 'utf8' );
			child[ name ]?.on( 'data', ( text ) => ( output[ name ] += text ) );
		}
		// A program may end without reading its input; its exit code says why.
		child.stdin?.on( 'error', () => {} ).end( input );
		child.on( 'error', ( error ) =>
			resolve( { code: 127, stdout: '', stderr: error.message } )
		);
		child.on( 'close', ( code ) =>
			resolve( { code: code ?? 1, ...output } )
		);
	} );
}

/**
 * @param {string}           what    Names the step in an error.
 * @param {Promise<Outcome>} running The program.
 * @return {Promise<string>} What it printed.
 */
export async function expectSuccess( what, running ) {
	const { code, stdout, stderr } = await running;
	if ( code !== 0 ) {
		throw new Error( `${ what } failed.\n${ stdout }${ stderr }`.trim() );
	}
	return stdout;
}

/**
 * @param {string[]}                                  args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @return {Promise<string>} What it printed.
 */
export function npm( args, options ) {
	// Under an npm script this is npm's own entry point, which needs no shell.
	const cli = process.env.npm_execpath;
	return expectSuccess(
		`npm ${ args.join( ' ' ) }`,
		cli?.endsWith( 'npm-cli.js' )
			? attempt( process.execPath, [ cli, ...args ], options )
			: attempt( 'npm', args, {
					shell: process.platform === 'win32',
					...options,
			  } )
	);
}

/** @param {(message: string) => void} [report] Is told if there is anything to wait for. */
export async function install( report = progress ) {
	const installed = path.join( ROOT, 'node_modules/.package-lock.json' );
	if (
		! existsSync( installed ) ||
		statSync( installed ).mtimeMs <
			statSync( path.join( ROOT, 'package-lock.json' ) ).mtimeMs
	) {
		report( 'Installing dependencies (this takes a few minutes)' );
		await npm( [
			'ci',
			'--include=dev',
			'--ignore-scripts',
			'--no-audit',
			'--no-fund',
		] );
	}
}

export async function installAndBuild() {
	await install();
	progress( 'Building the plugin' );
	await npm( [ 'run', 'build' ] );
}

/**
 * Runs a command-line tool, and shows a failure without a stack trace.
 *
 * @param {() => Promise<void>} task The tool.
 */
export async function main( task ) {
	try {
		if ( parseInt( process.versions.node, 10 ) < 20 ) {
			throw new Error( 'Node 20 or later is needed.' );
		}
		await task();
	} catch ( error ) {
		console.error( error instanceof Error ? error.message : error );
		process.exitCode = 1;
	}
}
