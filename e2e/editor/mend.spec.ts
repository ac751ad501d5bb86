import { paragraph } from '../support/blocks';
import { API, expect, expectAccessible, test } from '../support/fixtures';

test( 'an Editor mends a term, less one change, and undoes it after a reload', async ( {
	site,
	admin,
	editor,
	page,
} ) => {
	await admin.post( `${ API }/settings`, { manager_roles: [ 'editor' ] } );
	await site.publishGuidelines( {
		copy: {
			checks: [
				{
					type: 'terms',
					quotations: 'check',
					terms: [ { avoid: 'e-mail', use: 'email' } ],
				},
			],
		},
	} );
	const texts = [
		'Send an e-mail. Keep this e-mail. She said “no e-mail” twice.',
		'By e-mail.',
		'Or e-mail.',
	];
	const ids = [];
	for ( const [ index, text ] of texts.entries() ) {
		ids.push(
			(
				await site.createPost( {
					title: `Notice ${ index }`,
					content: paragraph( text ),
				} )
			).id
		);
	}
	const saved = () =>
		Promise.all(
			ids.map(
				async ( id ) =>
					( await admin.get( `/wp/v2/posts/${ id }?context=edit` ) )
						.body.content.raw
			)
		);
	await site.wp( 'guidelines', 'audit' );

	await editor.visit(
		'editor',
		'admin.php?page=editor-guidelines&tab=audit&by=term'
	);
	const row = page.getByRole( 'row', { name: /e-mail/ } );
	await row.getByRole( 'button', { name: 'Mend' } ).click();
	const dialog = page.getByRole( 'dialog', { name: 'Mend: e-mail' } );
	await expect( dialog ).toContainText( 'Skipped: it is in a quotation.' );
	await dialog
		.getByRole( 'checkbox', { name: /Keep this e-mail/ } )
		.uncheck();
	await expectAccessible( page, '[role=dialog]' );
	await admin.post( `/wp/v2/posts/${ ids[ 2 ] }`, { excerpt: 'Newer' } );
	await dialog.getByRole( 'button', { name: 'Make 3 changes' } ).click();
	await expect( dialog ).toContainText( 'Changes made: 2. Posts mended: 2.' );
	await expect( dialog.getByRole( 'listitem' ) ).toHaveText(
		/Notice 2.*changed since the preview/
	);
	await dialog.getByRole( 'button', { name: 'Done' } ).click();
	const runs = page.getByRole( 'region', { name: 'Recently mended' } );
	await expect( runs ).toContainText( '2 posts' );
	expect( await saved() ).toEqual(
		[
			texts[ 0 ].replace( 'e-mail', 'email' ),
			'By email.',
			texts[ 2 ],
		].map( ( text ) => paragraph( text ) )
	);

	await admin.post( `/wp/v2/posts/${ ids[ 1 ] }`, { excerpt: 'Newer' } );
	await page.reload();
	await runs.getByRole( 'button', { name: 'Undo' } ).click();
	await expect( runs ).toContainText( 'Undone, apart from 1 post' );
	await expect( runs ).toContainText( /Notice 1.*edited since/ );
	await expectAccessible( page, '.editor-guidelines-mend__runs' );
	expect( ( await saved() )[ 0 ] ).toBe( paragraph( texts[ 0 ] ) );
} );
