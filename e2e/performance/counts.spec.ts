/** The costs that do not depend on the machine. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { DOCUMENT, expect, test } from '../support/fixtures';
import { content, guidelines } from './workload';

test( 'the editor waits for at most 25 KB of our JavaScript', () => {
	expect(
		gzipSync( readFileSync( 'build/editor.js' ) ).length
	).toBeLessThanOrEqual( 25_000 );
} );

test( 'only our script is fetched before the editor can be typed in, and the rest only where it is needed', async ( {
	site,
	admin,
	editor,
	page,
} ) => {
	const published = await site.publishGuidelines( {
		copy: { guidelines: 'Plain words.' },
	} );
	const { id } = await site.createPost( { content: content( 20 ) } );
	// Notes each script of ours that is asked for while there is no canvas to type in.
	await page.addInitScript( () => {
		window.early = [];
		new window.MutationObserver( ( changes ) => {
			const canvas = document.querySelector( '[name="editor-canvas"]' );
			if (
				! canvas?.contentDocument?.querySelector(
					'[contenteditable="true"]'
				)
			) {
				window.early.push(
					...changes
						.flatMap( ( { addedNodes } ) => [ ...addedNodes ] )
						.flatMap(
							( { src } ) =>
								src?.match(
									/(?<=editor-guidelines\/build\/)\w+/
								) ?? []
						)
				);
			}
		} ).observe( document, { childList: true, subtree: true } );
	} );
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

	const bare = await open( true );
	const added = () =>
		[ ...requests ]
			.filter( ( path ) => ! bare.has( path ) )
			.map( ( path ) =>
				path.replace(
					'/wp-content/plugins/editor-guidelines/build/',
					''
				)
			);

	await open( false );
	expect( added() ).toEqual( [ 'editor.js' ] );

	await admin.patch( `${ DOCUMENT }/${ published.id }`, {
		guideline_categories: guidelines( 200 ),
	} );
	await open( false );
	await expect.poll( () => editor.findings() ).toHaveLength( 3 );
	// The check of capitals needs the word list.
	const forChecks = [
		'editor.js',
		'review.js',
		'worker.js',
		'list-english.js',
	];
	expect( added() ).toEqual( forChecks );
	await editor.sidebarToggle.click();
	await expect( editor.side ).toContainText( 'Findings (3)' );
	expect( added() ).toEqual( [ ...forChecks, 'sidebar.js' ] );
	expect( await page.evaluate( () => window.early ) ).toEqual( [ 'editor' ] );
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

test( 'a front-end page without the block costs no query, no byte and one small autoloaded option', async ( {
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
			"return array_filter( wp_load_alloptions(), fn( $name ) => str_contains( $name, 'editor_guideline' ), ARRAY_FILTER_USE_KEY );"
		)
	).toEqual( { editor_guidelines_migrated: '1' } );
} );
