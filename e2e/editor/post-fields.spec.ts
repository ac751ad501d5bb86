import { paragraph } from '../support/blocks';
import { expect, expectAccessible, test } from '../support/fixtures';

const ASKED = 'The people named were asked for comment';

test( 'an admin asks for a category and a confirmation, and each finding leads an author to its control', async ( {
	site,
	admin,
	editor,
	page,
} ) => {
	await admin.post( '/wp/v2/categories', { name: 'Tide tables' } );
	await site.publishGuidelines( {
		site: {
			checks: [
				{ type: 'post_field', field: 'excerpt', min: 1 },
				{ type: 'post_field', field: 'slug', max: 3 },
				{ type: 'post_field', field: 'title', max: 3 },
			],
		},
	} );
	await editor.visit(
		'admin',
		'options-general.php?page=editor-guidelines&entry=copy'
	);
	const add = async ( type ) => {
		await page.getByLabel( 'New check' ).selectOption( type );
		await page.getByRole( 'button', { name: 'Add this check' } ).click();
	};
	await add( 'post_field' );
	await add( 'post_field' );
	await page
		.getByLabel( 'Part of the post' )
		.last()
		.selectOption( 'Categories' );
	await add( 'confirm' );
	await page.getByLabel( 'Statement', { exact: true } ).fill( ASKED );
	await page
		.getByLabel( 'Level', { exact: true } )
		.last()
		.selectOption( 'Required' );
	await expectAccessible( page, '#editor-guidelines-settings' );
	await page.getByRole( 'button', { name: 'Publish now' } ).click();
	await expect
		.poll( async () => ( await site.guidelines() ).copy.checks )
		.toHaveLength( 3 );

	await editor.open( 'author', paragraph( 'Text.' ), { title: 'Tides' } );
	const follow = async ( name ) => {
		await editor.sidebarToggle.click();
		await editor.button( name ).click();
	};
	await follow( /Set a featured image/ );
	await expect( editor.button( 'Set featured image' ) ).toBeFocused();
	await follow( /Add an excerpt/ );
	await expect( editor.button( /excerpt/ ) ).toBeFocused();
	await follow( /in the slug/ );
	await expect( editor.button( /Change link/ ) ).toBeFocused();
	await follow( /Choose a category/ );
	await expect( editor.side.getByRole( 'checkbox' ).first() ).toBeFocused();
	await editor.side.getByLabel( 'Tide tables' ).check();
	await expect.poll( () => editor.findings() ).toHaveLength( 5 );
	await follow( /in the title/ );
	await expect( editor.canvas.getByLabel( 'Add title' ) ).toBeFocused();

	await editor.topBar
		.getByRole( 'button', { name: 'Publish', exact: true } )
		.click();
	const panel = page.getByRole( 'region', { name: 'Editor publish' } );
	await expect( panel ).toContainText( '1 required finding stops' );
	await panel.getByLabel( ASKED ).check();
	await expect( panel ).not.toContainText( 'required finding' );
	await expectAccessible( page, '[aria-label="Statements to confirm"]' );
	await panel.getByRole( 'button', { name: 'Publish', exact: true } ).click();
	await panel.getByRole( 'button', { name: 'Close panel' } ).click();
	await expect( editor.side ).toContainText( 'Confirmed by' );
	expect( await editor.isDirty() ).toBe( false );
	await editor.side.getByLabel( ASKED ).uncheck();
	await expect( editor.side ).toContainText( 'To confirm' );
} );
