import { block, heading, IMAGE, paragraph, post } from '../support/blocks';
import { CHECKED } from '../support/checks';
import { Editor } from '../support/editor';
import { API, expect, expectAccessible, test } from '../support/fixtures';

const ACCESS = process.platform === 'darwin' ? 'Control+Alt' : 'Shift+Alt';
const [ NEXT, PREVIOUS ] = [ `${ ACCESS }+j`, `${ ACCESS }+k` ];

const overlap = ( a, b ) =>
	a.x < b.x + b.width &&
	b.x < a.x + a.width &&
	a.y < b.y + b.height &&
	b.y < a.y + a.height;

const press = ( editor, name ) =>
	editor.card.getByRole( 'button', { name, exact: true } ).click();

const heard = ( page ) => page.locator( '#a11y-speak-polite' );

test( 'an author fixes a post at its words by mouse and keyboard, and publishes @firefox', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( CHECKED );
	await editor.open(
		'author',
		post(
			paragraph( 'Send an e-mail in order to book.' ),
			paragraph( 'It is very calm.' )
		),
		{ title: 'Our e-mail' }
	);

	await page.mouse.click( ...( await editor.middleOf( 'e-mail' ) ) );
	await expect( editor.card ).toContainText( 'Use “email”. No hyphen.' );
	await press( editor, 'Change to “email”' );
	await expect( editor.card ).toBeHidden();

	await page.keyboard.press( NEXT );
	await expect(
		editor.card.getByRole( 'button', { name: 'Change to “email”' } )
	).toBeFocused();
	await page.keyboard.press( 'Enter' );
	await expect(
		editor.card.getByRole( 'button', { name: 'Change to “to”' } )
	).toBeFocused();
	await page.keyboard.press( 'Enter' );
	await expect( editor.card ).toContainText( 'Avoid “very”.' );
	await page.keyboard.press( 'Escape' );
	await expect.poll( () => editor.selectedText() ).toBe( 'very' );
	await page.keyboard.type( 'flat' );
	await expect
		.poll( () => editor.content() )
		.toBe(
			post(
				paragraph( 'Send an email to book.' ),
				paragraph( 'It is flat calm.' )
			)
		);

	await editor.topBar
		.getByRole( 'button', { name: 'Publish', exact: true } )
		.click();
	await page
		.getByRole( 'region', { name: 'Editor publish' } )
		.getByRole( 'button', { name: 'Publish', exact: true } )
		.click();
	await expect( editor.notice( 'Post published.' ) ).toBeVisible();
} );

test( 'the card is downloaded on first use, leaves the caret, the word and the editor’s popovers alone, and closes on typing', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( CHECKED );
	const requests = [];
	page.on( 'request', ( request ) => requests.push( request.url() ) );
	await editor.open(
		'author',
		post(
			paragraph( 'First' ),
			paragraph( 'A very long way, or <a href="/x">by e-mail</a>.' )
		)
	);
	const before = await editor.content();

	const point = await editor.middleOf( 'very' );
	expect( requests.join() ).not.toContain( 'card.js' );
	await page.mouse.move( ...point );
	await expect( editor.card ).toContainText( 'Avoid “very”.' );
	await expect(
		editor.card.getByRole( 'button', { name: /Edit rule|exception/ } )
	).toHaveCount( 0 );
	await page.mouse.move( 300, 700 );
	await expect( editor.card ).toBeHidden();

	await page.mouse.click( ...( await editor.middleOf( 'e-mail' ) ) );
	await expect( editor.card ).toContainText( 'No hyphen.' );
	await expect(
		editor.card.getByRole( 'button', { name: /Ignore/ } )
	).toHaveCount( 0 );
	const others = [
		await editor.boxOf( 'e-mail' ),
		await page.locator( '.block-editor-link-control' ).boundingBox(),
		await page
			.getByRole( 'toolbar', { name: 'Block tools' } )
			.boundingBox(),
	];
	await expect
		.poll( async () => {
			const card = await editor.card.boundingBox();
			return others.filter( ( other ) => overlap( card, other ) );
		} )
		.toEqual( [] );
	await expectAccessible( page, '.editor-guidelines-word-card' );
	expect( [ await editor.content(), await editor.isDirty() ] ).toEqual( [
		before,
		false,
	] );

	await page.mouse.click( ...( await editor.middleOf( 'very' ) ) );
	await expect( editor.card ).toContainText( 'Avoid “very”.' );
	await page.keyboard.type( '-' );
	await expect( editor.card ).toBeHidden();
	await expect.poll( () => editor.content() ).toContain( 'A ve-ry long' );
} );

