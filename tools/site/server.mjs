import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/**
 * @param {number} preferred The port to try first; 0 for any.
 * @return {Promise<number>}
 */
export async function freePort( preferred = 0 ) {
	const probe = createServer().listen( preferred, '127.0.0.1' );
	try {
		await once( probe, 'listening' );
	} catch ( error ) {
		if ( preferred === 0 ) {
			throw error;
		}
		return freePort();
	}
	const { port } = /** @type {import('node:net').AddressInfo} */ (
		probe.address()
	);
	await once( probe.close(), 'close' );
	return port;
}

/**
 * Serves a site until `stop` is called or this process ends.
 *
 * @param {import('./runtime.mjs').Runtime} runtime How to run PHP.
 * @param {string}                          folder  The site.
 * @param {number}                          port    A free port.
 */
export async function serve( runtime, folder, port ) {
	const logFile = path.join( folder, '../server.log' );
	const log = openSync( logFile, 'w' );
	const [ command, ...args ] = runtime.server( folder, port );
	// PHP's workers outlive their parent, so they are stopped as a group.
	const detached = process.platform !== 'win32';
	const child = spawn( command, args, {
		detached,
		env: { ...process.env, ...runtime.env },
		stdio: [ 'ignore', log, log ],
	} );
	closeSync( log );
	const ended = once( child, 'exit' );
	const kill = () => {
		try {
			process.kill( Number( child.pid ) * ( detached ? -1 : 1 ) );
		} catch {
			// It has already ended.
		}
	};
	process.on( 'exit', kill );
	const stop = async () => {
		process.off( 'exit', kill );
		kill();
		await ended;
	};

	const deadline = Date.now() + 120_000;
	while ( child.exitCode === null && Date.now() < deadline ) {
		const response = await fetch(
			`http://127.0.0.1:${ port }/wp-login.php`,
			{
				redirect: 'manual',
			}
		).catch( () => null );
		await response?.arrayBuffer();
		if ( response?.ok ) {
			return { stop, ended };
		}
		await sleep( 100 );
	}
	await stop();
	throw new Error( `WordPress did not start. See ${ logFile }` );
}
