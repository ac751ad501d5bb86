import { button, buttons, heading, paragraph, post } from '../support/blocks';
import { DOCUMENT, expect, expectAccessible, test } from '../support/fixtures';

const RULES = {
	copy: { guidelines: 'Plain words.' },
	blocks: { 'core/paragraph': { guidelines: 'One idea each.' } },
};
const field = ( editor, name = 'Guideline' ) =>
	editor.side.getByRole( 'textbox', { name, exact: true } );
const rule = ( guidelines ) => ( {
	guideline_categories: { blocks: { 'core/paragraph': { guidelines } } },
} );

async function editParagraphRule( site, editor ) {
	const document = await site.publishGuidelines( RULES );
	await editor.open(
		'admin',
		post( paragraph( 'Text' ), heading( 'Title' ) )
	);
	await editor.select( 'core/paragraph' );
	await editor.inspector
		.getByRole( 'button', { name: 'Edit the guideline for Paragraph' } )
		.click();
	return `${ DOCUMENT }/${ document.id }`;
}

test( 'an admin goes from an empty site to a rule in the inspector, by keyboard', async ( {
	site,
	editor,
	page,
} ) => {
	await editor.open( 'admin', buttons( button( 'Go', 'outline' ) ) );
	await editor.sidebarToggle.click();
	await expect( editor.side ).toContainText( 'Begin with Site and Copy' );
	await editor.button( 'Set up guidelines' ).press( 'Enter' );
	await expect(
		editor.side.getByRole( 'heading', { name: 'Manage guidelines' } )
	).toBeFocused();
	await expectAccessible( page );

	await editor.button( /^Copy/ ).press( 'Enter' );
	await expect( field( editor ) ).toBeFocused();
	await page.keyboard.type( 'Use <h2> & be plain.' );
	await editor.button( 'Publish now' ).press( 'Enter' );
	await expect( editor.button( /^Copy Use <h2> & be plain/ ) ).toBeFocused();
	await expect( page.locator( '#a11y-speak-polite' ) ).toContainText(
		'Guideline published.'
	);

	await editor.button( 'Add a block rule' ).press( 'Enter' );
	await expect( editor.side.getByRole( 'searchbox' ) ).toBeFocused();
	await expect( editor.button( 'Spacer' ) ).toBeHidden();
	await page.keyboard.type( 'butt' );
	await expectAccessible( page );
	await editor.button( 'Button' ).press( 'Enter' );
	await page.keyboard.type( 'Start with a verb.' );
	await editor.side
		.getByLabel( 'Style or variation', { exact: true } )
		.selectOption( 'Outline' );
	await editor
		.button( 'Add a rule for this style or variation' )
		.press( 'Enter' );
	await expect( field( editor, 'Button: Outline' ) ).toBeFocused();
	await page.keyboard.type( 'Second action.' );
	await expectAccessible( page );
	await editor.button( 'Publish now' ).press( 'Enter' );

	await editor.button( 'Add a block rule' ).click();
	await expect( editor.button( 'Buttons' ) ).toBeVisible();
	await expect( editor.button( 'Button' ) ).toBeHidden();
	await editor.select( 'core/button' );
	await editor.topBar.getByRole( 'button', { name: 'Settings' } ).click();
	await expect( editor.inspector.getByRole( 'paragraph' ) ).toHaveText( [
		'Start with a verb.',
		'Second action.',
	] );
	expect( ( await site.guidelines() ).copy.guidelines ).toBe(
		'Use <h2> & be plain.'
	);
	expect( await editor.isDirty() ).toBe( false );
} );