test( 'the card works in captions, cells and footnotes, and leads to the guideline and its rule', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( CHECKED );
	const note =
		'<sup data-fn="n1" class="fn"><a href="#n1" id="n1-link">1</a></sup>';
	await editor.open(
		'admin',
		post(
			paragraph( `Very true${ note }` ),
			block(
				'image',
				`<figure class="wp-block-image"><img src="${ IMAGE }" alt="W"/><figcaption class="wp-element-caption">An e-mail</figcaption></figure>`
			),
			block(
				'table',
				'<figure class="wp-block-table"><table class="has-fixed-layout"><tbody><tr><td>One e-mail</td></tr></tbody></table></figure>'
			),
			'<!-- wp:footnotes /-->'
		),
		{
			meta: {
				footnotes: JSON.stringify( [
					{ id: 'n1', content: 'By e-mail' },
				] ),
			},
		}
	);
	for ( let left = 3; left; left-- ) {
		await expect
			.poll( async () => ( await editor.underlines() ).required )
			.toHaveLength( left );
		await page.mouse.click( ...( await editor.middleOf( 'e-mail' ) ) );
		await press( editor, 'Change to “email”' );
	}
	await expect.poll( () => editor.findings() ).toEqual( [ 'Very' ] );

	await page.mouse.click( ...( await editor.middleOf( 'Very' ) ) );
	await press( editor, 'Read the guideline' );
	await expect(
		editor.side.getByRole( 'heading', { name: 'Copy' } )
	).toBeVisible();
	await page.mouse.click( ...( await editor.middleOf( 'Very' ) ) );
	await press( editor, 'Edit rule' );
	await expect(
		editor.side.getByRole( 'textbox', { name: 'Guideline', exact: true } )
	).toHaveValue( 'Plain words.' );
	await page.mouse.click( ...( await editor.middleOf( 'Very' ) ) );
	await press( editor, 'Add an exception' );
	await page
		.getByRole( 'textbox', { name: 'Name or phrase' } )
		.fill( 'Very true' );
	await page.getByRole( 'button', { name: 'Add and publish' } ).click();
	await expect.poll( () => editor.findings() ).toEqual( [] );
} );

test( 'one place stays ignored through edits around it and a reload, and can be brought back', async ( {
	site,
	editor,
	page,
	author,
} ) => {
	await site.publishGuidelines( CHECKED );
	const { id } = await editor.open(
		'author',
		post(
			paragraph( 'So very good' ),
			paragraph( 'So very good' ),
			paragraph( 'A very dry day' )
		)
	);
	const places = async () =>
		( await editor.read( 'editor-guidelines', 'getFindings' ) ).map(
			( { path } ) => path[ 0 ]
		);
	await page.mouse.click( ...( await editor.middleOf( 'very', 1 ) ) );
	await press( editor, 'Ignore here' );
	expect( await places() ).toEqual( [ 0, 2 ] );

	// Nothing is left of the text on either side.
	await editor.dispatch(
		'core/block-editor',
		'updateBlockAttributes',
		await editor.select( 'core/paragraph', 1 ),
		{ content: 'The very idea of it' }
	);
	await page.keyboard.press( 'ControlOrMeta+s' );
	await expect( editor.notice( 'Draft saved.' ) ).toBeVisible();
	expect( [ await places(), await editor.isDirty() ] ).toEqual( [
		[ 0, 2 ],
		false,
	] );
	expect(
		( await author.post( `${ API }/check`, { post: id } ) ).body.findings
	).toMatchObject( [ { path: [ 0 ] }, { path: [ 2 ] } ] );
	await editor.edit( 'author', id );
	await expect.poll( places ).toEqual( [ 0, 2 ] );

	await page.mouse.click( ...( await editor.middleOf( 'very' ) ) );
	await press( editor, 'Ignore in this post' );
	expect( await places() ).toEqual( [] );
	await editor.sidebarToggle.click();
	await editor.button( 'Ignored (3)' ).click();
	await expect(
		editor.side.getByRole( 'list', { name: 'Ignored findings' } )
	).toContainText( /The very idea of it.*In this post/ );
	await editor.button( 'Stop ignoring' ).last().click();
	expect( await places() ).toEqual( [ 0, 2 ] );
	await editor.button( 'Stop ignoring' ).click();
	expect( await places() ).toEqual( [ 0, 1, 2 ] );

	// A place that is deleted leaves nothing behind.
	await editor.button( 'Ignore here' ).last().click();
	await editor.dispatch(
		'core/block-editor',
		'removeBlock',
		await editor.select( 'core/paragraph', 2 )
	);
	await page.keyboard.press( 'ControlOrMeta+s' );
	await expect( editor.notice( 'Draft saved.' ) ).toBeVisible();
	expect(
		await editor.read(
			'core/editor',
			'getCurrentPostAttribute',
			'editor_guidelines_ignored'
		)
	).toEqual( [] );
} );

