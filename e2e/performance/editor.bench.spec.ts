import { setTimeout as sleep } from 'node:timers/promises';
import { API, expect, test } from '../support/fixtures';
import { report, reportTimes } from './report';
import { Side, settle } from './side';
import { content, heavyGuide } from './workload';

const ROUNDS = Number( process.env.BENCH_ROUNDS ?? 11 );
const INSPECTOR = 'edit-post/block';

// The sidebar, the milliseconds between keys, and what is typed. A check waits for a pause of 300 ms.
const TYPING = {
	'sidebar closed': [ null, 200, ' And so we sail on to the bay.' ],
	'inspector open': [ INSPECTOR, 200, ' And so we sail on to the bay.' ],
	'our sidebar open': [
		'editor-guidelines/guidelines',
		200,
		' And so we sail on to the bay.',
	],
	'with a check after each': [ INSPECTOR, 700, ' And so we sail on.' ],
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
		return [
			await Promise.all( sides.map( ( side ) => loads.get( side ) ) ),
			await settle( sides ),
		];
	}

	// Fills the browsers' caches.
	await load( 0 );
	const results = {};
	for ( let round = 0; round < ROUNDS; round++ ) {
		const [ ready, settled ] = await load( round );
		( results[ 'Editor load, until it can be typed in' ] ??= [] ).push(
			ready
		);
		( results[ 'Editor load, until all is checked' ] ??= [] ).push(
			settled
		);
		expect( await sides[ 1 ].editor.findings() ).toHaveLength( count );
		for ( const [
			place,
			[ label, [ sidebar, pace, text ] ],
		] of Object.entries( TYPING ).entries() ) {
			await Promise.all(
				sides.map( ( side ) => side.prepare( sidebar, place * 5 ) )
			);
			// This also hides the block's toolbar, which is never idle.
			const before = await type( sides, ' and so on.', 200 );
			( results[ `Keystroke, ${ label }` ] ??= [] ).push(
				( await type( sides, text, pace ) ).map(
					( time, side ) => ( time - before[ side ] ) / text.length
				)
			);
		}
	}
	for ( const [ label, rounds ] of Object.entries( results ) ) {
		const [ bare, ours, control ] = sides.map( ( _, place ) =>
			rounds.map( ( times ) => times[ place ] )
		);
		report( label, ours, bare );
		report( '  bare against bare', control, bare );
	}
	await Promise.all( sides.map( ( side ) => side.context.close() ) );
} );

// Apart from the rest, since tracing has a cost of its own.
test( 'the longest task of ours', async ( { site, admin, browser } ) => {
	const { id, count } = await prepare( site, admin );
	const side = await Side.open( browser, site, false );
	const longest = { tdur: [], dur: [] };
	for ( let round = 0; round < Math.min( ROUNDS, 7 ); round++ ) {
		await side.renew();
		await browser.startTracing( side.editor.page, {
			categories: [ 'devtools.timeline' ],
		} );
		await side.load( id );
		await settle( [ side ] );
		const calls = JSON.parse(
			await browser.stopTracing()
		).traceEvents.filter(
			( { name, args } ) =>
				name === 'FunctionCall' &&
				args.data?.url?.includes( 'editor-guidelines/build' )
		);
		expect( await side.editor.findings() ).toHaveLength( count );
		for ( const [ clock, times ] of Object.entries( longest ) ) {
			times.push(
				Math.max( ...calls.map( ( call ) => call[ clock ] ?? 0 ) ) /
					1000
			);
		}
	}
	reportTimes( 'Longest task of ours, CPU time', longest.tdur );
	reportTimes( '  by the clock', longest.dur );
	await side.context.close();
} );