test( 'from the inspector, adding and removing a rule start with one click', async ( {
	site,
	editor,
	page,
} ) => {
	await editParagraphRule( site, editor );
	await editor.button( 'Remove' ).click();
	await expectAccessible( page, '[role="dialog"]' );
	await page.getByRole( 'button', { name: 'Cancel' } ).click();
	await expect( editor.button( 'Remove' ) ).toBeFocused();
	await editor.button( 'Remove' ).click();
	await page.getByRole( 'button', { name: 'Remove now' } ).click();
	await expect(
		editor.button( 'Add a guideline for Paragraph' )
	).toBeFocused();
	expect( ( await site.guidelines() ).blocks ).toEqual( {} );

	await editor.topBar.getByRole( 'button', { name: 'Settings' } ).click();
	await editor.inspector
		.getByRole( 'button', { name: 'Add a guideline for Paragraph' } )
		.click();
	await expect( field( editor ) ).toBeFocused();
} );

test( 'on the settings page an admin adds, renames, limits and removes a category', async ( {
	site,
	editor,
	page,
} ) => {
	const blocks = Object.fromEntries(
		[
			'core/quote',
			'core/list',
			'core/table',
			'core/code',
			'core/image',
			'core/file',
			'core/audio',
			'gone/tides',
		].map( ( name ) => [ name, { guidelines: `For ${ name }` } ] )
	);
	await site.publishGuidelines( { blocks } );
	await editor.visit( 'admin', 'options-general.php?page=editor-guidelines' );
	const press = ( name ) =>
		page.getByRole( 'button', { name, exact: true } ).click();
	const name = page.getByRole( 'textbox', { name: 'Name' } );
	const text = page.getByRole( 'textbox', { name: 'Guideline' } );

	await page
		.getByRole( 'searchbox', { name: 'Search block rules' } )
		.fill( 'tides' );
	await expect(
		page.getByRole( 'list', { name: 'Block rules' } ).getByRole( 'button' )
	).toHaveText( [ /gone\/tides Not installed/ ] );
	await expectAccessible( page, '#editor-guidelines-settings' );

	await press( 'Add a category' );
	await name.fill( 'Boat reviews' );
	await name.press( 'Enter' );
	// An emoji is one character. Only a few, as the browser is slow to draw them.
	await text.fill( '😀'.repeat( 90 ) + 'tide '.repeat( 19980 ) );
	await expect( page.getByText( '10 characters left' ) ).toBeVisible();
	await text.fill( 'x'.repeat( 100003 ) );
	await expect( page.getByText( '3 characters too many' ) ).toBeVisible();
	await press( 'Publish now' );
	await expect( page.locator( '#editor-guidelines-settings' ) ).toContainText(
		'A field is too long.'
	);
	await press( 'Clear Guideline' );
	await expect( text ).toBeFocused();
	await page.keyboard.type( 'Name the price.' );
	await page.getByRole( 'checkbox', { name: 'Posts' } ).check();
	await press( 'Publish now' );

	await page.getByRole( 'button', { name: /^Boat reviews/ } ).click();
	await name.fill( 'Reviews' );
	await press( 'Publish now' );
	await page.getByRole( 'button', { name: /^Reviews/ } ).click();
	expect( ( await site.guidelines() )[ 'boat-reviews' ] ).toEqual( {
		label: 'Reviews',
		guidelines: 'Name the price.',
		post_types: [ 'post' ],
	} );

	await press( 'Remove' );
	await press( 'Remove now' );
	await expect( editor.notice( 'Guideline removed.' ) ).toBeVisible();
	const after = await site.guidelines();
	expect( [ after[ 'boat-reviews' ], after.blocks ] ).toEqual( [
		undefined,
		blocks,
	] );
} );

