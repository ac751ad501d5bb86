import { DOCUMENT, expect, expectAccessible, test } from '../support/fixtures';

const SETTINGS = 'options-general.php?page=editor-guidelines';
const ROOT = '#editor-guidelines-settings';

test( 'an admin accepts a suggested check, adds others by form, and tries them', async ( {
	site,
	editor,
	page,
} ) => {
	await editor.visit( 'admin', `${ SETTINGS }&entry=core/heading` );
	const press = ( name ) =>
		page.getByRole( 'button', { name, exact: true } ).click();
	const add = async ( label ) => {
		await page.getByLabel( 'New check' ).selectOption( label );
		await press( 'Add this check' );
	};
	await page
		.getByRole( 'textbox', { name: 'Guideline' } )
		.fill( 'Use sentence case. Keep to 8 words.' );
	await press( 'Check this: Use sentence case.' );

	await add( 'Block setting' );
	await press( 'Publish now' );
	await expect( page.locator( ROOT ) ).toContainText(
		'Block setting: Choose a setting'
	);
	await page.getByLabel( 'Setting', { exact: true } ).selectOption( 'level' );
	await page.getByLabel( 'Allowed values' ).pressSequentially( '3\n4' );
	await page
		.getByLabel( 'Level', { exact: true } )
		.selectOption( 'Required' );
	await add( 'Closing punctuation' );
	await page.getByRole( 'button', { name: 'Remove check' } ).last().click();

	await page.getByLabel( 'Try the checks' ).fill( 'What To Do' );
	await expect(
		page
			.getByRole( 'status', { name: 'Findings in the sample' } )
			.getByRole( 'paragraph' )
	).toHaveText( [
		'Required 2 Set “level” to one of: 3, 4.',
		'Warning What To Do Use sentence case.',
	] );
	await expectAccessible( page, ROOT );
	await press( 'Publish now' );
	await expect( editor.notice( 'Guideline published.' ) ).toBeVisible();
	expect(
		( await site.guidelines() ).blocks[ 'core/heading' ].checks
	).toEqual( [
		{ type: 'case', style: 'sentence' },
		{
			type: 'attribute',
			name: 'level',
			required: true,
			allowed: [ '3', '4' ],
			level: 'required',
		},
	] );
} );

test( 'a table of 2,000 terms draws one page, and is searched and edited', async ( {
	site,
	editor,
	page,
} ) => {
	const terms = Array.from( { length: 2000 }, ( _, n ) => ( {
		avoid: `old${ n }`,
		use: `new${ n }`,
	} ) );
	await site.publishGuidelines( {
		copy: { checks: [ { type: 'terms', terms } ] },
	} );
	await editor.visit( 'admin', `${ SETTINGS }&entry=copy` );
	await page.getByRole( 'button', { name: /2000 terms/ } ).click();
	await expect( page.getByRole( 'group', { name: /^Term/ } ) ).toHaveCount(
		10
	);
	await expectAccessible( page, ROOT );

	await page.getByRole( 'button', { name: 'Remove term' } ).first().click();
	await page.getByRole( 'searchbox' ).fill( 'old1500' );
	await page.getByRole( 'textbox', { name: 'Avoid' } ).fill( 'changed' );
	await page.getByRole( 'button', { name: 'Add a term' } ).click();
	await page.keyboard.type( 'added' );
	await page.getByRole( 'button', { name: 'Save as draft' } ).click();
	await page.getByRole( 'button', { name: 'Review draft' } ).click();
	await expect(
		page.getByRole( 'group', { name: 'Copy' } )
	).not.toContainText( 'old7' );
	await page.getByRole( 'button', { name: 'Publish draft' } ).click();
	await expect( editor.notice( 'Draft published.' ) ).toBeVisible();

	terms[ 1500 ].avoid = 'changed';
	expect( ( await site.guidelines() ).copy.checks[ 0 ].terms ).toEqual( [
		...terms.slice( 1 ),
		{ avoid: 'added' },
	] );
} );

test( 'open forms follow what another admin publishes, so that nothing of theirs is written over', async ( {
	site,
	editor,
	page,
	admin,
} ) => {
	const copy = ( avoid, count ) => ( {
		copy: {
			checks: [
				{ type: 'link_text', avoid },
				{
					type: 'terms',
					terms: Array.from( { length: count }, ( _, n ) => ( {
						avoid: `old${ n }`,
					} ) ),
				},
			],
		},
	} );
	const { id } = await site.publishGuidelines( copy( [ 'here' ], 30 ) );
	await editor.visit( 'admin', `${ SETTINGS }&entry=copy` );
	await page.getByRole( 'button', { name: /^Link text/ } ).click();
	await page.getByRole( 'button', { name: /30 terms/ } ).click();
	await page.getByRole( 'searchbox' ).fill( 'old2' );
	const terms = page.getByRole( 'group', { name: /^Term/ } );
	await expect( terms ).toHaveCount( 10 );

	await admin.patch( `${ DOCUMENT }/${ id }`, {
		guideline_categories: copy( [ 'here', 'theirs' ], 21 ),
	} );
	await page.evaluate( () => window.wp.heartbeat.connectNow() );
	await expect( terms ).toHaveCount( 2 );
	const lines = page.getByLabel( 'Link texts to avoid' );
	await expect( lines ).toHaveValue( 'here\ntheirs' );
	await lines.press( 'Control+End' );
	await lines.pressSequentially( '\nmine too' );
	await page.getByRole( 'button', { name: 'Publish now' } ).click();
	await expect( editor.notice( 'Guideline published.' ) ).toBeVisible();
	expect( ( await site.guidelines() ).copy ).toMatchObject(
		copy( [ 'here', 'theirs', 'mine too' ], 21 ).copy
	);
} );

test( 'an admin sees why a pattern cannot be saved, and which one was stopped', async ( {
	editor,
	page,
} ) => {
	await editor.visit( 'admin', `${ SETTINGS }&entry=copy` );
	await page.getByLabel( 'New check' ).selectOption( 'pattern' );
	await page.getByRole( 'button', { name: 'Add this check' } ).click();
	const find = page.getByLabel( 'Find', { exact: true } );
	await find.fill( '^(a+' );
	await expect( find ).toHaveAccessibleDescription( /“\(” has no partner/ );

	await find.fill( '^(a+)+$' );
	await page.getByLabel( 'Try the checks' ).fill( `${ 'a'.repeat( 40 ) }!` );
	await expect(
		page.getByRole( 'status', { name: 'Findings in the sample' } )
	).toContainText( 'The check “^(a+)+$” could not finish' );
} );
