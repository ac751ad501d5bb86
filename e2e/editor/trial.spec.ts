import { paragraph } from '../support/blocks';
import { expect, expectAccessible, test } from '../support/fixtures';

const ROOT = '#editor-guidelines-settings';
const TRY = 'Try on published posts';

test( 'an admin tries a new term on the archive, makes an exception, and tries the draft and an import', async ( {
	site,
	editor,
	page,
} ) => {
	for ( const text of [
		'This is a key step. It is very short.',
		'Hum the key signature.',
		'We utilize it. Take the key card.',
	] ) {
		await site.createPost( {
			status: 'publish',
			content: paragraph( text ),
		} );
	}
	await site.publishGuidelines( {
		copy: {
			checks: [
				{
					type: 'terms',
					terms: [ { avoid: 'very' }, { avoid: 'key card' } ],
				},
			],
		},
	} );
	await editor.visit(
		'admin',
		'options-general.php?page=editor-guidelines&entry=copy'
	);
	const press = ( name ) =>
		page.getByRole( 'button', { name, exact: true } ).click();
	const trial = page.getByRole( 'group', { name: TRY } );

	await press( /^Words to avoid/ );
	await press( TRY );
	await expect( trial ).toContainText( '2 findings in 2 posts' );
	await press( 'Add a term' );
	await expect( trial.getByRole( 'button', { name: TRY } ) ).toBeDisabled();
	const term = page.getByRole( 'group', { name: 'Term 3' } );
	await term.getByLabel( 'Avoid' ).fill( 'key' );
	await term.getByLabel( 'Use', { exact: true } ).fill( 'important' );
	await expect( trial ).toContainText(
		'This has changed since it was tried.'
	);
	await expect( trial.getByRole( 'listitem' ) ).toHaveCount( 0 );

	await page.route( /audit(\/|%2F)try/, () => {}, { times: 1 } );
	await press( TRY );
	await expect( trial.getByRole( 'progressbar' ) ).toBeAttached();
	await press( 'Stop' );
	await expect( trial.getByRole( 'progressbar' ) ).toHaveCount( 0 );

	await press( TRY );
	await expect( trial ).toContainText( '2 findings in 2 posts' );
	await expect( trial ).toContainText( 'Only the 1 new term is counted.' );
	await expect( trial ).toContainText( 'Checked 3 of 3 published posts.' );
	await expect( trial.getByRole( 'insertion' ) ).toHaveText( [
		'an important',
		'important',
	] );
	await expectAccessible( page, ROOT );

	await press( 'Make “key signature” an exception' );
	await expect( trial ).toContainText( '1 finding in 1 post' );
	await expect( trial ).toBeFocused();
	await expect(
		page.getByLabel( 'Names and phrases to leave alone' )
	).toHaveValue( 'key signature' );
	expect(
		( await site.guidelines() ).copy.checks[ 0 ].except
	).toBeUndefined();

	await press( 'Save as draft' );
	await expect( editor.notice( /draft/i ) ).toBeVisible();
	await editor.visit( 'admin', 'options-general.php?page=editor-guidelines' );
	await press( 'Review draft' );
	await press( TRY );
	await expect(
		trial.getByRole( 'list', { name: 'Samples' } ).getByRole( 'listitem' )
	).toHaveText( [ /^This is a keyan important step\./ ] );
	await press( 'Make “key step” an exception' );
	await expect( trial ).toContainText( 'No findings' );
	expect(
		( await site.guidelines() ).copy.checks[ 0 ].except
	).toBeUndefined();
	await press( 'Publish draft' );

	async function tryImport( name, mimeType, text ) {
		await press( 'Import and export' );
		await page
			.locator( 'input[type="file"]' )
			.setInputFiles( { name, mimeType, buffer: Buffer.from( text ) } );
		await press( TRY );
	}
	await tryImport( 'terms.csv', 'text/csv', 'avoid,use\nutilize,use\n' );
	await expect( trial.getByRole( 'deletion' ) ).toHaveText( [ 'utilize' ] );
	await expectAccessible( page, ROOT );
	await press( 'Make “We utilize it” an exception' );
	await expect( trial ).toContainText( 'No findings' );
	await expect( page.locator( ROOT ) ).not.toContainText( 'Overwritten' );
	await page.getByLabel( 'Replace them' ).check();
	await page.getByLabel( 'Add to them' ).check();
	await press( 'Import and publish' );
	await expect( editor.notice( /^Imported/ ) ).toBeVisible();
	expect( ( await site.guidelines() ).copy.checks ).toMatchObject( [
		{ except: [ 'key signature', 'key step', 'We utilize it' ] },
	] );

	await tryImport(
		'words.md',
		'text/markdown',
		'# Words\n\nUse “sing”, not “hum”.\n'
	);
	await press( 'Make “Hum the key” an exception' );
	await expect( trial ).toContainText( 'No findings' );
	await press( 'Import and publish' );
	await expect
		.poll( async () => ( await site.guidelines() ).words?.checks )
		.toMatchObject( [
			{ terms: [ { avoid: 'hum' } ], except: [ 'Hum the key' ] },
		] );
} );

test( 'a rule of house style is tried, and shows the exception that it gains', async ( {
	site,
	editor,
	page,
} ) => {
	await site.createPost( {
		status: 'publish',
		content: paragraph( 'We sell salt &amp; pepper.' ),
	} );
	await site.publishGuidelines( { copy: { guidelines: 'Plain words.' } } );
	await editor.visit( 'admin', 'options-general.php?page=editor-guidelines' );
	await page.getByRole( 'button', { name: 'Choose house style' } ).click();
	const rule = page.getByRole( 'group', { name: /ampersand|&/i } );
	await rule.getByRole( 'checkbox' ).check();
	await rule.getByRole( 'button', { name: TRY } ).click();
	await rule.getByRole( 'button', { name: /an exception$/ } ).click();
	await expect( rule ).toContainText( 'No findings' );
	await expect( rule.getByRole( 'textbox' ) ).toHaveValue( 'salt & pepper' );
} );
