import { API, expect, test } from '../support/fixtures';
import { OPINION, createSections } from '../support/sections';

const SETTINGS = 'options-general.php?page=editor-guidelines';

const press = ( page, name ) =>
	page.getByRole( 'button', { name, exact: true } ).click();

test( 'a section typed without Enter is kept, and one that does not exist stops the save', async ( {
	site,
	editor,
	page,
} ) => {
	await createSections( site );
	await site.publishGuidelines( { copy: { guidelines: 'Plain.' } } );
	await editor.visit( 'admin', `${ SETTINGS }&entry=copy` );
	await page.getByLabel( 'Not in posts filed under' ).fill( 'Sprot' );
	await page.getByRole( 'textbox', { name: 'Guideline' } ).focus();
	await press( page, 'Publish now' );
	await expect(
		page
			.locator( '#editor-guidelines-settings' )
			.getByText( 'No post category or tag called “Sprot”' )
	).toHaveCount( 2 );
	await press( page, 'Remove item' );

	await page.getByLabel( 'Only in posts filed under' ).fill( 'opinion' );
	await expect(
		page.getByRole( 'option', { name: /^Opinion/ } )
	).toBeVisible();
	// It is enabled only by the press.
	await page
		.getByRole( 'button', { name: 'Publish now' } )
		.click( { force: true } );
	await expect( editor.notice( 'Guideline published.' ) ).toBeVisible();
	const { copy } = await site.guidelines();
	expect( [ copy.only_in, copy.not_in ] ).toEqual( [ OPINION, undefined ] );
} );

test( 'the script that swaps emoji for images is on no screen that shows guidelines', async ( {
	site,
	page,
} ) => {
	await site.logIn( page.context(), 'admin' );
	for ( const [ screen, isThere ] of [
		[ 'edit.php', true ],
		[ SETTINGS, false ],
		[ 'site-editor.php', false ],
	] ) {
		const answer = await page.request.get(
			`${ site.url }/wp-admin/${ screen }`
		);
		expect(
			( await answer.text() ).includes( 'wp-emoji-settings' ),
			`${ screen }`
		).toBe( isThere );
	}
} );

test( 'a Library save is tried again after a lost answer, and an older Options tab gives no role back', async ( {
	admin,
	editor,
	page,
} ) => {
	await admin.post( `${ API }/settings`, { manager_roles: [ 'author' ] } );
	await editor.visit( 'admin', `${ SETTINGS }&tab=library` );
	await press( page, 'Add a document' );
	await page.getByRole( 'textbox', { name: 'Title' } ).fill( 'Tides' );
	await page.getByLabel( 'Guideline categories' ).fill( 'Sea' );
	await page.route(
		/library(?!.*per_page)/,
		async ( route ) => {
			await route.fetch();
			await route.abort();
		},
		{ times: 1 }
	);
	await press( page, 'Save' );
	await expect( page.getByRole( 'dialog' ) ).toContainText(
		'Could not get a valid response'
	);
	await press( page, 'Save' );
	await expect( page.getByRole( 'dialog' ) ).toBeHidden();
	expect( ( await admin.get( `${ API }/library` ) ).body ).toMatchObject( [
		{ categories: [ 'Sea' ] },
	] );

	await page.getByRole( 'tab', { name: 'Options' } ).click();
	const role = ( name ) =>
		page.getByRole( 'checkbox', { name, exact: true } );
	await expect( role( 'Author' ) ).toBeChecked();
	await admin.post( `${ API }/settings`, { manager_roles: [] } );
	await role( 'Editor' ).check();
	await expect( role( 'Author' ) ).not.toBeChecked();
	expect(
		( await admin.get( `${ API }/settings` ) ).body.manager_roles
	).toEqual( [ 'editor' ] );
} );
