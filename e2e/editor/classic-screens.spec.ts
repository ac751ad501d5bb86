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
} );
