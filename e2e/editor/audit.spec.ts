import { readFile } from 'node:fs/promises';
import { paragraph, post } from '../support/blocks';
import { CHECKED } from '../support/checks';
import { expect, expectAccessible, test } from '../support/fixtures';

const ROOT = '#editor-guidelines-settings';

test( 'the audit catches up, leads from a term to its posts and into the editor, keeps its filters for Back, and exports', async ( {
	site,
	editor,
	page,
} ) => {
	await site.php( `
		for ( $n = 0; $n < 60; $n++ ) { wp_insert_post( array( "post_title" => "P$n", "post_content" => $n % 2 ? "very" : "fine" ) ); }
		update_option( 'editor_guidelines_audit_trend', array( array( 'date' => '2020-01-02', 'clean' => 1, 'total' => 4 ) ) );` );
	const { id } = await site.createPost( {
		title: '=Fish & chips',
		content: post(
			paragraph( 'Very good' ),
			paragraph( 'An e-mail, an e-mail' )
		),
	} );
	await site.publishGuidelines( CHECKED );
	await editor.visit( 'admin', 'options-general.php?page=editor-guidelines' );
	await page.getByRole( 'tab', { name: 'Audit' } ).click();

	const standing = page.getByRole( 'region', {
		name: 'Where the site stands',
	} );
	await expect( standing ).toContainText(
		/49% of posts are clean30 of 61 have no findings\..*25% on Jan 2, 2020/
	);
	const rows = page.locator( `${ ROOT } tbody tr` );
	await expect( rows ).toHaveText( [
		/very.*Suggestion.*31\s*31/,
		/e-mail, TBC.*Required.*2\s*1/,
	] );
	await expectAccessible( page, ROOT );

	// Nothing is under the sticky Actions column, however long a rule's name.
	await page.setViewportSize( { width: 1280, height: 800 } );
	expect(
		await page.locator( `${ ROOT } table` ).evaluate( ( table ) => {
			table.querySelector( 'tbody a' ).append( ' and more'.repeat( 20 ) );
			return table.offsetWidth - table.parentElement.clientWidth;
		} )
	).toBeLessThanOrEqual( 0 );

	await page.getByRole( 'tab', { name: 'By term' } ).click();
	await page.getByRole( 'link', { name: 'e-mail', exact: true } ).click();
	await expect( rows ).toHaveText( [
		/=Fish & chips.*An e-mail, an e-mail/,
	] );
	await expect( page.getByRole( 'tab', { name: 'By post' } ) ).toBeFocused();
	await expectAccessible( page, ROOT );
	const download = page.waitForEvent( 'download' );
	await page.getByRole( 'button', { name: 'Download CSV' } ).click();
	const lines = ( await readFile( await ( await download ).path(), 'utf8' ) )
		.trim()
		.split( '\r\n' );
	expect( lines.slice( 1 ) ).toEqual(
		Array( 2 ).fill(
			expect.stringContaining( `${ id },'=Fish & chips,required,terms` )
		)
	);

	await page.getByRole( 'link', { name: 'No hyphen.' } ).last().click();
	await expect( editor.card ).toContainText( 'No hyphen.' );
	await expect.poll( () => editor.selectedText() ).toBe( 'e-mail' );
	expect(
		await page.evaluate(
			() =>
				window.wp.data.select( 'core/block-editor' ).getSelectionStart()
					.offset
		)
	).toBe( 'An e-mail, an '.length );
	await page.goBack();
	await expect( rows ).toHaveText( [ /=Fish & chips/ ] );

	await page.getByRole( 'button', { name: 'Reset' } ).last().click();
	await expect( rows ).toHaveCount( 20 );
	await page.getByRole( 'button', { name: 'Level', exact: true } ).click();
	await page.getByRole( 'option', { name: 'Required' } ).click();
	await expect( rows ).toHaveCount( 1 );
	await expect( page ).toHaveURL( /level=required/ );
	await page.goBack();
	await expect( rows ).toHaveCount( 20 );
	await page.goBack();
	await page.goBack();
	await expect(
		page.getByRole( 'tab', { name: 'By term' } )
	).toHaveAttribute( 'aria-selected', 'true' );
	await expect( rows ).toHaveText( [ /^very/, /^e-mail.*Fix \(2\)/ ] );
} );

test( 'the Posts list has a column and a filter, for one query however many rows there are', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( CHECKED );
	await site.createPost( {
		title: 'Rough',
		content: paragraph( 'An e-mail, very soon' ),
	} );
	await site.createPost( { title: 'Smooth', content: paragraph( 'Good' ) } );
	await site.createPost(
		{
			title: 'Theirs',
			content: paragraph( 'Very good' ),
			status: 'publish',
		},
		'author2'
	);
	await editor.visit(
		'author',
		'edit.php?all_posts=1&orderby=title&order=asc'
	);
	const cells = page.locator( '#the-list .column-editor_guidelines' );
	await expect( cells ).toHaveText( [ '2 findings1 required', 'Clean', '' ] );

	await page.getByRole( 'link', { name: 'Smooth' } ).first().hover();
	await page
		.getByRole( 'button', { name: 'Quick edit “Smooth” inline' } )
		.click();
	await page.getByRole( 'textbox', { name: 'Title' } ).fill( 'Very smooth' );
	await page.getByRole( 'button', { name: 'Update' } ).click();
	await expect( cells.nth( 1 ) ).toHaveText( '1 finding' );

	await page
		.getByLabel( 'Filter by guidelines' )
		.selectOption( 'With required findings' );
	await page.getByRole( 'button', { name: 'Filter' } ).click();
	await expect( cells ).toHaveText( [ '2 findings1 required' ] );
	await cells.getByRole( 'link' ).click();
	await expect( editor.card ).toContainText( 'No hyphen.' );

	const queries = () =>
		site.php(
			`
		EditorGuidelines\\Audit\\Catalog::stamp();
		foreach ( query_posts( 'post_status=any' ) as $post ) { current_user_can( 'edit_post', $post->ID ); get_edit_post_link( $post ); }
		$before = $wpdb->num_queries;
		ob_start();
		foreach ( $GLOBALS['wp_query']->posts as $post ) { EditorGuidelines\\Audit\\PostsColumn::show( 'editor_guidelines', $post->ID ); }
		return array( substr_count( ob_get_clean(), '<a ' ), $wpdb->num_queries - $before );`,
			'--user=admin'
		);
	expect( await queries() ).toEqual( [ 3, 1 ] );

	await site.php( 'EditorGuidelines\\Audit\\Tables::renew();' );
	await editor.visit( 'author', 'edit.php?all_posts=1&guidelines=required' );
	await expect( cells ).toHaveText( Array( 2 ).fill( 'Not checked yet' ) );
	await expect(
		page.getByText( 'Checked 0 of 2 against the guidelines so far.' )
	).toBeVisible();
} );
