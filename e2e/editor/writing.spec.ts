import { block, image, paragraph, post } from '../support/blocks';
import { API, expect, test } from '../support/fixtures';

const ACCESS = process.platform === 'darwin' ? 'Control+Alt' : 'Shift+Alt';
const SOON = /^Change to “as soon as possible”/i;

const GUIDELINES = {
	copy: {
		checks: [
			{
				type: 'terms',
				terms: [ { avoid: 'ASAP', use: 'as soon as possible' } ],
			},
			{
				type: 'terms',
				level: 'required',
				terms: [ { avoid: 'in order to', use: 'to' } ],
			},
			{ type: 'alt_text', level: 'required' },
		],
	},
};

const table = ( ...cells ) =>
	block(
		'table',
		`<figure class="wp-block-table"><table class="has-fixed-layout"><tbody><tr>${ cells
			.map( ( cell ) => `<td>${ cell }</td>` )
			.join( '' ) }</tr></tbody></table></figure>`
	);

const button = ( area, name ) =>
	area.getByRole( 'button', { name, exact: true } );

test.beforeEach( ( { site } ) => site.publishGuidelines( GUIDELINES ) );

test( 'an ignored place outlasts a fix of its twin, an edit beside it and an autosave', async ( {
	editor,
	page,
	author,
} ) => {
	const { id } = await editor.open(
		'author',
		post( table( 'ASAP', 'ASAP' ), paragraph( 'Go ASAP' ) )
	);
	for ( const [ nth, name ] of [
		[ 1, 'Ignore here' ],
		[ 0, SOON ],
		[ 0, 'Ignore here' ],
	] ) {
		await page.mouse.click( ...( await editor.middleOf( 'ASAP', nth ) ) );
		await button( editor.card, name ).click();
	}
	await expect.poll( () => editor.findings() ).toEqual( [] );
	await page.keyboard.press( 'ControlOrMeta+s' );
	await expect( editor.notice( 'Draft saved.' ) ).toBeVisible();

	async function autosave() {
		await page.evaluate( () =>
			window.wp.data.dispatch( 'core/editor' ).autosave()
		);
		expect( await editor.isDirty() ).toBe( false );
		return ( await author.post( `${ API }/check`, { post: id } ) ).body
			.findings;
	}
	await editor.canvas.getByText( 'Go ASAP' ).fill( 'Reply ASAP, please' );
	expect( await autosave() ).toEqual( [] );
	await editor.edit( 'author', id );
	await editor.sidebarToggle.click();
	await editor.button( 'Ignored (2)' ).click();

	// The autosave takes a change of mind too, and then its reverse.
	await editor.button( 'Stop ignoring' ).first().click();
	await editor.canvas.getByText( 'Reply ASAP' ).fill( 'Write ASAP!' );
	expect( await autosave() ).toMatchObject( [ { path: [ 0 ] } ] );
	await editor.button( 'Ignore' ).click();
	expect( await autosave() ).toEqual( [] );
} );

