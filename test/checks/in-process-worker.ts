/** Stands in for a browser's worker: the real Runner, on this thread, behind messages that are copied. */
import { runInNewContext } from 'node:vm';
import { Checker } from '../../src/checks/worker/checker';
import { Runner } from '../../src/checks/worker/runner';

const copy = ( message ) => JSON.parse( JSON.stringify( message ) );

/**
 * With `timeout`, in milliseconds, a request that takes longer is cut off, which to the page is a worker that has
 * fallen silent. `messages` gets all that is said, either way.
 */
export function checkerInProcess( {
	timeout = undefined,
	messages = [],
} = {} ) {
	async function start() {
		const runner = new Runner( ( message ) => {
			messages.push( message );
			worker.onmessage( { data: copy( message ) } );
		} );
		const worker = {
			terminate() {},
			postMessage( request ) {
				messages.push( request );
				const run = () =>
					runner.receive( copy( request ) ).catch( worker.onerror );
				try {
					return timeout
						? runInNewContext( 'run()', { run }, { timeout } )
						: run();
				} catch {}
			},
		};
		return worker;
	}
	// No beat passes while this thread is busy, so they can be short.
	return new Checker( start, 1 );
}
