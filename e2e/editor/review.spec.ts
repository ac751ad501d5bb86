import {
	block,
	group,
	heading,
	image,
	list,
	paragraph,
	post,
} from '../support/blocks';
import { CHECKED } from '../support/checks';
import { ALL_CHECKS } from '../support/engines';
import {
	DOCUMENT,
	API,
	expect,
	expectAccessible,
	test,
} from '../support/fixtures';

const table = ( cell ) =>
	block(
		'table',
		`<figure class="wp-block-table"><table class="has-fixed-layout"><tbody><tr><td>very</td><td>${ cell }</td></tr></tbody></table></figure>`
	);

test( 'an author sees findings underlined and listed, and each leads to its words', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( CHECKED );
	await editor.open(
		'author',
		post(
			paragraph(
				'😀 Every <code>very</code> <strong>e</strong>-mail is very good.'
			),
			table( 'In order to' )
		),
		{ title: 'Very short' }
	);
	const before = await editor.content();

	await expect
		.poll( () => editor.underlines() )
		.toEqual( {
			required: [ 'e-mail' ],
			warning: [ 'In order to' ],
			suggestion: [ 'Very', 'very', 'very' ],
		} );
	const line = () =>
		editor.canvas
			.locator( 'strong' )
			.evaluate(
				( word ) =>
					window.getComputedStyle(
						word,
						'::highlight(editor-guidelines-required)'
					).textDecorationStyle
			);
	expect( await line() ).toBe( 'wavy' );
	await expect( editor.canvas.locator( 'html' ) ).not.toHaveAttribute(
		'data-editor-guidelines-uninherited'
	);
	await expect( editor.sidebarToggle ).toHaveText( '5' );
	await editor.select( 'core/paragraph' );
	await editor.showDetails();
	await expect( editor.inspector ).toContainText(
		/One idea each.*Required Paragraph e-mail Use “email”. No hyphen./
	);

	await editor.sidebarToggle.click();
	await expectAccessible( page );
	await editor.button( /^Warning Table In order to/ ).click();
	await expect.poll( () => editor.selectedText() ).toBe( 'In order to' );
	expect(
		await editor.read( 'core/block-editor', 'getSelectedBlock' )
	).toMatchObject( { name: 'core/table' } );
	expect( [ await editor.content(), await editor.isDirty() ] ).toEqual( [
		before,
		false,
	] );

	// The word chosen is the one found, and not its twin in the code.
	await editor.button( /^Suggestion Paragraph very/ ).click();
	await expect
		.poll( () => editor.read( 'core/block-editor', 'getSelectionStart' ) )
		.toMatchObject( { attributeKey: 'content', offset: 24 } );
	await page.keyboard.type( 'so' );
	await expect
		.poll( () => editor.content() )
		.toContain( '<code>very</code> <strong>e</strong>-mail is so good.' );

	// The canvas is replaced on the way back from the code editor.
	await editor.dispatch( 'core/editor', 'switchEditorMode', 'text' );
	await page.getByRole( 'button', { name: 'Exit code editor' } ).click();
	await expect
		.poll( () => editor.underlines() )
		.toMatchObject( { required: [ 'e-mail' ] } );
} );

test( 'a finding is still reached, fixed and ignored just after the editor has read the post anew', async ( {
	site,
	editor,
} ) => {
	await site.publishGuidelines( CHECKED );
	await editor.open(
		'author',
		post(
			paragraph( 'An e-mail' ),
			group( {}, paragraph( 'Very good, in order to e-mail or e-mail' ) )
		)
	);
	await editor.sidebarToggle.click();
	// In one task, so that the list cannot have followed.
	const clickOnNewBlocks = ( button ) =>
		button.evaluate( ( element ) => {
			const { blocks, data } = window.wp;
			data.dispatch( 'core/block-editor' ).resetBlocks(
				blocks.parse(
					data.select( 'core/editor' ).getEditedPostContent()
				)
			);
			element.click();
		} );

	await clickOnNewBlocks( editor.button( /^Warning Paragraph in order/ ) );
	await expect.poll( () => editor.selectedText() ).toBe( 'in order to' );

	await clickOnNewBlocks( editor.button( 'Change to “email”' ).last() );
	await expect
		.poll( () => editor.content() )
		.toMatch( /An e-mail.*e-mail or email/s );

	await editor.button( 'Fix all (3)' ).click();
	await clickOnNewBlocks(
		editor.page.getByRole( 'button', { name: 'Make 3 changes' } )
	);
	await expect
		.poll( () => editor.content() )
		.toMatch( /An email.*Very good, to email or email/s );

	await clickOnNewBlocks( editor.button( 'Ignore' ) );
	await expect.poll( () => editor.findings() ).toEqual( [] );
} );

