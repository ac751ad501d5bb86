import AxeBuilder from '@axe-core/playwright';
import { expect, test as base } from '@playwright/test';
import { Editor } from './editor';
import { TestSite } from './test-site';

export { API, DOCUMENT } from './test-site';
export { expect };

/** Collects a page's errors, apart from failed requests, which several tests bring about. */
function watch( page, errors ) {
	page.on( 'pageerror', ( error ) =>
		errors.push( error.stack || error.message )
	);
	page.on( 'console', ( message ) => {
		const isFault =
			message.type() === 'error' ||
			( message.type() === 'warning' &&
				/deprecated|guidelines/i.test( message.text() ) );
		if (
			isFault &&
			! message.text().startsWith( 'Failed to load resource' )
		) {
			errors.push( message.text() );
		}
	} );
}

export const test = base.extend< any, any >( {
	launchOptions: [
		async ( { launchOptions }, use ) =>
			use( {
				executablePath: process.env.CHROMIUM_PATH,
				...launchOptions,
			} ),
		{ scope: 'worker' },
	],

	// One context for a worker keeps WordPress's scripts cached, which is most of an editor's loading time.
	workerContext: [
		async ( { browser }, use ) =>
			use(
				await browser.newContext( {
					viewport: { width: 1280, height: 900 },
					reducedMotion: 'reduce',
				} )
			),
		{ scope: 'worker' },
	],

	page: async ( { workerContext }, use, { project } ) => {
		const page = await workerContext.newPage();
		page.setDefaultTimeout( project.use.actionTimeout );
		await use( page );
		await page
			.evaluate( () => window.localStorage.clear() )
			.catch( () => {} );
		await page.close();
		await workerContext.clearCookies();
	},

	workerSite: [
		async ( {}, use, { parallelIndex } ) => {
			const site = await TestSite.start( `worker-${ parallelIndex }` );
			await use( site );
			await site.stop();
		},
		{ scope: 'worker', timeout: 300_000 },
	],

	/** An empty site. Anything that PHP logs fails the test. */
	site: async ( { workerSite }, use ) => {
		await workerSite.reset();
		await use( workerSite );
		expect( await workerSite.takeLog() ).toBe( '' );
	},

	admin: async ( { site }, use ) => use( site.as( 'admin' ) ),
	author: async ( { site }, use ) => use( site.as( 'author' ) ),

	/** What is left in here at the end fails the test. */
	browserErrors: async ( {}, use ) => {
		const errors = [];
		await use( errors );
		expect( errors ).toEqual( [] );
	},

	editor: async ( { page, site, browserErrors }, use ) => {
		watch( page, browserErrors );
		await use( new Editor( page, site ) );
		// Leaves before the site is checked and emptied, so that no request is left over.
		await page.evaluate( () => window.localStorage.clear() );
		await page.close();
	},
} );

export async function expectAccessible(
	page,
	selector = '.interface-complementary-area'
) {
	const { violations } = await new AxeBuilder( { page } )
		.include( selector )
		.setLegacyMode()
		.options( { iframes: false } )
		.analyze();
	expect(
		violations.map(
			( { id, nodes } ) =>
				`${ id }: ${ nodes.map( ( { html } ) => html ) }`
		)
	).toEqual( [] );
}
