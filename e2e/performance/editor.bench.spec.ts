import { expect, test } from '../support/fixtures';
import { Side, settle } from './side';
import { content, guidelines, report } from './workload';

const ROUNDS = Number( process.env.BENCH_ROUNDS ?? 15 );
const TYPED = ' And so we sail on to the bay.';
const SIDEBARS = {
	'sidebar closed': null,
	'inspector open': 'edit-post/block',
	'our sidebar open': 'editor-guidelines/guidelines',
};

// Times every timer callback that our script sets, which is where all checking happens.
function timeOurTasks() {
	const { setTimeout } = window;
	window.ourTasks = [];
	window.setTimeout = ( callback, ...rest ) => {
		if (
			! new Error().stack
				.split( '\n' )[ 2 ]
				?.includes( 'editor-guidelines/build' )
		) {
			return setTimeout( callback, ...rest );
		}
		return setTimeout(
			() => {
				const start = performance.now();
				callback();
				window.ourTasks.push( performance.now() - start );
			},
			...rest
		);
	};
}

const rotate = ( list, by ) =>
	list.map( ( _, place ) => list[ ( place + by ) % list.length ] );

/** A shared machine's speed drifts within a second, so the sides take turns key by key. */
async function type( sides, text ) {
	for ( const [ count, key ] of [ ...text ].entries() ) {
		for ( const side of rotate( sides, count ) ) {
			await side.editor.page.keyboard.type( key );
		}
	}
	return settle( sides );
}

test( 'the editor, with and without the plugin', async ( {
	site,
	browser,
} ) => {
	await site.publishGuidelines( guidelines( 2000 ) );
	const { id } = await site.createPost( { content: content( 1000 ) } );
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
		await Promise.all(
			rotate( sides, round ).map( ( side ) => side.load( id ) )
		);
		return settle( sides );
	}

	// Fills the browsers' caches.
	await load( 0 );
	const results = {};
	for ( let round = 0; round < ROUNDS; round++ ) {
		( results[ 'Editor load' ] ??= [] ).push( await load( round ) );
		expect( await sides[ 1 ].editor.findings() ).toHaveLength( 150 );
		for ( const [ place, [ label, sidebar ] ] of Object.entries(
			SIDEBARS
		).entries() ) {
			await Promise.all(
				sides.map( ( side ) => side.prepare( sidebar, place * 5 ) )
			);
			// This also hides the block's toolbar, which is never idle.
			const before = await type( sides, ' and so on.' );
			( results[ `Keystroke, ${ label }` ] ??= [] ).push(
				( await type( sides, TYPED ) ).map(
					( time, side ) => ( time - before[ side ] ) / TYPED.length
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

// Apart from the rest, since timing every timer has a cost of its own.
test( 'the longest task of ours', async ( { site, editor, page } ) => {
	await site.publishGuidelines( guidelines( 2000 ) );
	await page.addInitScript( timeOurTasks );
	await editor.open( 'author', content( 1000 ) );
	await expect.poll( () => editor.findings() ).toHaveLength( 150 );
	console.log(
		`Longest task of ours, checking the whole post: ${ Math.max(
			...( await page.evaluate( () => window.ourTasks ) )
		).toFixed( 1 ) } ms`
	);
} );
