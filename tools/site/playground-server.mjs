// Serves an installed site with WordPress Playground, in a process of its own.
import { readdirSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Server } from 'node:net';
import path from 'node:path';

const [ modules, folder, port ] = process.argv.slice( 2 );

// Playground has no option for the host, and would listen on every interface.
const listen = Server.prototype.listen;
Server.prototype.listen = /** @type {typeof listen} */ (
	/**
	 * @this {Server}
	 * @param {unknown[]} args A port and a callback.
	 */
	function ( ...args ) {
		const callback = args.find( ( arg ) => typeof arg === 'function' );
		return Reflect.apply( listen, this, [
			Number( args[ 0 ] ),
			'127.0.0.1',
			callback,
		] );
	}
);

// Playground sees only what is mounted, so a linked folder is mounted
// where the link points.
const plugin = path.join( folder, 'wp-content/plugins/editor-guidelines' );
const links = readdirSync( plugin, { withFileTypes: true } )
	.filter( ( entry ) => entry.isSymbolicLink() )
	.map( ( entry ) => realpathSync( path.join( plugin, entry.name ) ) )
	.map( ( target ) => ( { hostPath: target, vfsPath: target } ) );

const { runCLI } = createRequire( path.join( modules, 'index.js' ) )(
	'@wp-playground/cli'
);
await runCLI( {
	command: 'server',
	php: process.env.PHP,
	port: Number( port ),
	'site-url': `http://127.0.0.1:${ port }`,
	'mount-before-install': [ { hostPath: folder, vfsPath: '/wordpress' } ],
	mount: links,
	wordpressInstallMode: 'do-not-attempt-installing',
	skipSqliteSetup: true,
	verbosity: 'quiet',
} );