test( 'an admin drafts a change, previews it, publishes it, and restores from History', async ( {
	site,
	editor,
	page,
} ) => {
	await editParagraphRule( site, editor );
	await field( editor ).fill( 'One thought each.' );
	await editor.button( 'Save as draft' ).click();
	await editor.button( 'Manage guidelines' ).click();
	await editor.button( 'Review draft' ).click();
	await expect( editor.side.getByRole( 'deletion' ) ).toHaveText( 'idea' );
	await expect( editor.side.getByRole( 'insertion' ) ).toHaveText(
		'thought'
	);
	await expectAccessible( page );

	await editor.side.getByLabel( 'Preview in my editor' ).check();
	await editor.topBar.getByRole( 'button', { name: 'Settings' } ).click();
	await expect( editor.inspector ).toContainText(
		/previewing the draft.*One thought each/
	);
	expect(
		( await site.guidelines() ).blocks[ 'core/paragraph' ].guidelines
	).toBe( 'One idea each.' );

	await editor.sidebarToggle.click();
	await field( editor, 'Note (optional)' ).fill( 'A better word' );
	await editor.button( 'Publish draft' ).click();
	await editor.button( 'History' ).click();
	expect(
		( await site.guidelines() ).blocks[ 'core/paragraph' ].guidelines
	).toBe( 'One thought each.' );
	expect( await editor.read( 'editor-guidelines', 'isPreviewing' ) ).toBe(
		false
	);

	await expect(
		editor.button( /^Version 2 admin, .*20\d\d.* A better word$/ )
	).toBeVisible();
	await editor.button( /^Version 1/ ).click();
	await editor.side
		.getByRole( 'group', { name: 'Paragraph' } )
		.getByRole( 'button', { name: 'Restore' } )
		.click();
	await page
		.getByRole( 'dialog' )
		.getByRole( 'button', { name: 'Restore' } )
		.click();
	await expect( editor.button( /^Version \d/ ) ).toHaveCount( 3 );
	await expectAccessible( page );
	expect(
		await editor.read(
			'editor-guidelines',
			'getBlockGuideline',
			'core/paragraph'
		)
	).toBe( 'One idea each.' );
} );

test( 'an admin discards a draft, pages through History and restores a whole version', async ( {
	site,
	editor,
	page,
	admin,
} ) => {
	const { id } = await site.publishGuidelines( RULES );
	for ( let version = 2; version <= 11; version++ ) {
		await admin.patch(
			`${ DOCUMENT }/${ id }`,
			rule( `Version ${ version }` )
		);
	}
	await admin.patch( `${ DOCUMENT }/draft`, rule( 'Drafted.' ) );
	await editor.visit( 'admin', 'options-general.php?page=editor-guidelines' );
	for ( const name of [
		'Review draft',
		'Discard draft',
		'Discard',
		'History',
		'Next page',
		/^Version 1 /,
		'Restore this version',
		'Restore',
	] ) {
		await page.getByRole( 'button', { name, exact: true } ).last().click();
	}
	await expect( editor.notice( 'Restored.' ) ).toBeVisible();
	expect( ( await admin.get( `${ DOCUMENT }/draft` ) ).body ).toMatchObject( {
		version: 12,
		changes: [],
		guideline_categories: RULES,
	} );
} );

test( 'when two admins change one entry, the second sees both texts and chooses', async ( {
	site,
	editor,
	page,
} ) => {
	const route = await editParagraphRule( site, editor );
	for ( const [ choice, theirs, mine, kept ] of [
		[ 'Use theirs', 'Theirs 1.', 'Mine 1.', 'Theirs 1.' ],
		[ 'Keep mine', 'Theirs 2.', 'Mine 2.', 'Mine 2.' ],
	] ) {
		await field( editor ).fill( mine );
		await site.as( 'admin2' ).patch( route, rule( theirs ) );
		await editor.button( 'Publish now' ).click();
		await expect(
			editor.side.getByRole( 'group', { name: 'Their version' } )
		).toContainText( theirs );
		await expect(
			editor.side.getByRole( 'group', { name: 'Your version' } )
		).toContainText( mine );
		await expectAccessible( page );
		await editor.button( choice ).click();
		await editor
			.button( 'Edit the guideline for Paragraph' )
			.first()
			.click();
		await expect( field( editor ) ).toHaveValue( kept );
		expect(
			( await site.guidelines() ).blocks[ 'core/paragraph' ].guidelines
		).toBe( kept );
	}
} );

