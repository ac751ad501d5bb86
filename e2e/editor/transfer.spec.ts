import { readFile } from 'node:fs/promises';
import { heading, paragraph } from '../support/blocks';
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

test( 'an admin brings in a guide and picks its checks, and an author sees its advice and its words underlined', async ( {
	site,
	editor,
	page,
} ) => {
	await editor.visit( 'admin', 'options-general.php?page=editor-guidelines' );
	const root = page.locator( '#editor-guidelines-settings' );
	const press = ( name ) => root.getByRole( 'button', { name } ).click();
	await press( 'Import your guide' );
	const chooser = page.waitForEvent( 'filechooser' );
	await press( 'Choose a folder' );
	await ( await chooser ).setFiles( 'e2e/fixtures/harbour-guide' );

	await expect( root ).toContainText( 'Nothing is overwritten or removed.' );
	const proposals = root.getByRole( 'region', { name: 'Proposed checks' } );
	const row = ( name ) =>
		proposals
			.getByRole( 'listitem' )
			.filter( { has: page.getByRole( 'checkbox', { name } ) } );
	await expect(
		row( 'Use “use”, not “utilize”.' ).getByRole( 'blockquote' )
	).toContainText( 'utilize (use' );
	await proposals.getByRole( 'checkbox', { name: 'synergy' } ).uncheck();
	await press( /^Edit: .*commence/ );
	await proposals.getByRole( 'textbox', { name: 'Avoid' } ).fill( '' );
	await expect(
		root.getByRole( 'button', { name: 'Import and publish' } )
	).toBeDisabled();
	await proposals
		.getByRole( 'textbox', { name: 'Avoid' } )
		.fill( 'commence' );
	await proposals.getByRole( 'textbox', { name: 'Use' } ).fill( 'start' );
	await expectAccessible( page, '#editor-guidelines-settings' );

	await root.getByRole( 'radio', { name: 'Replace them' } ).check();
	await expect( proposals ).toContainText( '4 of 5 selected' );
	await press( 'Import and publish' );
	await press( 'History' );
	await expect( root.getByRole( 'button', { name: /^Version/ } ) ).toHaveText(
		[ /Version 1.*Imported from harbour-guide/ ]
	);
	expect( ( await site.guidelines() )[ 'plain-words' ].checks ).toMatchObject(
		[
			{
				level: 'suggestion',
				terms: [
					{ avoid: 'utilize', use: 'use' },
					{ avoid: 'leverage' },
					{ avoid: 'commence', use: 'start' },
					{ avoid: 'vessel', use: 'boat' },
				],
			},
		]
	);

	await editor.open(
		'author',
		heading( 'Ferry times' ) +
			paragraph( 'We utilize synergy and commence at six.' )
	);
	await editor.select( 'core/heading' );
	await expect( editor.inspector ).toContainText(
		'A heading tells a hurried reader what comes next.'
	);
	await expect
		.poll( async () => ( await editor.underlines() ).suggestion )
		.toEqual( [ 'commence', 'utilize' ] );
} );

test( 'in the sidebar, an admin is told why a file is refused, names an encoding and pastes a guide', async ( {
	site,
	editor,
	page,
} ) => {
	const chunks = [];
	page.on( 'request', ( request ) =>
		chunks.push( ...( request.url().match( /build\/convert\.js/ ) ?? [] ) )
	);
	await editor.open( 'admin', paragraph( 'Hello.' ) );
	await editor.sidebarToggle.click();
	await editor.button( 'Set up guidelines' ).click();
	const choose = ( name, buffer ) =>
		editor.side.locator( 'input[type="file"]' ).setInputFiles( {
			name,
			mimeType: 'application/octet-stream',
			buffer,
		} );

	await editor.button( 'Import and export' ).click();
	// 下さい,ください in Shift_JIS.
	await choose(
		'terms.csv',
		Buffer.concat( [
			Buffer.from( 'avoid,use\n' ),
			Buffer.from( '89ba82b382a22c82ad82be82b382a2', 'hex' ),
		] )
	);
	await editor.side
		.getByRole( 'combobox', { name: 'Encoding' } )
		.selectOption( 'Shift_JIS' );
	await expect( editor.side ).toContainText(
		'Use “ください”, not “下さい”.'
	);
	await editor.button( 'Import and publish' ).click();

	await editor.button( 'Import and export' ).click();
	expect( chunks ).toEqual( [] );
	await choose( 'guide.pdf', Buffer.from( '%PDF-1.7\n' ) );
	await expect( editor.side ).toContainText( 'PDF' );
	await expect( editor.button( 'Import and publish' ) ).toBeDisabled();
	await editor.button( 'Cancel' ).click();

	await page
		.context()
		.grantPermissions( [ 'clipboard-read', 'clipboard-write' ] );
	await page.evaluate( () =>
		window.navigator.clipboard.write( [
			new window.ClipboardItem( {
				'text/plain': 'Tides',
				'text/html':
					'<h1>Tides</h1><p>Say <b>high water</b>.</p><table><tr><th>Avoid</th><th>Use</th></tr><tr><td>high tide</td><td>high water</td></tr></table>',
			} ),
		] )
	);
	await editor.side
		.getByRole( 'textbox', { name: 'Or paste your guide' } )
		.press( 'ControlOrMeta+v' );
	const proposal = editor.side.getByRole( 'checkbox', { name: 'high tide' } );
	await proposal.uncheck();
	await expectAccessible( page );
	await editor.sidebarToggle.click();
	await editor.sidebarToggle.click();
	await expect( proposal ).not.toBeChecked();
	await editor.button( 'Import and publish' ).click();
	await expect( editor.button( 'History' ) ).toBeVisible();

	const saved = JSON.stringify( await site.guidelines() );
	expect( saved ).toContain( '{"avoid":"下さい","use":"ください"}' );
	expect( saved ).toContain( 'Say **high water**.' );
	expect( saved ).not.toContain( '"avoid":"high tide"' );
} );

test( 'a large export is sent compressed, and comes in whole', async ( {
	site,
	editor,
	page,
} ) => {
	const text = 'Keep it short. '.repeat( 6000 ).trim();
	const categories = Object.fromEntries(
		Array.from( { length: 4 }, ( _, n ) => [
			`part-${ n }`,
			{ label: `Part ${ n }`, guidelines: text },
		] )
	);
	await editor.visit( 'admin', 'options-general.php?page=editor-guidelines' );
	await page.getByRole( 'button', { name: 'Import and export' } ).click();
	await page.locator( 'input[type="file"]' ).setInputFiles( {
		name: 'export.json',
		mimeType: 'application/json',
		buffer: Buffer.from(
			JSON.stringify( { guideline_categories: categories } )
		),
	} );
	const sent = page.waitForRequest( /base_version/ );
	await page.getByRole( 'button', { name: 'Import and publish' } ).click();
	expect(
		Number( await ( await sent ).headerValue( 'content-length' ) )
	).toBeLessThan( 10000 );
	await expect( editor.notice( 'Imported.' ) ).toBeVisible();
	expect( await site.guidelines() ).toMatchObject( categories );
} );
