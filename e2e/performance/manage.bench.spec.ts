import { DOCUMENT, expect, test } from '../support/fixtures';
import { report } from './report';
import { guidelines, longGuide } from './workload';

const ROUNDS = Number( process.env.BENCH_ROUNDS ?? 11 );

/** By the clock, from a click until the page shows this text, so that both the server and the browser count. */
const time = ( button, text ) =>
	button.evaluate(
		( element, awaited ) =>
			new Promise( ( resolve ) => {
				const start = performance.now();
				const observer = new window.MutationObserver( () => {
					const rows = document.querySelectorAll(
						'.editor-guidelines-rows'
					);
					if (
						[ ...rows ].some( ( list ) =>
							list.textContent.includes( awaited )
						)
					) {
						observer.disconnect();
						resolve( performance.now() - start );
					}
				} );
				observer.observe( document.body, {
					childList: true,
					subtree: true,
				} );
				element.click();
			} ),
		text
	);

test( 'saving one entry and opening History, with and without 500 KB of prose', async ( {
	site,
	admin,
	editor,
	page,
} ) => {
	const button = ( name ) => page.getByRole( 'button', { name } );
	async function measure( guide ) {
		await page.goto( 'about:blank' );
		await site.reset();
		const { id } = await site.publishGuidelines( guide );
		// Fills the first page of History.
		for ( let version = 2; version <= 10; version++ ) {
			await admin.patch( `${ DOCUMENT }/${ id }?_fields=id`, {
				guideline_categories: {
					site: { guidelines: `Take ${ version }.` },
				},
			} );
		}
		await editor.visit(
			'admin',
			'options-general.php?page=editor-guidelines'
		);
		await button( /^Site Take/ ).click();
		await page
			.getByRole( 'textbox', { name: 'Guideline', exact: true } )
			.fill( 'For sailors.' );
		const save = await time( button( 'Publish now' ), 'For sailors.' );
		const history = await time( button( 'History' ), 'Version 11' );
		await expect( button( /^Version \d/ ) ).toHaveCount( 10 );
		return { save, history };
	}

	const [ short, long, control ] = [ [], [], [] ];
	for ( let round = 0; round < ROUNDS; round++ ) {
		short.push( await measure( guidelines( 2000 ) ) );
		long.push( await measure( longGuide( 2000 ) ) );
		control.push( await measure( guidelines( 2000 ) ) );
	}
	for ( const [ step, label ] of [
		[ 'save', 'Saving one entry' ],
		[ 'history', 'Opening History' ],
	] ) {
		const times = ( runs ) => runs.map( ( run ) => run[ step ] );
		report(
			`${ label }, 500 KB against none`,
			times( long ),
			times( short )
		);
		report( '  none against none', times( control ), times( short ) );
	}
} );