test( 'a draft does not hide a newer published text, and what is on screen is what is saved', async ( {
	site,
	editor,
	page,
	admin,
} ) => {
	const { id } = await site.publishGuidelines( RULES );
	await admin.patch( `${ DOCUMENT }/draft`, rule( 'Drafted.' ) );
	await admin.patch( `${ DOCUMENT }/${ id }`, rule( 'Newer.' ) );
	await editor.visit(
		'admin',
		'options-general.php?page=editor-guidelines&entry=core/paragraph'
	);
	const press = ( name ) =>
		page.getByRole( 'button', { name, exact: true } ).click();

	await press( 'Add this check' );
	await press( 'Publish now' );
	await expect(
		page.getByRole( 'group', { name: 'Their version' } )
	).toContainText( 'Newer.' );
	await admin.delete( `${ DOCUMENT }/draft` );
	await press( 'Keep mine' );
	await expect( editor.notice( 'Guideline published.' ) ).toBeVisible();
	expect( ( await site.guidelines() ).blocks[ 'core/paragraph' ] ).toEqual( {
		guidelines: 'Drafted.',
		checks: [ { type: 'terms', forms: true, terms: [] } ],
	} );
} );

test( 'publishing leaves a colleague’s draft as a draft, and shows it where it clashes', async ( {
	site,
	editor,
	page,
} ) => {
	const { id } = await site.publishGuidelines( {
		images: { guidelines: 'Be sharp. Be true.' },
	} );
	const colleague = site.as( 'admin2' );
	const write = ( route, entry, guidelines ) =>
		colleague.patch( `${ DOCUMENT }/${ route }`, {
			guideline_categories: { [ entry ]: { guidelines } },
		} );
	const press = ( name ) =>
		page.getByRole( 'button', { name, exact: true } ).click();
	const card = ( name ) => page.getByRole( 'group', { name } );
	await write( 'draft', 'copy', 'Not ready.' );
	await editor.visit(
		'admin',
		'options-general.php?page=editor-guidelines&entry=images'
	);

	await page.getByRole( 'textbox' ).first().fill( 'Be bright. Be true.' );
	await write( id, 'images', 'Be clear. Be true. Give credit.' );
	await write( 'draft', 'images', 'Be bold. Be true. Give credit.' );
	await press( 'Publish now' );
	await expect( card( 'Their version' ) ).toHaveText(
		'Their versionBe clear.'
	);
	await expect( card( 'Their draft' ) ).toContainText( 'Be bold.' );
	await press( 'Keep mine' );

	await press( 'Choose house style' );
	await page.getByRole( 'checkbox', { name: 'Serial comma' } ).check();
	await press( 'Publish now' );
	await expect
		.poll( () => site.guidelines() )
		.toMatchObject( {
			copy: { guidelines: '', checks: [ { rule: 'serial_comma' } ] },
			images: { guidelines: 'Be bright. Be true. Give credit.' },
		} );
	expect(
		( await colleague.get( `${ DOCUMENT }/draft` ) ).body
			.guideline_categories
	).toMatchObject( {
		copy: {
			guidelines: 'Not ready.',
			checks: [ { rule: 'serial_comma' } ],
		},
		images: { guidelines: 'Be bold. Be true. Give credit.' },
	} );

	for ( const name of [
		'History',
		/^Version 2 /,
		'Undo its changes',
		'Undo',
	] ) {
		await press( name );
	}
	await expect( card( 'Before this version' ) ).toContainText( 'Be sharp.' );
	await press( 'Keep these' );
	await expect( editor.notice( 'Restored.' ) ).toBeVisible();
	expect( ( await site.guidelines() ).images.guidelines ).toBe(
		'Be bright. Be true.'
	);
} );

