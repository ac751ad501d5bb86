import { paragraph, post } from '../support/blocks';
import { CHECKED } from '../support/checks';
import { expect, test } from '../support/fixtures';

test( 'Quick Edit, bulk edit and the classic editor keep the post unpublished, and say why', async ( {
	site,
	editor,
	page,
	author,
} ) => {
	await site.reset( 'classic-editor' );
	await site.publishGuidelines( CHECKED );
	const bad = await site.createPost( { title: 'Bad', content: 'An e-mail' } );
	const good = await site.createPost( {
		title: 'Good',
		content: 'An email',
	} );
	const read = async ( { id } ) =>
		( await author.get( `/wp/v2/posts/${ id }?context=edit` ) ).body;
	const why = page.getByText(
		/“Bad.*” was saved, but not published. 1 required guideline is not met/
	);

	await editor.visit( 'author', 'edit.php' );
	await page
		.getByRole( 'button', { name: 'Quick edit “Bad” inline' } )
		.press( 'Enter' );
	await page.getByRole( 'textbox', { name: 'Title' } ).fill( 'Bad title' );
	await page
		.getByRole( 'combobox', { name: 'Status' } )
		.selectOption( 'publish' );
	await page.getByRole( 'button', { name: 'Update', exact: true } ).click();
	await expect( why ).toBeVisible();
	expect( await read( bad ) ).toMatchObject( {
		status: 'draft',
		title: { raw: 'Bad title' },
	} );

	await page.reload();
	await page.getByRole( 'checkbox', { name: 'Select All' } ).first().check();
	await page
		.getByLabel( 'Select bulk action' )
		.first()
		.selectOption( 'edit' );
	await page.getByRole( 'button', { name: 'Apply' } ).first().click();
	await page
		.getByRole( 'combobox', { name: 'Status' } )
		.selectOption( 'publish' );
	await page.getByRole( 'button', { name: 'Update', exact: true } ).click();
	await expect( why ).toBeVisible();
	expect( [
		( await read( bad ) ).status,
		( await read( good ) ).status,
	] ).toEqual( [ 'draft', 'publish' ] );

	await editor.visit( 'author', `post.php?post=${ bad.id }&action=edit` );
	await expect( why ).toBeHidden();
	await page.locator( 'textarea#content' ).fill( 'A longer e-mail' );
	await page.getByRole( 'button', { name: 'Publish', exact: true } ).click();
	await expect( why ).toBeVisible();
	await expect( page.getByText( 'Post published.' ) ).toBeHidden();
	expect( await read( bad ) ).toMatchObject( {
		status: 'draft',
		content: { raw: 'A longer e-mail' },
	} );

	await editor.visit( 'author', `post.php?post=${ good.id }&action=edit` );
	await page.locator( 'textarea#content' ).fill( 'Now an e-mail' );
	await page.getByRole( 'button', { name: 'Update', exact: true } ).click();
	await expect(
		page.getByRole( 'link', { name: 'View the autosave' } )
	).toBeVisible();
	expect( await read( good ) ).toMatchObject( {
		status: 'publish',
		content: { raw: 'An email' },
	} );

	await page.getByRole( 'link', { name: 'View the autosave' } ).click();
	await page.getByRole( 'button', { name: 'Restore This Autosave' } ).click();
	await expect( page.getByText( /unsaved, for you to fix/ ) ).toBeVisible();
	await expect( page.locator( 'textarea#content' ) ).toHaveValue(
		'Now an e-mail'
	);
	await expect( page.getByText( /restored/i ) ).toBeHidden();
	await page.locator( 'textarea#content' ).fill( 'Now an email' );
	await page.getByRole( 'button', { name: 'Update', exact: true } ).click();
	await expect( page.getByText( 'Post updated.' ) ).toBeVisible();
	expect( ( await read( good ) ).content.raw ).toBe( 'Now an email' );
} );

test( 'a held edit comes back from the Revisions screen into the block editor, with its footnotes', async ( {
	site,
	editor,
	page,
	author,
} ) => {
	await site.publishGuidelines( CHECKED );
	const notes = ( content ) => JSON.stringify( [ { id: 'a', content } ] );
	const text = ( words ) =>
		post(
			paragraph(
				`${ words }<sup data-fn="a" class="fn"><a href="#a" id="a-link">1</a></sup>`
			),
			'<!-- wp:footnotes /-->'
		);
	const { id } = await site.createPost( {
		status: 'publish',
		content: text( 'Old' ),
		meta: { footnotes: notes( 'Old note' ) },
	} );
	const read = async () =>
		( await author.get( `/wp/v2/posts/${ id }?context=edit` ) ).body;
	const autosave = await site.php(
		`wp_update_post( wp_slash( array( 'ID' => ${ id }, 'post_title' => 'TBC', 'post_content' => '${ text(
			'New'
		) }', 'meta_input' => array( 'footnotes' => '${ notes(
			'New note'
		) }' ) ) ) ); return wp_get_post_autosave( ${ id } )->ID;`,
		'--user=author'
	);

	await editor.visit( 'author', `revision.php?revision=${ autosave }` );
	await page.getByRole( 'button', { name: 'Restore This Autosave' } ).click();
	await expect( editor.canvas.getByText( 'New note' ) ).toBeVisible();
	await expect(
		page
			.getByRole( 'region', { name: 'Editor content' } )
			.getByText( /unsaved, for you to fix. 1 required/ )
	).toBeVisible();

	await expect( editor.button( 'View the autosave' ) ).toBeHidden();
	expect( await read() ).toMatchObject( {
		content: { raw: text( 'Old' ) },
		meta: { footnotes: notes( 'Old note' ) },
	} );

	await editor.canvas
		.getByRole( 'textbox', { name: 'Add title' } )
		.fill( 'Mended' );
	await page.getByRole( 'button', { name: 'Save', exact: true } ).click();
	await expect.poll( read ).toMatchObject( {
		title: { raw: 'Mended' },
		content: { raw: text( 'New' ) },
		meta: { footnotes: notes( 'New note' ) },
	} );
} );

test( 'the block editor’s request for meta boxes lets an override stand, and is gated itself', async ( {
	site,
	editor,
	page,
	admin,
} ) => {
	await site.reset( 'newsroom' );
	await site.publishGuidelines( CHECKED );
	const { id } = await editor.open( 'admin', paragraph( 'An e-mail' ), {
		status: 'publish',
		editor_guidelines_override: 'Quoted',
	} );
	const send = ( more ) =>
		page.evaluate( async ( fields ) => {
			const body = new FormData(
				document.querySelector( '.metabox-base-form' )
			);
			fields.forEach( ( [ name, value ] ) => body.set( name, value ) );
			await fetch( window._wpMetaBoxUrl, { method: 'POST', body } );
		}, Object.entries( more ) );
	const read = async ( tail = '' ) =>
		( await admin.get( `/wp/v2/posts/${ id }${ tail }?context=edit` ) )
			.body;

	await send( {} );
	expect( await read( '/autosaves' ) ).toEqual( [] );
	await send( { excerpt: 'TBC' } );
	expect( await read() ).toMatchObject( {
		status: 'publish',
		excerpt: { raw: '' },
	} );
	await editor.visit( 'admin', 'edit.php' );
	await expect( page.getByText( /kept as an autosave/ ) ).toBeVisible();
} );
