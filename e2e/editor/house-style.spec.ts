import { expect, expectAccessible, test } from '../support/fixtures';

const SETTINGS = 'options-general.php?page=editor-guidelines';
const ROOT = '#editor-guidelines-settings';

const press = ( page, name ) =>
	page.getByRole( 'button', { name, exact: true } ).click();

test( 'an admin chooses house style on one screen, and what is turned off keeps its exceptions', async ( {
	site,
	editor,
	page,
} ) => {
	const ampersand = {
		type: 'mechanics',
		rule: 'ampersand',
		except: [ 'rock & roll' ],
	};
	await site.publishGuidelines( {
		copy: {
			guidelines: 'Plain words.',
			checks: [ ampersand, { type: 'mechanics', rule: 'passive' } ],
		},
	} );
	await editor.visit( 'admin', SETTINGS );
	await expect( page.locator( ROOT ) ).toContainText(
		'Passive voice · Ampersands'
	);
	await press( page, 'Choose house style' );
	await expect( page.locator( ROOT ).getByRole( 'checkbox' ) ).toHaveCount(
		13
	);
	const rule = ( name ) => page.getByRole( 'group', { name } );
	await expect( rule( 'Dates' ) ).toContainText( 'English only.' );
	await expect( rule( 'Dashes' ) ).not.toContainText( 'English only.' );

	await rule( 'Serial comma' ).getByRole( 'checkbox' ).check();
	await rule( 'Dates' ).getByRole( 'checkbox' ).check();
	await rule( 'Dates' ).getByLabel( 'Style' ).selectOption( '5 March' );
	await rule( 'Ampersands' ).getByRole( 'checkbox' ).uncheck();
	await rule( 'Passive voice' ).getByRole( 'checkbox' ).uncheck();
	await page
		.getByLabel( 'Try the checks' )
		.fill( 'On March 5 we bought rope, tar and oars & sails.' );
	await expect(
		page
			.getByRole( 'status', { name: 'Findings in the sample' } )
			.getByRole( 'paragraph' )
	).toContainText( [ 'March 5' ] );
	await expectAccessible( page, ROOT );
	await press( page, 'Publish now' );

	await expect(
		page.getByRole( 'button', { name: 'Choose house style' } )
	).toBeFocused();
	expect( ( await site.guidelines() ).copy ).toMatchObject( {
		guidelines: 'Plain words.',
		checks: [
			{ ...ampersand, off: true },
			{ type: 'mechanics', rule: 'serial_comma', style: 'always' },
			{ type: 'mechanics', rule: 'dates', style: 'day_first' },
		],
	} );
} );

test( 'a rule is one switch wherever it is stored, and a contradiction is pointed out', async ( {
	site,
	editor,
	page,
} ) => {
	const comma = { type: 'mechanics', rule: 'serial_comma', style: 'always' };
	const passive = { type: 'mechanics', rule: 'passive' };
	await site.publishGuidelines( {
		punctuation: {
			label: 'Punctuation',
			guidelines: 'Use the serial comma.',
			checks: [ comma ],
		},
		additional: { checks: [ passive ] },
		blocks: {
			'core/heading': { checks: [ { ...comma, style: 'never' } ] },
		},
	} );
	await editor.visit( 'admin', SETTINGS );
	const warning = page
		.locator( ROOT )
		.getByText( 'Some checks contradict each other.' );
	await press( page, 'Open “Heading”' );
	await expect( warning ).toBeVisible();
	await press( page, 'Back' );
	await press( page, 'Choose house style' );
	const rule = ( name ) => page.getByRole( 'group', { name } );
	await expect(
		rule( 'Serial comma' ).getByRole( 'checkbox' )
	).toBeChecked();
	await expect( warning ).toBeVisible();
	await expectAccessible( page, ROOT );
	await rule( 'Serial comma' ).getByLabel( 'Style' ).selectOption( 'never' );
	await expect( warning ).toBeHidden();
	await rule( 'Passive voice' ).getByRole( 'checkbox' ).uncheck();
	await press( page, 'Publish now' );

	await expect(
		page.getByRole( 'button', { name: 'Choose house style' } )
	).toBeFocused();
	const { punctuation, additional, copy } = await site.guidelines();
	expect( punctuation.checks ).toMatchObject( [ { style: 'never' } ] );
	expect( additional.checks ).toMatchObject( [ { ...passive, off: true } ] );
	expect( copy.checks ?? [] ).toEqual( [] );
} );

test( 'an admin searches a hundred checks, and turns one off', async ( {
	site,
	editor,
	page,
} ) => {
	const checks = Array.from( { length: 100 }, ( _, n ) => ( {
		type: 'terms',
		name: `Harbour.Rule${ n }`,
		terms: [ { avoid: `word${ n }x` } ],
	} ) );
	await site.publishGuidelines( { copy: { guidelines: '', checks } } );
	await editor.visit( 'admin', `${ SETTINGS }&entry=copy` );
	const rows = page.getByRole( 'list', { name: 'Checks' } ).locator( '> li' );
	await page
		.getByRole( 'searchbox', { name: 'Search checks' } )
		.fill( 'word42x' );
	await expect( rows ).toHaveCount( 1 );
	await page
		.getByRole( 'button', { name: 'Harbour.Rule42 · Warning' } )
		.click();
	await page.getByLabel( 'Use this check' ).uncheck();
	await expect( rows ).toContainText( 'Harbour.Rule42 · Off' );
	await press( page, 'Publish now' );
	await expect( editor.notice( 'Guideline published.' ) ).toBeVisible();
	expect( ( await site.guidelines() ).copy.checks ).toEqual(
		checks.with( 42, { ...checks[ 42 ], off: true } )
	);
} );

test( 'a plugin’s type gets a form from the fields that it declares', async ( {
	site,
	editor,
	page,
} ) => {
	await site.reset( 'declared-check' );
	await editor.visit( 'admin', `${ SETTINGS }&entry=copy` );
	await page.getByLabel( 'New check' ).selectOption( 'Tide times' );
	await press( page, 'Add this check' );
	await press( page, 'Publish now' );
	await expect( page.locator( ROOT ) ).toContainText( 'Fill in “Port”.' );
	await page.getByLabel( 'Port', { exact: true } ).fill( 'Oban' );
	await press( page, 'Publish now' );
	await expect( editor.notice( 'Guideline published.' ) ).toBeVisible();
	expect( ( await site.guidelines() ).copy.checks ).toEqual( [
		{ type: 'tides/times', port: 'Oban' },
	] );
} );
