import { longGuide } from '../performance/workload';
import { paragraph } from '../support/blocks';
import { DOCUMENT, expect, expectAccessible, test } from '../support/fixtures';

const SIGNALS = {
	label: 'Signals',
	guidelines:
		'## Flags\n\nHoist them **high**.\n\n| Flag | Means | When |\n|---|---|---|\n| Blue Peter | All aboard | In port |\n\n### Pennants\n\nA <b>pennant</b> is narrow.',
	checks: [
		{ type: 'terms', terms: [ { avoid: 'whitelist', use: 'allowlist' } ] },
	],
};

test( 'an author finds their way through a long guide', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( { ...longGuide( 2000 ), signals: SIGNALS } );
	await editor.open( 'author', paragraph( 'Ahoy' ) );
	await editor.select( 'core/paragraph' );
	await editor.dispatch(
		'core/interface',
		'enableComplementaryArea',
		'core',
		'edit-post/block'
	);
	await expect(
		editor.inspector.getByRole( 'heading', { level: 4 } )
	).toHaveCount( 1 );
	await editor.button( 'Read more' ).click();
	await expect(
		editor.inspector.getByRole( 'table' ).nth( 10 )
	).toBeVisible();

	await editor.sidebarToggle.click();
	await editor.button( 'Headings in Signals' ).click();
	await expect( editor.side ).not.toContainText( 'Hoist them' );
	await editor.button( 'Pennants' ).click();
	await expect(
		editor.side.getByRole( 'heading', { name: 'Pennants', level: 4 } )
	).toBeInViewport();
	await expect( editor.side ).toContainText( 'A <b>pennant</b> is narrow.' );
	await expect( editor.side.getByRole( 'cell' ) ).toHaveText( [
		'Blue Peter',
		'All aboard',
		'In port',
	] );
	await expectAccessible( page );
	await editor.button( 'Back' ).click();
	await expect( editor.button( 'Pennants' ) ).toBeFocused();

	await editor.button( 'Word list (2001)' ).click();
	const words = editor.side
		.getByRole( 'list', { name: 'Word list' } )
		.getByRole( 'listitem' );
	await expect( words ).toHaveCount( 50 );
	await editor.side.getByLabel( 'First letter' ).selectOption( 'W' );
	await expect( words ).toHaveText( [
		'whitelist Warning Use “allowlist”.',
	] );

	const results = editor.side.getByRole( 'list', { name: 'Search results' } );
	await editor.side.getByRole( 'searchbox' ).fill( 'whitelist' );
	await expect( results ).toContainText( 'Use “allowlist”.' );
	await editor.side.getByRole( 'searchbox' ).fill( 'peter' );
	await expect( results ).toContainText( 'Blue Peter · All aboard' );
	await expect( results.locator( 'mark' ) ).toHaveText( [ 'Peter' ] );
	await expectAccessible( page );
	await editor.button( 'Flags' ).click();
	await expect(
		editor.side.getByRole( 'table' ).locator( 'mark' )
	).toBeInViewport();
} );

test( 'an admin reads, saves and looks back on one entry without downloading the others', async ( {
	site,
	admin,
	editor,
	page,
} ) => {
	const { id } = await site.publishGuidelines( {
		...longGuide( 2000 ),
		signals: SIGNALS,
	} );
	await editor.visit( 'admin', 'options-general.php?page=editor-guidelines' );
	const row = page.getByRole( 'button', { name: /^Signals/ } );
	await expect( row ).toContainText(
		'Flags · Hoist them high. Flag · Means'
	);
	const sizes = [];
	page.on( 'response', ( response ) => {
		if ( response.url().includes( 'content-guidelines' ) ) {
			sizes.push( response.body().then( ( body ) => body.length ) );
		}
	} );
	await admin.patch( `${ DOCUMENT }/${ id }`, {
		guideline_categories: {
			'chapter-1': null,
			'chapter-2': { guidelines: 'By another hand.' },
		},
	} );

	await row.click();
	await page
		.getByRole( 'textbox', { name: 'Guideline', exact: true } )
		.fill( '> Dip the *ensign*.' );
	await page.getByRole( 'button', { name: 'Read', exact: true } ).click();
	await expect( page.locator( 'blockquote em' ) ).toHaveText( 'ensign' );
	await page.getByRole( 'button', { name: 'Publish now' } ).click();
	await expect( row ).toContainText( 'Dip the ensign.' );
	await expect(
		page.getByRole( 'button', { name: /^Chapter 2 By another hand/ } )
	).toBeVisible();
	await expect(
		page.getByRole( 'button', { name: /^Chapter 1 / } )
	).toHaveCount( 0 );
	await expect(
		page.getByRole( 'button', { name: /^Chapter 3 / } )
	).toContainText( '300' );

	await page.getByRole( 'button', { name: 'History' } ).click();
	await page.getByRole( 'button', { name: /^Version 3/ } ).click();
	await expect( page.locator( 'ins' ).last() ).toContainText( 'ensign' );
	await expect(
		page.getByRole( 'button', { name: 'Restore', exact: true } )
	).toHaveCount( 1 );
	expect( sizes.length ).toBeGreaterThan( 3 );
	expect( Math.max( ...( await Promise.all( sizes ) ) ) ).toBeLessThan(
		5000
	);
} );