test( 'after a fix the author types on where they were, and a double click makes one fix', async ( {
	editor,
	page,
} ) => {
	const note = ( n ) =>
		`<sup data-fn="n${ n }" class="fn"><a href="#n${ n }" id="n${ n }-link">${ n }</a></sup>`;
	await editor.open(
		'author',
		post(
			paragraph( 'Send it ASAP to the <em>harbour</em> office' ),
			table( 'One', 'Pay ASAP now' ),
			paragraph( `Notes${ note( 1 ) }${ note( 2 ) }` ),
			'<!-- wp:footnotes /-->'
		),
		{
			meta: {
				footnotes: JSON.stringify( [
					{ id: 'n1', content: 'First' },
					{ id: 'n2', content: 'Ask ASAP here' },
				] ),
			},
		}
	);
	const shown = ( text ) =>
		expect( editor.canvas.getByText( text ) ).toBeVisible();

	await editor.canvas.getByText( 'harbour office' ).click();
	await page.keyboard.press( 'End' );
	await page.mouse.move( ...( await editor.middleOf( 'ASAP' ) ) );
	await button( editor.card, SOON ).dblclick();
	await page.keyboard.type( ' today' );
	await expect
		.poll( () => editor.content() )
		.toContain(
			'Send it as soon as possible to the <em>harbour</em> office today'
		);

	await page.mouse.click( ...( await editor.middleOf( 'ASAP' ) ) );
	await button( editor.card, SOON ).click();
	await page.keyboard.type( ', or' );
	await shown( 'Pay as soon as possible, or now' );

	await page.keyboard.press( `${ ACCESS }+j` );
	await expect( button( editor.card, SOON ) ).toBeFocused();
	// The second is the repeat of a key that is held down.
	await page.keyboard.down( 'Enter' );
	await page.keyboard.down( 'Enter' );
	await page.keyboard.up( 'Enter' );
	await expect( editor.card ).toContainText( 'No findings are left.' );
	await page.keyboard.press( 'Enter' );
	await page.keyboard.type( ', not' );
	await shown( 'Ask as soon as possible, not here' );

	await editor.canvas
		.getByText( 'One', { exact: true } )
		.fill( 'ASAP 1, ASAP 2, ASAP 3, ASAP 4.' );
	await editor.sidebarToggle.click();
	await editor.button( SOON ).first().dblclick();
	await expect.poll( () => editor.findings() ).toHaveLength( 3 );
	await editor.button( 'Ignore here' ).first().dblclick();
	await expect.poll( () => editor.findings() ).toHaveLength( 2 );
	await editor.canvas.getByText( 'ASAP 4.' ).focus();
	await page.keyboard.type( ' Go' );
	await shown( 'as soon as possible 1, ASAP 2, ASAP 3, ASAP 4. Go' );
} );

test( 'a refusal keeps the wish to publish, says what did not happen, and leads to what fixes it', async ( {
	editor,
	page,
	author,
} ) => {
	const refusal = ( name ) => page.getByRole( 'dialog', { name } );
	const review = ( name ) =>
		button( refusal( name ), 'Review findings' ).click();
	const press = ( name ) => button( editor.topBar, name ).click();
	const write = ( content ) =>
		page.evaluate( ( markup ) => {
			const { blocks, data } = window.wp;
			data.dispatch( 'core/block-editor' ).resetBlocks(
				blocks.parse( markup )
			);
		}, content );

	await editor.visit( 'author', 'post-new.php' );
	await editor.canvas.getByLabel( 'Add title' ).waitFor();
	await editor.dispatch( 'core/editor', 'lockPostAutosaving', 'test' );
	await editor.dispatch( 'core/editor', 'disablePublishSidebar' );
	await write( paragraph( 'Call in order to book a table' ) );
	await press( 'Publish' );
	await review( 'Not published yet' );
	await button( editor.card, 'Change to “to”' ).click();
	await page.keyboard.type( ' re' );
	await expect
		.poll( () => editor.content() )
		.toContain( 'Call to re book a table' );
	await expect( button( editor.topBar, 'Save draft' ) ).toBeVisible();
	await press( 'Publish' );
	await expect( editor.notice( 'Post published.' ) ).toBeVisible();

	const alt = editor.side.getByLabel( 'Alternative text' );
	await write( image() );
	await press( 'Save' );
	await review( 'Changes not saved' );
	await expect( alt ).toBeFocused();

	await editor.dispatch( 'core/editor', 'editPost', { status: 'private' } );
	await press( 'Save' );
	await expect.poll( () => editor.isDirty() ).toBe( false );
	await editor.dispatch( 'core/editor', 'editPost', { status: 'publish' } );
	await press( 'Save' );
	await expect(
		button( refusal( 'Not published yet' ), 'Review findings' )
	).toBeFocused();
	await page.keyboard.press( 'Enter' );
	await expect( alt ).toBeFocused();
	await page.keyboard.type( 'A blue W' );
	await press( 'Save' );
	await expect.poll( () => editor.isDirty() ).toBe( false );
	const id = await editor.read( 'core/editor', 'getCurrentPostId' );
	expect( ( await author.get( `/wp/v2/posts/${ id }` ) ).body.status ).toBe(
		'publish'
	);
} );