test( 'typed text outlasts a failed save, an expired login, the sidebar and the post’s undo', async ( {
	site,
	editor,
	page,
} ) => {
	await editParagraphRule( site, editor );
	await field( editor ).fill( 'Precious.' );

	await page.route( /content-guidelines/, ( route ) => route.abort() );
	await editor.button( 'Publish now' ).click();
	await expect( editor.side ).toContainText( /response|offline|connect/i );
	await page.unrouteAll();
	await page.context().clearCookies();
	await editor.button( 'Publish now' ).click();
	await expect( editor.side ).toContainText( 'Your login has expired.' );
	await site.logIn( page.context(), 'admin' );

	const warning = page.waitForEvent( 'dialog' );
	await page.evaluate(
		() => void setTimeout( () => window.location.reload() )
	);
	expect( ( await warning ).type() ).toBe( 'beforeunload' );
	await ( await warning ).dismiss();

	await editor.sidebarToggle.click();
	await editor.canvas.getByText( 'Title', { exact: true } ).click();
	await page.keyboard.type( '!' );
	await editor.sidebarToggle.click();
	await field( editor ).press( 'End' );
	await page.keyboard.type( '?' );
	await page.keyboard.press( 'ControlOrMeta+z' );
	await expect.poll( () => editor.content() ).toContain( '!' );
	await editor.topBar.getByRole( 'button', { name: 'Undo' } ).click();
	await expect( field( editor ) ).toHaveValue( 'Precious.' );

	await editor.button( 'Publish now' ).click();
	await expect( editor.notice( 'Guideline published.' ) ).toBeVisible();
	expect(
		( await site.guidelines() ).blocks[ 'core/paragraph' ].guidelines
	).toBe( 'Precious.' );
} );

test( 'History says that a change with no user came from WP-CLI or a plugin', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( RULES );
	await site.wp( 'guidelines', 'set', 'copy', 'Short words.' );
	await editor.visit( 'admin', 'options-general.php?page=editor-guidelines' );
	await page.getByRole( 'button', { name: /^History/ } ).click();
	await expect( page.getByRole( 'button', { name: /^Version/ } ) ).toHaveText(
		[ /^Version 2\s*WP-CLI or a plugin, /, /^Version 1\s*admin, / ]
	);
} );

test( 'History opens after logging in anew', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( RULES );
	await editor.visit( 'admin', 'options-general.php?page=editor-guidelines' );
	const history = page.getByRole( 'button', { name: /^History/ } );
	await history.waitFor();
	await page.context().clearCookies();
	await history.click();
	await expect( page.getByRole( 'main' ) ).toContainText(
		'Your login has expired.'
	);

	// A new session, for which the page's nonce is no good.
	site.sessions.delete( 'admin' );
	await site.logIn( page.context(), 'admin' );
	await page.getByRole( 'button', { name: 'Try again' } ).click();
	await expect(
		page.getByRole( 'button', { name: /^Version 1/ } )
	).toBeVisible();
} );

test( 'the admin’s editor loads on first use, and can be tried again', async ( {
	site,
	editor,
	page,
} ) => {
	await page.route( /build\/manage\.js/, ( route ) => route.abort(), {
		times: 1,
	} );
	await editParagraphRule( site, editor );
	await editor.button( 'Try again' ).click();
	await expect( field( editor ) ).toHaveValue( 'One idea each.' );
} );

test( 'a damaged document is reported to an admin, who recovers it', async ( {
	site,
	editor,
	page,
} ) => {
	const { id } = await site.publishGuidelines( RULES );
	await site.php(
		`$wpdb->update( $wpdb->posts, array( 'post_content_filtered' => '{' ), array( 'ID' => ${ id } ) );`
	);
	await editor.open( 'admin', paragraph( 'Text' ) );
	await editor.sidebarToggle.click();
	await expect( editor.side ).toContainText(
		'The stored guidelines are damaged'
	);
	await editor.button( 'Manage guidelines' ).click();
	await editor.button( 'Recover from History' ).click();
	await page.getByRole( 'button', { name: 'Recover', exact: true } ).click();

	await expect( editor.button( /^Paragraph One idea each/ ) ).toBeVisible();
	await editor.button( /^History/ ).click();
	await expect( editor.side ).toContainText( 'Recovered from History' );
} );
