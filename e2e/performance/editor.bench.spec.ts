import { expect, test } from '../support/fixtures';
import { content, guidelines, report } from './workload';

const ROUNDS = Number( process.env.BENCH_ROUNDS ?? 5 );
const TYPED = ' and then we sail on';
const SIDEBARS = {
	closed: null,
	inspector: 'edit-post/block',
	sidebar: 'editor-guidelines/guidelines',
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

test( 'the editor, with and without the plugin', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( guidelines( 2000 ) );
	const { id } = await site.createPost( { content: content( 1000 ) } );
	page.on( 'dialog', ( dialog ) => dialog.accept() );
	const devtools = await page.context().newCDPSession( page );
	await devtools.send( 'Performance.enable', { timeDomain: 'threadTicks' } );
	const cpu = async () =>
		( await devtools.send( 'Performance.getMetrics' ) ).metrics.find(
			( { name } ) => name === 'TaskDuration'
		).value * 1000;

	/** The main thread's CPU time once it has been idle for longer than our checks wait. */
	async function idle() {
		for ( let before = await cpu(); ;  ) {
			await page.waitForTimeout( 600 );
			const now = await cpu();
			if ( now - before < 15 ) {
				return now;
			}
			before = now;
		}
	}

	async function measure( isBare ) {
		await page
			.evaluate(
				() => (
					window.sessionStorage.clear(), window.localStorage.clear()
				)
			)
			.catch( () => {} );
		await page.goto( 'about:blank' );
		await editor.setBare( isBare );
		// The counter starts again with each page.
		await editor.edit( 'author', id );
		await editor.dispatch( 'core/editor', 'lockPostAutosaving', 'bench' );
		// Both sides wait alike, or the one that ends sooner would be spared WordPress's own late work.
		await expect( editor.canvas.locator( '[data-block]' ) ).toHaveCount(
			1000
		);
		await page.waitForLoadState( 'networkidle' );
		const result = { load: await idle() };
		if ( ! isBare ) {
			expect( await editor.findings() ).toHaveLength( 150 );
		}

		for ( const [ place, [ name, area ] ] of Object.entries(
			SIDEBARS
		).entries() ) {
			await editor.canvas
				.locator( '[data-type="core/paragraph"]' )
				.nth( place * 5 )
				.click( { position: { x: 5, y: 5 } } );
			await page.keyboard.press( 'End' );
			await editor.dispatch(
				'core/interface',
				area ? 'enableComplementaryArea' : 'disableComplementaryArea',
				'core',
				isBare ? SIDEBARS.inspector : area
			);
			await page.keyboard.type( ' warm', { delay: 50 } );
			const start = await idle();
			await page.keyboard.type( TYPED, { delay: 120 } );
			result[ name ] = ( ( await idle() ) - start ) / TYPED.length;
		}
		await editor.dispatch(
			'core/interface',
			'enableComplementaryArea',
			'core',
			'edit-post/document'
		);
		return result;
	}

	const runs = { bare: [], ours: [], control: [] };
	await editor.edit( 'author', id );
	for ( let round = 0; round < ROUNDS; round++ ) {
		for ( let turn = 0; turn < 3; turn++ ) {
			const side = Object.keys( runs )[ ( round + turn ) % 3 ];
			runs[ side ].push( await measure( side !== 'ours' ) );
		}
	}
	const labels = {
		load: 'Editor load',
		closed: 'Keystroke, sidebar closed',
		inspector: 'Keystroke, inspector open',
		sidebar: 'Keystroke, our sidebar open',
	};
	for ( const [ key, label ] of Object.entries( labels ) ) {
		const of = ( side ) => runs[ side ].map( ( run ) => run[ key ] );
		report( label, of( 'ours' ), of( 'bare' ) );
		report( '  bare against bare', of( 'control' ), of( 'bare' ) );
	}

	// Apart from the rest, since timing every timer has a cost of its own.
	await page.addInitScript( timeOurTasks );
	await editor.setBare( false );
	await editor.edit( 'author', id );
	await expect
		.poll( () => editor.findings(), { timeout: 60_000 } )
		.toHaveLength( 150 );
	console.log(
		`Longest task of ours, checking the whole post: ${ Math.max(
			...( await page.evaluate( () => window.ourTasks ) )
		).toFixed( 1 ) } ms`
	);
} );
