import { Editor } from '../support/editor';
import { expect, test } from '../support/fixtures';
import { content, guidelines, report } from './workload';

const ROUNDS = Number( process.env.BENCH_ROUNDS ?? 11 );
const TYPED = ' sail on';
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

/** A browser of its own, with or without the plugin. */
async function openSide( browser, site, isBare ) {
	const page = await (
		await browser.newContext( {
			viewport: { width: 1280, height: 900 },
			reducedMotion: 'reduce',
		} )
	).newPage();
	const editor = new Editor( page, site );
	await editor.setBare( isBare );
	const devtools = await page.context().newCDPSession( page );
	await devtools.send( 'Performance.enable', { timeDomain: 'threadTicks' } );
	const cpu = async () =>
		( await devtools.send( 'Performance.getMetrics' ) ).metrics.find(
			( { name } ) => name === 'TaskDuration'
		).value * 1000;

	/** The main thread's CPU time since the page opened, once it has been idle for longer than our checks wait. */
	async function idle() {
		for ( let before = await cpu(); ;  ) {
			await page.waitForTimeout( 400 );
			const now = await cpu();
			if ( now - before < 10 ) {
				return now;
			}
			before = now;
		}
	}

	async function load( id ) {
		await page.goto( 'about:blank' );
		await editor.edit( 'author', id );
		await editor.dispatch( 'core/editor', 'lockPostAutosaving', 'bench' );
		// Both sides wait alike, or the one that ends sooner would be spared WordPress's own late work.
		await page.waitForLoadState( 'networkidle' );
		if ( ! isBare ) {
			await expect.poll( () => editor.findings() ).toHaveLength( 150 );
		}
		return idle();
	}

	async function prepare( area, paragraph ) {
		await editor.canvas
			.locator( '[data-type="core/paragraph"]' )
			.nth( paragraph )
			.click( { position: { x: 5, y: 5 } } );
		await page.keyboard.press( 'End' );
		await editor.dispatch(
			'core/interface',
			area ? 'enableComplementaryArea' : 'disableComplementaryArea',
			'core',
			isBare ? SIDEBARS.inspector : area
		);
		await page.keyboard.type( ' and so on.', { delay: 50 } );
		await idle();
	}

	async function type() {
		const start = await cpu();
		await page.keyboard.type( TYPED, { delay: 120 } );
		return ( ( await idle() ) - start ) / TYPED.length;
	}
	return { page, editor, load, prepare, type };
}

test( 'the editor, with and without the plugin', async ( {
	site,
	browser,
} ) => {
	await site.publishGuidelines( guidelines( 2000 ) );
	const { id } = await site.createPost( { content: content( 1000 ) } );
	const sides = [
		await openSide( browser, site, true ),
		await openSide( browser, site, false ),
		await openSide( browser, site, true ),
	];

	// The sides take short turns in rotating order, since a shared machine's speed drifts within seconds.
	async function compare( label, measure ) {
		const [ bare, ours, control ] = [ [], [], [] ];
		for ( let round = 0; round < ROUNDS; round++ ) {
			for ( let turn = 0; turn < 3; turn++ ) {
				const place = ( round + turn ) % 3;
				[ bare, ours, control ][ place ].push(
					await measure( sides[ place ] )
				);
			}
		}
		report( label, ours, bare );
		report( '  bare against bare', control, bare );
	}

	for ( const side of sides ) {
		await side.editor.edit( 'author', id );
	}
	await compare( 'Editor load', ( side ) => side.load( id ) );
	const labels = {
		closed: 'sidebar closed',
		inspector: 'inspector open',
		sidebar: 'our sidebar open',
	};
	for ( const [ place, [ name, area ] ] of Object.entries(
		SIDEBARS
	).entries() ) {
		for ( const side of sides ) {
			await side.prepare( area, place * 5 );
		}
		await compare( `Keystroke, ${ labels[ name ] }`, ( side ) =>
			side.type()
		);
	}
	await Promise.all( sides.map( ( { page } ) => page.context().close() ) );

	// Apart from the rest, since timing every timer has a cost of its own.
	const timed = await openSide( browser, site, false );
	await timed.page.addInitScript( timeOurTasks );
	await timed.editor.edit( 'author', id );
	await expect.poll( () => timed.editor.findings() ).toHaveLength( 150 );
	console.log(
		`Longest task of ours, checking the whole post: ${ Math.max(
			...( await timed.page.evaluate( () => window.ourTasks ) )
		).toFixed( 1 ) } ms`
	);
	await timed.page.context().close();
} );