test( 'the word being typed is left alone, and the caret and IME input are undisturbed', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( CHECKED );
	await editor.open( 'author', paragraph( 'Start' ) );
	await editor.canvas.getByText( 'Start', { exact: true } ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( ' e-mail very' );
	await expect.poll( () => editor.findings() ).toEqual( [ 'e-mail' ] );
	await page.keyboard.type( ' ' );

	const input = await page.context().newCDPSession( page );
	await input.send( 'Input.imeSetComposition', {
		text: 'にほ',
		selectionStart: 2,
		selectionEnd: 2,
	} );
	await expect
		.poll( () => editor.underlines() )
		.toEqual( { required: [ 'e-mail' ], suggestion: [ 'very' ] } );
	await input.send( 'Input.insertText', { text: '日本' } );
	await page.keyboard.type( ' TBC' );
	await expect
		.poll( () => editor.content() )
		.toBe( paragraph( 'Start e-mail very 日本 TBC' ) );

	await page.keyboard.press( 'Home' );
	await expect
		.poll( () => editor.findings() )
		.toEqual( [ 'e-mail', 'very', 'TBC' ] );
} );

test( 'a fix keeps formatting and is one undo step, as is Fix all, also without the Highlight API', async ( {
	site,
	editor,
	page,
} ) => {
	await page.addInitScript( () => delete window.Highlight );
	await site.publishGuidelines( CHECKED );
	const write = ( first, word, phrase ) =>
		post(
			paragraph(
				`<strong>${ first }</strong> or <a href="/x">${ word }</a>`
			),
			list( phrase ),
			table( word ),
			block( 'html', `<div>${ word }</div>` )
		);
	await editor.open(
		'author',
		write( 'E-mail', 'e-mail', 'In order to go' ),
		{ title: 'By e-mail' }
	);
	const state = async () => [
		await editor.read( 'core/editor', 'getEditedPostAttribute', 'title' ),
		await editor.content(),
	];
	const undo = () =>
		editor.topBar.getByRole( 'button', { name: 'Undo' } ).click();
	const start = await state();

	await editor.select( 'core/paragraph' );
	await editor.showDetails();
	await editor.inspector
		.getByRole( 'button', { name: 'Change to “Email”', exact: true } )
		.click();
	const once = [ 'By e-mail', write( 'Email', 'e-mail', 'In order to go' ) ];
	expect( await state() ).toEqual( once );
	await expect(
		editor.inspector.getByRole( 'button', { name: /^Required/ } )
	).toBeFocused();

	await editor.sidebarToggle.click();
	await editor.fixAll( 5 );
	expect( await state() ).toEqual( [
		'By email',
		write( 'Email', 'email', 'To go' ),
	] );
	await undo();
	expect( await state() ).toEqual( once );
	await undo();
	expect( await state() ).toEqual( start );
} );

test( 'an author ignores a suggestion, is refused, loses nothing, fixes and publishes', async ( {
	site,
	editor,
	page,
	author,
} ) => {
	await site.publishGuidelines( CHECKED );
	const { id } = await editor.open(
		'author',
		post( heading( 'Very good' ), paragraph( 'An e-mail' ) )
	);
	const panel = page.getByRole( 'region', { name: 'Editor publish' } );
	const publish = () =>
		editor.topBar
			.getByRole( 'button', { name: 'Publish', exact: true } )
			.click();
	const confirm = () =>
		panel.getByRole( 'button', { name: 'Publish', exact: true } ).click();

	await publish();
	await expect( panel ).toContainText(
		'1 required finding stops this from being published.'
	);
	await expect( panel.getByRole( 'button', { name: 'Ignore' } ) ).toHaveCount(
		1
	);
	await panel.getByRole( 'button', { name: 'Ignore' } ).click();
	await confirm();
	const dialog = page.getByRole( 'dialog', { name: 'Not published yet' } );
	await expect( dialog ).toContainText( 'e-mail Use “email”. No hyphen.' );
	await expect( dialog.getByRole( 'textbox' ) ).toBeHidden();
	await expectAccessible( page, '[role="dialog"]' );
	await dialog.getByRole( 'button', { name: 'Review findings' } ).click();

	await editor.topBar.getByRole( 'button', { name: 'Save draft' } ).click();
	await expect( editor.notice( 'Draft saved.' ) ).toBeVisible();
	expect(
		( await author.post( `${ API }/check`, { post: id } ) ).body.findings
	).toMatchObject( [ { text: 'e-mail' } ] );
	await expect( editor.button( 'Ignored (1)' ) ).toBeVisible();

	await publish();
	await panel.getByRole( 'button', { name: /^Required Paragraph/ } ).click();
	await expect( editor.canvas.getByText( 'An e-mail' ) ).toBeFocused();
	await editor.button( 'Change to “email”' ).click();
	await publish();
	await confirm();
	await expect( editor.notice( 'Post published.' ) ).toBeVisible();
} );

