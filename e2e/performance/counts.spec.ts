/** The costs that do not depend on the machine. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from '../support/fixtures';
import { content, guidelines } from './workload';

test( 'an author downloads at most 25 KB of our JavaScript', () => {
	expect(
		gzipSync( readFileSync( 'build/editor.js' ) ).length
	).toBeLessThanOrEqual( 25_000 );
} );

test( 'opening the editor, the inspector and the sidebar fetches our script and nothing more', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( guidelines( 200 ) );
	const { id } = await site.createPost( { content: content( 20 ) } );
	let requests = new Set();
	page.on( 'request', ( request ) => {
		const { protocol, pathname, searchParams } = new URL( request.url() );
		// Heartbeat and the saving of preferences go by the clock.
		if ( protocol === 'http:' && request.method() === 'GET' ) {
			requests.add( searchParams.get( 'rest_route' ) ?? pathname );
		}
	} );
	async function open( isBare ) {
		requests = new Set();
		await editor.setBare( isBare );
		await editor.edit( 'author', id );
		await editor.select( 'core/paragraph' );
		await editor.resolved();
		return requests;
	}

	const ours = await open( false );
	await editor.sidebarToggle.click();
	await expect( editor.side ).toContainText( 'Findings (3)' );
	const bare = await open( true );
	await expect
		.poll( () => [ ...ours ].filter( ( path ) => ! bare.has( path ) ) )
		.toEqual( [ '/wp-content/plugins/editor-guidelines/build/editor.js' ] );
} );

test( 'blocks that are not selected get no store subscription and no DOM node', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( guidelines( 200 ) );
	const { id } = await site.createPost( { content: content( 20 ) } );

	// What twenty more blocks add to the canvas, and to the subscriptions to the stores.
	async function costOfMoreBlocks( isBare ) {
		await editor.setBare( isBare );
		await editor.edit( 'author', id );
		await expect( editor.canvas.locator( '[data-block]' ) ).toHaveCount(
			20
		);
		await editor.resolved();
		const nodes = () =>
			editor.canvas.locator( '.is-root-container *' ).count();
		const before = await nodes();
		await page.evaluate( ( more ) => {
			window.subscriptions = 0;
			window.wp.data.use( ( { subscribe } ) => ( {
				subscribe( ...args ) {
					const unsubscribe = subscribe( ...args );
					window.subscriptions++;
					return () => ( window.subscriptions--, unsubscribe() );
				},
			} ) );
			window.wp.data
				.dispatch( 'core/block-editor' )
				.insertBlocks(
					window.wp.blocks.parse( more ),
					undefined,
					undefined,
					false
				);
		}, content( 20 ) );
		await expect( editor.canvas.locator( '[data-block]' ) ).toHaveCount(
			40
		);
		await editor.resolved();
		if ( ! isBare ) {
			await expect.poll( () => editor.findings() ).toHaveLength( 6 );
		}
		const cost = {
			nodes: ( await nodes() ) - before,
			subscriptions: await page.evaluate( () => window.subscriptions ),
		};
		await editor.topBar.getByRole( 'button', { name: 'Undo' } ).click();
		return cost;
	}

	page.on( 'dialog', ( dialog ) => dialog.accept() );
	const ours = await costOfMoreBlocks( false );
	expect( ours.subscriptions ).toBeGreaterThan( 20 );
	expect( ours ).toEqual( await costOfMoreBlocks( true ) );
} );

test( 'a front-end page without the block costs no query, no byte and no autoloaded option', async ( {
	site,
	admin,
} ) => {
	await site.reset( 'query-count' );
	await site.publishGuidelines( guidelines( 2000 ) );
	await admin.post( '/editor-guidelines/v1/settings', { ai_plugin: false } );
	const { id } = await site.createPost( {
		content: content( 20 ),
		status: 'publish',
	} );
	const page = async ( cookie ) =>
		(
			await (
				await fetch( `${ site.url }/?p=${ id }`, {
					headers: { cookie },
				} )
			).text()
		).replace( /[\da-f]{13}\b/g, 'id' );

	// The first request fills WordPress's own caches.
	await page( 'bare=0' );
	expect( await page( 'bare=0' ) ).toMatch( /<!--queries:\d+-->/ );
	expect( await page( 'bare=0' ) ).toBe( await page( 'bare=1' ) );
	expect(
		await site.php(
			"return preg_grep( '/editor_guideline/', array_keys( wp_load_alloptions() ) );"
		)
	).toEqual( [] );
} );