test( 'the shortcuts count from the caret, ten findings take eleven keys, and each is spoken', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( CHECKED );
	const write = ( word, phrase ) =>
		post(
			...[ 1, 2, 3, 4, 5 ].map( ( n ) =>
				paragraph( `Use ${ word } ${ n } ${ phrase } book` )
			)
		);
	await editor.open( 'author', write( 'e-mail', 'in order to' ) );
	await expect.poll( () => editor.findings() ).toHaveLength( 10 );
	await editor.canvas
		.getByText( 'Use e-mail 3' )
		.click( { position: { x: 4, y: 8 } } );
	await page.keyboard.press( 'End' );
	await page.keyboard.press( NEXT );
	await expect( editor.card ).toContainText( '7 of 10' );
	await page.keyboard.press( 'Escape' );
	await expect.poll( () => editor.selectedText() ).toBe( 'e-mail' );
	await page.keyboard.press( PREVIOUS );
	await expect( editor.card ).toContainText( '6 of 10' );
	await expect( heard( page ) ).toContainText(
		'6 of 10. Warning. in order to. Use “to”. Use e-mail 3 in order to book.'
	);

	await page.keyboard.press( 'Enter' );
	await expect( heard( page ) ).toContainText(
		'Changed to “to”. 6 of 9. Required. e-mail.'
	);
	for ( let key = 0; key < 9; key++ ) {
		await page.keyboard.press( 'Enter' );
	}
	await expect( editor.card ).toContainText( 'No findings are left.' );
	await page.keyboard.press( 'Enter' );
	await expect( editor.canvas.getByText( 'Use email 3' ) ).toBeFocused();
	await expect.poll( () => editor.content() ).toBe( write( 'email', 'to' ) );

	await page.keyboard.press( `${ ACCESS }+h` );
	await expect(
		page.getByRole( 'dialog', { name: 'Keyboard shortcuts' } )
	).toContainText( /Go to the next finding.*Go to the previous finding/ );
} );

test( 'the list has what stops publishing first, groups repeats, filters, marks the caret, and shows Fix all’s changes', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( CHECKED );
	const write = ( word ) =>
		post(
			paragraph( 'It is very late. We left in order to eat.' ),
			...[ 1, 2, 3, 4 ].map( ( n ) =>
				paragraph( `Line ${ n }. Send an ${ word } now.` )
			)
		);
	await editor.open( 'author', write( 'e-mail' ) );
	await editor.sidebarToggle.click();
	const groups = editor.side
		.getByRole( 'list', { name: 'Findings' } )
		.locator( '> li' );
	await expect( groups ).toHaveText( [
		/^Required 4 times.*Send an e-mail now\..*Show more \(1\)/,
		/^Warning.*We left in order to eat\./,
		/^Suggestion.*It is very late\./,
	] );
	await expect( groups.last() ).not.toContainText( 'We left' );

	await page.mouse.click( ...( await editor.middleOf( 'e-mail', 3 ) ) );
	await page.keyboard.press( 'Escape' );
	await expect(
		groups
			.first()
			.getByRole( 'listitem' )
			.nth( 3 )
			.locator( '[aria-current]' )
	).toBeVisible();
	await expectAccessible( page );

	await editor.side
		.getByLabel( 'Filter by level' )
		.selectOption( 'Warning (1)' );
	await expect( groups ).toHaveText( [ /^Warning/ ] );
	await editor.side
		.getByLabel( 'Filter by level' )
		.selectOption( 'All levels' );

	await editor.button( 'Fix all (5)' ).click();
	const dialog = page.getByRole( 'dialog', { name: 'Fix all' } );
	await expect( dialog.getByRole( 'insertion' ) ).toHaveText( [
		'email',
		'email',
		'email',
		'email',
		'to',
	] );
	await dialog.getByRole( 'checkbox', { name: 'Use “to”. (1)' } ).uncheck();
	await expectAccessible( page, '[role="dialog"]' );
	await dialog.getByRole( 'button', { name: 'Make 4 changes' } ).click();
	await expect.poll( () => editor.content() ).toBe( write( 'email' ) );
	await editor.topBar.getByRole( 'button', { name: 'Undo' } ).click();
	await expect.poll( () => editor.content() ).toBe( write( 'e-mail' ) );
} );