test( 'an admin publishes anyway with a reason', async ( {
	site,
	editor,
	page,
	admin,
} ) => {
	await site.publishGuidelines( CHECKED );
	const { id } = await editor.open( 'admin', paragraph( 'An e-mail' ) );
	await editor.topBar
		.getByRole( 'button', { name: 'Publish', exact: true } )
		.click();
	await page
		.getByRole( 'region', { name: 'Editor publish' } )
		.getByRole( 'button', { name: 'Publish', exact: true } )
		.click();
	await page.getByLabel( 'Reason to publish anyway' ).fill( 'A quotation' );
	await page.getByRole( 'button', { name: 'Publish anyway' } ).click();

	await expect( editor.notice( 'Post published.' ) ).toBeVisible();
	expect(
		( await admin.get( `/wp/v2/posts/${ id }?context=edit` ) ).body
			.editor_guidelines_overrides
	).toMatchObject( [ { reason: 'A quotation' } ] );
	expect( await editor.isDirty() ).toBe( false );
} );

test( 'the editor and the server find the same, and a keystroke examines one block', async ( {
	site,
	editor,
	page,
	author,
} ) => {
	await site.reset( 'broken-check' );
	await site.publishGuidelines( {
		...ALL_CHECKS,
		site: { checks: [ { type: 'test/broken' }, { type: 'test/spy' } ] },
	} );
	const content = post(
		'Classic e-mail\nin order to\n\n<h4>The block</h4>',
		heading( 'What To Check.', 5 ),
		group( undefined, list( 'Very', '<a href="/">here</a>' ), image() ),
		block(
			'acme/unknown',
			`<div>café${ paragraph( 'Don’t. Go.' ) }</div>`
		),
		block( 'paragraph', '<div>An invalid e-mail</div>' ),
		paragraph( 'Last' )
	);
	const { id } = await editor.open( 'author', content, {
		title: 'Very',
		excerpt: 'An e-mail',
	} );
	const { findings } = (
		await author.post( `${ API }/check`, {
			post: id,
			content,
			title: 'Very',
			excerpt: 'An e-mail',
		} )
	).body;
	expect( findings.length ).toBeGreaterThan( 20 );
	await expect
		.poll( () => editor.read( 'editor-guidelines', 'getFindings' ) )
		.toEqual( findings );

	await page.evaluate( () => {
		window.seen = [];
		const find = ( check, { name, texts } ) => (
			name && window.seen.push( texts.join() ), []
		);
		window.wp.hooks.addFilter(
			'editorGuidelines.checkTypes',
			'spy',
			( types ) => ( { ...types, 'test/spy': { find } } )
		);
	} );
	await expect
		.poll( () => page.evaluate( () => window.seen ) )
		.toContain( 'Last' );
	await editor.canvas.getByText( 'Last', { exact: true } ).click();
	await page.keyboard.press( 'End' );
	await page.evaluate( () => ( window.seen = [] ) );
	await page.keyboard.type( 's' );
	await expect
		.poll( () => page.evaluate( () => window.seen ) )
		.toEqual( [ 'Lasts' ] );
} );

test( 'a required finding of a previewed draft is not said to stop publishing', async ( {
	site,
	editor,
	page,
	admin,
} ) => {
	await site.publishGuidelines( {} );
	await admin.patch( `${ DOCUMENT }/draft`, {
		guideline_categories: CHECKED,
	} );
	await editor.open( 'admin', paragraph( 'An e-mail' ) );
	await editor.sidebarToggle.click();
	await editor.button( /^(Set up|Manage) guidelines/ ).click();
	await editor.button( 'Review draft' ).click();
	await editor.side.getByRole( 'checkbox', { name: /Preview/ } ).check();
	await editor.topBar
		.getByRole( 'button', { name: 'Publish', exact: true } )
		.click();

	const panel = page.getByRole( 'region', { name: 'Editor publish' } );
	await expect( panel ).toContainText( 'No hyphen.' );
	await expect( panel ).not.toContainText( 'from being published' );
} );
