import { paragraph } from '../support/blocks';
import {
	FIX,
	audit,
	changeCopy,
	orders,
	preview,
	publish,
} from '../support/bulk-fix';
import { API, expect, expectAccessible, test } from '../support/fixtures';

test( 'an Editor fixes a term, less one change, and undoes it after a reload', async ( {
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
	await row.getByRole( 'button', { name: 'Fix' } ).click();
	const dialog = page.getByRole( 'dialog', { name: 'Fix: e-mail' } );
	await expect( dialog ).toContainText( 'Skipped: it is in a quotation.' );
	await dialog
		.getByRole( 'checkbox', { name: /Keep this e-mail/ } )
		.uncheck();
	await expectAccessible( page, '[role=dialog]' );
	await admin.post( `/wp/v2/posts/${ ids[ 2 ] }`, { excerpt: 'Newer' } );
	await dialog.getByRole( 'button', { name: 'Make 3 changes' } ).click();
	await expect( dialog ).toContainText( 'Changes made: 2. Posts fixed: 2.' );
	await expect( dialog.getByRole( 'listitem' ) ).toHaveText(
		/Notice 2.*changed since the preview/
	);
	await dialog.getByRole( 'button', { name: 'Done' } ).click();
	const runs = page.getByRole( 'region', { name: 'Recent fixes' } );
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
	await expectAccessible( page, '.editor-guidelines-fix__runs' );
	expect( ( await saved() )[ 0 ] ).toBe( paragraph( texts[ 0 ] ) );
} );

test( 'a run outlasts a colleague’s publish and a lost answer, says when it is not finished, and can be undone with no check left', async ( {
	site,
	admin,
	editor,
	page,
} ) => {
	await publish( site );
	await site.php(
		`foreach ( range( 1, 25 ) as $n ) { wp_insert_post( array( 'post_title' => "Post $n", 'post_content' => 'An e-mail.' ) ); }
		$wpdb->query( "UPDATE $wpdb->posts SET post_modified = '2020-01-01 00:00:00' WHERE post_type = 'post'" );`
	);
	await audit( site );
	const change = async ( copy ) => {
		await changeCopy( site, copy );
		await page.evaluate( () =>
			window.wp.data.dispatch( 'editor-guidelines' ).refreshGuidelines()
		);
	};

	await editor.visit(
		'admin',
		'admin.php?page=editor-guidelines&tab=audit&by=term'
	);
	await page.getByRole( 'button', { name: /^Fix/ } ).click();
	const dialog = page.getByRole( 'dialog' );
	await expect( dialog ).toContainText( 'Found in 25 posts.' );
	await dialog
		.getByRole( 'checkbox', { name: /^Change/ } )
		.first()
		.uncheck();
	await dialog.getByLabel( 'Update the modified date' ).check();
	await change( { guidelines: 'Plain words.' } );

	// The first answer is lost, and the third batch never arrives.
	let sent = 0;
	await page.route( /mend/, async ( route ) => {
		const number = route.request().method() === 'POST' ? ++sent : 0;
		if ( number === 1 ) {
			await route.fetch();
		}
		return number === 1 || number === 4 ? route.abort() : route.continue();
	} );
	await dialog.getByRole( 'button', { name: 'Make 24 changes' } ).click();
	await dialog.getByRole( 'button', { name: 'Continue' } ).click();
	await expect( dialog ).toContainText( 'Posts fixed: 20. Posts to go: 4.' );
	await expect( dialog ).not.toContainText( 'skipped' );
	await dialog.getByRole( 'button', { name: 'Continue' } ).waitFor();
	await dialog.getByRole( 'button', { name: 'Close' } ).last().click();
	const runs = page.getByRole( 'region', { name: 'Recent fixes' } );
	await expect( runs.getByRole( 'listitem' ) ).toHaveText( [
		/Not finished: 20 posts so far/,
	] );
	expect(
		(
			await admin.get(
				'/wp/v2/posts?status=draft&per_page=50&modified_after=2021-01-01T00:00:00'
			)
		).body
	).toHaveLength( 20 );

	await change( { checks: [] } );
	await page
		.getByText( 'Once the published guidelines have a check' )
		.waitFor();
	await runs.getByRole( 'button', { name: 'Undo' } ).click();
	await expect( runs ).toContainText( '20 posts are as they were before.' );
} );

test( 'a page is left alone while the site editor has it open, and opens there with a fix made since it was listed', async ( {
	site,
	admin,
	editor,
	page,
} ) => {
	await publish( site );
	const { id } = await site.createPost(
		{
			title: 'Contact',
			status: 'publish',
			content: paragraph( 'Send an e-mail to utilise it.' ),
		},
		'admin',
		'pages'
	);
	const skipped = async ( rule ) =>
		( await preview( admin, rule ) )[ 0 ].changes[ 0 ].skipped;
	const [ first, second ] = [
		await audit( site ),
		await audit( site, 'utilise' ),
	];

	await editor.visit( 'admin', `site-editor.php?p=/page&postId=${ id }` );
	await editor.canvas.getByText( 'Send an e-mail' ).waitFor();
	const posts = orders( await preview( admin, first ) );
	expect(
		( await admin.post( FIX, { rule: first, posts } ) ).body.mended
	).toEqual( [ id ] );

	await page.locator( '[name="editor-canvas"]' ).click();
	await editor.canvas.getByText( 'Send an email' ).waitFor();
	expect( await skipped( second ) ).toBe( 'open' );
	expect(
		( await site.cli( [ 'guidelines', 'check', '--fix' ] ) ).stderr
	).toContain( 'Someone has it open' );

	await editor.visit( 'admin', 'profile.php' );
	await expect.poll( () => skipped( second ) ).toBeUndefined();
} );
