import { setTimeout as sleep } from 'node:timers/promises';
import { API, expect, test } from '../support/fixtures';
import { report, reportTimes } from './report';
import { Side, settle } from './side';
import { content, heavyGuide } from './workload';

const ROUNDS = Number( process.env.BENCH_ROUNDS ?? 11 );
const INSPECTOR = 'edit-post/block';

// The sidebar, the milliseconds between keys, and what is typed. A check waits for a pause of 300 ms.
const TYPING = {
	'sidebar closed': [ null, 150, ' And so we sail on.' ],
	'inspector open': [ INSPECTOR, 150, ' And so we sail on.' ],
	'our sidebar open': [
		'editor-guidelines/guidelines',
		150,
		' And so we sail on.',
	],
	'with a check after each': [ INSPECTOR, 600, ' And so on.' ],
};

const rotate = ( list, by ) =>
	list.map( ( _, place ) => list[ ( place + by ) % list.length ] );

/** A shared machine's speed drifts within a second, so the sides get each key together. */
async function type( sides, text, pace ) {
	for ( const [ place, key ] of [ ...text ].entries() ) {
		await Promise.all( [
			sleep( pace ),
			...rotate( sides, place ).map( ( side ) =>
				side.editor.page.keyboard.type( key )
			),
		] );
	}
	return settle( sides );
}

/** The post, and how many findings the server has in it. */
async function prepare( site, admin ) {
	await site.publishGuidelines( heavyGuide() );
	const { id } = await site.createPost( { content: content( 1000 ) } );
	const { findings } = await site.must(
		admin.post( `${ API }/check`, { content: content( 1000 ) } )
	);
	expect( findings.length ).toBeGreaterThanOrEqual( 150 );
	return { id, count: findings.length };
}

test( 'the editor, with and without the plugin', async ( {
	site,
	admin,
	browser,
} ) => {
	const { id, count } = await prepare( site, admin );
	const sides = [
		await Side.open( browser, site, true ),
		await Side.open( browser, site, false ),
		await Side.open( browser, site, true ),
	];

	// They load at the same time, so that whatever slows one slows all.
	async function load( round ) {
		for ( const side of rotate( sides, round ) ) {
			await side.renew();
		}
		const loads = new Map(
			rotate( sides, round ).map( ( side ) => [ side, side.load( id ) ] )
		);
		const ready = await Promise.all(
			sides.map( ( side ) => loads.get( side ) )
		);
		await sides[ 1 ].checked( count );
		return [ ready, await settle( sides ) ];
	}

	// Fills the browsers' caches.
	await load( 0 );
	const results = {};
	const delays = [];
	for ( let round = 0; round < ROUNDS; round++ ) {
		const [ ready, settled ] = await load( round );
		( results[ 'Editor load, until it can be typed in' ] ??= [] ).push(
			ready
		);
		( results[ 'Editor load, until all is checked' ] ??= [] ).push(
			settled
		);
		for ( const [
			place,
			[ label, [ sidebar, pace, text ] ],
		] of Object.entries( TYPING ).entries() ) {
			await Promise.all(
				sides.map( ( side ) => side.prepare( sidebar, place * 5 ) )
			);
			// This also hides the block's toolbar, which is never idle.
			const before = await type( sides, ' and so.', 100 );
			( results[ `Keystroke, ${ label }` ] ??= [] ).push(
				( await type( sides, text, pace ) ).map(
					( time, side ) => ( time - before[ side ] ) / text.length
				)
			);
		}
		delays.push( await sides[ 1 ].timeToUnderline( 'term1x' ) );
	}
	reportTimes( 'From the last key to a new underline', delays );
	for ( const [ label, rounds ] of Object.entries( results ) ) {
		const [ bare, ours, control ] = sides.map( ( _, place ) =>
			rounds.map( ( times ) => times[ place ] )
		);
		report( label, ours, bare );
		report( '  bare against bare', control, bare );
	}
	await Promise.all( sides.map( ( side ) => side.context.close() ) );
} );

/** Each call into our scripts on the main thread, with the promises that it settles and what React then renders. */
function callsOfOurs( events ) {
	const afterwards = events.filter(
		( { name } ) => name === 'RunMicrotasks'
	);
	return events
		.filter(
			( { name, args } ) =>
				[ 'FunctionCall', 'EvaluateScript' ].includes( name ) &&
				/editor-guidelines\/build\/(?!worker|list)/.test(
					args.data?.url
				)
		)
		.map( ( call ) => {
			const end = call.ts + call.dur;
			const next = afterwards.find(
				( { pid, tid, ts } ) =>
					pid === call.pid &&
					tid === call.tid &&
					ts >= end &&
					ts < end + 200
			);
			return {
				dur: ( call.dur ?? 0 ) + ( next?.dur ?? 0 ),
				tdur: ( call.tdur ?? 0 ) + ( next?.tdur ?? 0 ),
			};
		} );
}

// Apart from the rest, since tracing has a cost of its own.
test( 'the longest task of ours', async ( { site, admin, browser } ) => {
	const { id, count } = await prepare( site, admin );
	const side = await Side.open( browser, site, false );
	const longest = { tdur: [], dur: [] };
	for ( let round = 0; round < Math.min( ROUNDS, 5 ); round++ ) {
		await side.renew();
		await browser.startTracing( side.editor.page, {
			categories: [ 'devtools.timeline', 'v8.execute' ],
		} );
		await side.load( id );
		await side.checked( count );
		await side.prepare( 'editor-guidelines/guidelines', 0 );
		await side.timeToUnderline( 'term1x' );
		const calls = callsOfOurs(
			JSON.parse( await browser.stopTracing() ).traceEvents
		);
		for ( const [ clock, times ] of Object.entries( longest ) ) {
			times.push(
				Math.max( ...calls.map( ( call ) => call[ clock ] ) ) / 1000
			);
		}
	}
	reportTimes( 'Longest task of ours, CPU time', longest.tdur );
	reportTimes( '  by the clock', longest.dur );
	await side.context.close();
} );