test( 'without distractions, a refusal leads to the first required finding, and its notice goes once that is mended', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( CHECKED );
	await editor.open(
		'author',
		post(
			heading( 'Very good' ),
			...Array( 30 ).fill( paragraph( 'Calm' ) ),
			paragraph( 'An e-mail' )
		)
	);
	await editor.dispatch(
		'core/preferences',
		'set',
		'core',
		'distractionFree',
		true
	);
	await editor.dispatch( 'core/editor', 'editPost', { status: 'publish' } );
	await editor.dispatch( 'core/editor', 'savePost' );
	await expect(
		page.getByRole( 'button', { name: 'Review findings' } )
	).toBeFocused();
	const notices = async () =>
		( await editor.read( 'core/notices', 'getNotices' ) )
			.map( ( { content } ) => content )
			.join();
	expect( await notices() ).toContain( 'Publishing failed' );
	await page.keyboard.press( 'Enter' );
	await expect(
		editor.card.getByRole( 'button', { name: 'Change to “email”' } )
	).toBeFocused();
	await expect( editor.canvas.getByText( 'An e-mail' ) ).toBeInViewport();
	await page.keyboard.press( 'Enter' );
	await expect.poll( notices ).toBe( '' );
	expect(
		await editor.read(
			'core/preferences',
			'get',
			'core',
			'distractionFree'
		)
	).toBe( true );
} );

test( 'on a phone, a tap opens the card, which fits the screen and leads on', async ( {
	site,
	browser,
} ) => {
	await site.publishGuidelines( CHECKED );
	const context = await browser.newContext( {
		viewport: { width: 390, height: 700 },
		hasTouch: true,
		isMobile: true,
	} );
	const editor = new Editor( await context.newPage(), site );
	await editor.open(
		'author',
		post(
			paragraph( 'Please send us an e-mail' ),
			paragraph( 'It is very calm' )
		)
	);
	const tap = ( name ) => editor.card.getByRole( 'button', { name } ).tap();
	await editor.page.touchscreen.tap( ...( await editor.middleOf( 'very' ) ) );
	await tap( 'Previous finding' );
	await expect( editor.card ).toContainText( 'No hyphen.' );
	await expect( editor.card ).toBeInViewport( { ratio: 1 } );
	expect(
		overlap(
			await editor.card.boundingBox(),
			await editor.boxOf( 'e-mail' )
		)
	).toBe( false );
	await tap( 'Change to “email”' );
	await editor.page.touchscreen.tap( ...( await editor.middleOf( 'very' ) ) );
	await tap( 'Ignore here' );
	await expect.poll( () => editor.findings() ).toEqual( [] );
	await context.close();
} );

test( 'underlines are drawn where the author is looking, after a scroll, a move or a deletion @firefox', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( CHECKED );
	await editor.open(
		'author',
		post(
			paragraph( 'It is very calm.' ),
			block(
				'spacer',
				'<div style="height:5000px" aria-hidden="true" class="wp-block-spacer"></div>',
				{ height: '5000px' }
			),
			paragraph( 'Send an e-mail.' )
		)
	);
	const [ first, spacer ] = await editor.read(
		'core/block-editor',
		'getBlockOrder'
	);
	async function expectDrawn( ...words ) {
		await expect
			.poll( async () =>
				Object.values( await editor.underlines() )
					.flat()
					.sort()
			)
			.toEqual( words );
		// Long enough for the blocks to be no longer observed.
		await page.waitForTimeout( 700 );
	}
	const scrollTo = ( top ) =>
		editor.canvas
			.locator( 'body' )
			.evaluate( ( _, y ) => window.scrollTo( 0, y ), top );

	await expectDrawn( 'very' );
	await scrollTo( 5000 );
	await expectDrawn( 'e-mail' );
	await scrollTo( 0 );
	await expectDrawn( 'very' );
	await editor.dispatch( 'core/block-editor', 'moveBlocksDown', [ first ] );
	await expectDrawn();
	await editor.dispatch( 'core/block-editor', 'removeBlock', spacer, false );
	await expectDrawn( 'e-mail', 'very' );
} );
