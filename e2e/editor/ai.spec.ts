import { list, paragraph, post } from '../support/blocks';
import { ALL_CHECKS } from '../support/engines';
import { API, expect, expectAccessible, test } from '../support/fixtures';

test( 'the live editor gives the context that the server does, to the store, the clipboard and browser abilities', async ( {
	site,
	editor,
	page,
	author,
} ) => {
	await site.publishGuidelines( {
		site: { guidelines: 'For <sailors> & "friends".\u0001' },
		copy: ALL_CHECKS.copy,
		additional: {
			guidelines: `# Long\n\n## One\n\n${ 'Rope & <line> 😀\n\n'.repeat(
				200
			) }## Two\n${ 'Sail. '.repeat( 200 ) }`,
			checks: [
				{
					type: 'terms',
					terms: Array.from( { length: 45 }, ( _, n ) => ( {
						avoid: `knot${ n }`,
					} ) ),
				},
			],
		},
		blocks: {
			...ALL_CHECKS.blocks,
			'core/list': {
				guidelines: 'Parallel.',
				variants: { 'style:checks': { guidelines: 'For tasks.' } },
			},
		},
	} );
	const { id } = await editor.open(
		'author',
		post( paragraph( 'Very' ), list( 'Item' ) )
	);
	const server = async ( query ) =>
		( await author.get( `${ API }/context?post=${ id }&${ query }` ) ).body;
	const client = ( options ) =>
		editor.read( 'editor-guidelines', 'getContext', options );

	await editor.sidebarToggle.click();
	await editor.side
		.getByLabel( 'Audience, angle and exceptions' )
		.fill( 'For beginners.' );
	// Too long to be saved, which must not stop the draft.
	await editor.side
		.getByLabel( 'Audience, angle and exceptions' )
		.fill( 'x'.repeat( 5001 ) );
	await expect( editor.side ).toContainText(
		'It will not be saved until you shorten it.'
	);
	await page.evaluate( () =>
		window.wp.data
			.dispatch( 'core/block-editor' )
			.insertBlocks(
				[ 'core/heading', 'core/image', 'core/quote' ].map( ( name ) =>
					window.wp.blocks.createBlock( name )
				)
			)
	);
	const unsaved = await client( {} );
	expect( unsaved.text ).toMatch( /Block: core\/heading.*For beginners\.$/s );
	await editor.topBar.getByRole( 'button', { name: 'Save draft' } ).click();
	await expect( editor.notice( 'Draft saved.' ) ).toBeVisible();

	expect( unsaved ).toEqual( await server( '' ) );
	expect( await client( { format: 'xml' } ) ).toEqual(
		await server( 'format=xml' )
	);
	for ( const maxChars of [ 400, 3000, 6000 ] ) {
		expect( await client( { format: 'xml', maxChars } ) ).toEqual(
			await server( `format=xml&max_chars=${ maxChars }` )
		);
	}
	const clientId = await editor.select( 'core/list-item' );
	const forItem = await server( 'blocks=core/list-item,core/list' );
	expect( await client( { clientId } ) ).toEqual( forItem );

	await page
		.context()
		.grantPermissions( [ 'clipboard-read', 'clipboard-write' ] );
	await editor.button( 'Copy for AI' ).click();
	await expect( editor.notice( 'Guidelines copied.' ) ).toBeVisible();
	expect(
		await page.evaluate( () => window.navigator.clipboard.readText() )
	).toBe( unsaved.text );

	await page.evaluate(
		'import( "@wordpress/abilities" ).then( ( module ) => void ( window.abilities = module ) )'
	);
	await page.waitForFunction( () =>
		window.abilities.getAbility( 'editor-guidelines/get-findings' )
	);
	const execute = ( name ) =>
		page.evaluate(
			( ability ) =>
				window.abilities.executeAbility(
					`editor-guidelines/${ ability }`
				),
			name
		);
	expect( await execute( 'get-selection-context' ) ).toEqual( forItem );
	expect( await execute( 'get-findings' ) ).toEqual(
		( await author.post( `${ API }/check`, { post: id } ) ).body
	);
} );

test( 'an admin browses, corrects, compares, restores and deletes in the Library', async ( {
	site,
	editor,
	page,
	author,
	admin,
} ) => {
	await site.reset( 'shipped-skill' );
	const { body } = await author.post( `${ API }/library`, {
		title: 'Tides',
		content: 'High water is at noon.',
		guideline_type: 'memory',
	} );
	const route = `${ API }/library/${ body.id }`;
	await editor.visit( 'admin', 'options-general.php?page=editor-guidelines' );
	await page.getByRole( 'tab', { name: 'Library' } ).click();
	const dialog = page.getByRole( 'dialog' );
	const press = ( name ) =>
		dialog.getByRole( 'button', { name, exact: true } ).click();
	const act = async ( title, action ) => {
		await page
			.getByRole( 'row', { name: title } )
			.getByRole( 'button', { name: 'Actions' } )
			.click();
		await page.getByRole( 'menuitem', { name: action } ).click();
	};

	await expect( page.getByRole( 'row', { name: 'Tides' } ) ).toContainText(
		/Memory.*Private.*author/
	);
	await expectAccessible( page, '#editor-guidelines-settings' );
	await act( 'Tides', 'Edit' );
	await dialog
		.getByRole( 'textbox', { name: 'Body' } )
		.fill( 'High water is at six.' );
	await author.patch( route, { content: 'High water is at one.' } );
	await press( 'Save' );
	await expect( dialog.getByRole( 'deletion' ) ).toHaveText( 'one' );
	await expectAccessible( page, '[role="dialog"]' );
	await press( 'Save' );

	await act( 'Tides', 'History' );
	await dialog.getByRole( 'button', { name: /^Version 1/ } ).click();
	await expect( dialog.getByRole( 'insertion' ) ).toHaveText( 'six' );
	await press( 'Restore this version' );
	await expect( dialog ).toBeHidden();
	expect( ( await admin.get( route ) ).body ).toMatchObject( {
		version: 4,
		content: { raw: 'High water is at noon.' },
	} );

	await act( 'SEO review', 'Edit' );
	await dialog.getByRole( 'textbox', { name: 'Title' } ).fill( 'Our review' );
	await press( 'Save' );
	await act( 'Our review', 'Reset' );
	await press( 'Reset' );
	await act( 'Tides', 'Delete' );
	await press( 'Delete' );
	await expect( page.getByRole( 'row' ) ).toHaveText( [
		/Title/,
		/SEO review/,
	] );

	await page.getByRole( 'tab', { name: 'Options' } ).click();
	await page.getByLabel( 'Give the guidelines to the AI plugin' ).click();
	await expect(
		page.getByLabel( 'Give the guidelines to the AI plugin' )
	).not.toBeChecked();
	expect( ( await admin.get( `${ API }/settings` ) ).body.ai_plugin ).toBe(
		false
	);
} );
