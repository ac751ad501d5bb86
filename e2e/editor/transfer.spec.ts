import { readFile } from 'node:fs/promises';
import { expect, expectAccessible, test } from '../support/fixtures';

test( 'an admin takes a starter, imports files after a preview, pastes terms, exports and undoes', async ( {
	site,
	editor,
	page,
} ) => {
	await site.php(
		"wp_insert_post( array( 'post_type' => 'wp_guideline', 'post_title' => 'G', 'meta_input' => array( '_guideline_additional' => 'From the experiment.' ) ) );"
	);
	await editor.visit( 'admin', 'options-general.php?page=editor-guidelines' );
	const root = page.locator( '#editor-guidelines-settings' );
	const press = ( name ) =>
		page.getByRole( 'button', { name, exact: true } ).last().click();
	const choose = ( file ) =>
		page.locator( 'input[type="file"]' ).setInputFiles( file );

	await press( /^Newsroom/ );
	await expect( root ).toContainText( '8 entries will change.' );
	await expectAccessible( page, '#editor-guidelines-settings' );
	await press( 'Import and publish' );
	await press( 'Review import' );
	await press( 'Import and publish' );
	await expect(
		page.getByRole( 'button', { name: /^Additional From the experiment/ } )
	).toBeVisible();
	await expect(
		page.getByRole( 'button', { name: 'Review import' } )
	).toBeHidden();
	const before = await site.guidelines();

	await press( 'Import and export' );
	await choose( {
		name: 'bad.csv',
		mimeType: 'text/csv',
		buffer: Buffer.from( 'avoid\n"open' ),
	} );
	await expect( root ).toContainText(
		'Line 2: A quotation mark is opened and never closed.'
	);
	await press( 'Cancel' );
	await choose( 'e2e/fixtures/style-guide.md' );
	await page.getByRole( 'radio', { name: 'Replace them' } ).check();
	await expect(
		page
			.getByRole( 'group', { name: 'Quote' } )
			.getByRole( 'deletion' )
			.first()
	).toContainText( 'Quote word for word' );
	expect( await site.guidelines() ).toEqual( before );
	await press( 'Import and publish' );

	for ( const name of [
		'History',
		/^Version 3.*Imported from style-guide.md/,
		'Undo its changes',
		'Undo',
	] ) {
		await press( name );
	}
	await expect( editor.notice( 'Restored.' ) ).toBeVisible();
	expect( await site.guidelines() ).toEqual( before );

	for ( const name of [ 'Back', /^Site/, 'Add this check', 'Add a term' ] ) {
		await press( name );
	}
	await page
		.context()
		.grantPermissions( [ 'clipboard-read', 'clipboard-write' ] );
	await page.evaluate( () =>
		window.navigator.clipboard.writeText(
			'aged\tfresh\r\nworse\tbetter\t"a, b"\r\n'
		)
	);
	await page.keyboard.press( 'ControlOrMeta+v' );
	await expect(
		page.getByRole( 'textbox', { name: 'Note' } ).last()
	).toHaveValue( 'a, b' );
	await press( 'Publish now' );

	await press( 'Import and export' );
	const download = page.waitForEvent( 'download' );
	await press( /^JSON/ );
	expect( ( await download ).suggestedFilename() ).toMatch(
		/^guidelines-\d{4}-\d\d-\d\d\.json$/
	);
	const exported = JSON.parse(
		await readFile( await ( await download ).path(), 'utf8' )
	).guideline_categories;
	expect( exported ).toEqual( await site.guidelines() );
	expect( exported.site.checks[ 0 ].terms ).toEqual( [
		{ avoid: 'aged', use: 'fresh' },
		{ avoid: 'worse', use: 'better', note: 'a, b' },
	] );
} );
