import { bound, paragraph, post } from '../support/blocks';
import { CHECKED } from '../support/checks';
import { expect, expectAccessible, test } from '../support/fixtures';

test( 'a custom post type works with a meta box, in the code editor and on a phone', async ( {
	site,
	editor,
	page,
} ) => {
	await site.reset( 'other-editors' );
	await site.publishGuidelines( CHECKED );
	await editor.open( 'author', paragraph( 'Very good' ), {}, 'boat' );
	await editor.select( 'core/paragraph' );
	await editor.showDetails();
	await expect( editor.inspector ).toContainText(
		/One idea each.*Avoid “very”/
	);

	await editor.dispatch( 'core/editor', 'switchEditorMode', 'text' );
	await page
		.getByRole( 'textbox', { name: 'Type text or HTML' } )
		.fill( paragraph( 'An e-mail' ) );
	await editor.sidebarToggle.click();
	await expect( editor.button( /^Required Paragraph e-mail/ ) ).toBeVisible();
	await editor.button( 'Change to “email”' ).click();
	await expect(
		page.getByRole( 'textbox', { name: 'Type text or HTML' } )
	).toHaveValue( paragraph( 'An email' ) );
	await editor.topBar.getByRole( 'button', { name: 'Undo' } ).click();

	await page.setViewportSize( { width: 375, height: 700 } );
	await expect( editor.side.getByText( 'Plain words.' ) ).toBeHidden();
	await editor.topBar.getByRole( 'button', { name: 'Options' } ).click();
	await page.getByRole( 'menuitemcheckbox', { name: /Guidelines/ } ).click();
	await page.keyboard.press( 'Escape' );
	await editor.button( /^Required Paragraph e-mail/ ).click();
	await expect( editor.canvas.getByText( 'An e-mail' ) ).toBeFocused();
} );

test( 'the site editor follows the post without a page load: a page in its template, then a pattern', async ( {
	site,
	editor,
	page,
	admin,
} ) => {
	await site.publishGuidelines( {
		...CHECKED,
		site: { checks: [ { type: 'length', unit: 'words', min: 50 } ] },
	} );
	const pattern = await site.createPost(
		{
			title: 'Sign-off',
			content: paragraph( 'In order to' ),
			status: 'publish',
		},
		'admin',
		'blocks'
	);
	const content = post(
		paragraph( 'Very good' ),
		`<!-- wp:block {"ref":${ pattern.id }} /-->`
	);
	const { id } = await site.createPost( { content }, 'admin', 'pages' );
	await editor.visit(
		'admin',
		`site-editor.php?p=/page/${ id }&canvas=edit`
	);
	await editor.canvas.getByText( 'Very good' ).waitFor();
	await editor.dispatch(
		'core/editor',
		'setRenderingMode',
		'template-locked'
	);
	await editor.canvas
		.getByRole( 'document', { name: 'Block: Content' } )
		.waitFor();

	const { findings } = (
		await admin.post( '/editor-guidelines/v1/check', { post: id } )
	).body;
	await expect
		.poll( () => editor.read( 'editor-guidelines', 'getFindings' ) )
		.toEqual( findings );
	await expect
		.poll( () => editor.underlines() )
		.toEqual( { warning: [ 'In order to' ], suggestion: [ 'Very' ] } );

	await editor.select( 'core/block' );
	await page.getByRole( 'button', { name: 'Edit original' } ).first().click();
	await expect
		.poll( () => editor.underlines() )
		.toEqual( { warning: [ 'In order to' ] } );
	await expect.poll( () => editor.findings() ).toEqual( [ 'In order to' ] );
	await editor.sidebarToggle.click();
	await editor.button( /^Warning Paragraph/ ).click();
	await expect(
		editor.side.getByRole( 'region', {
			name: 'Guidelines for the selected block',
		} )
	).toContainText( 'One idea each.' );
} );

test( 'a finding leads to its words when the template that is shown has no Content block', async ( {
	site,
	editor,
	admin,
} ) => {
	await site.publishGuidelines( CHECKED );
	await admin.post( '/wp/v2/templates', {
		slug: 'page',
		content: paragraph( 'Closed for the winter' ),
	} );
	await editor.open( 'admin', paragraph( 'An e-mail' ), {}, 'pages' );
	await editor.dispatch(
		'core/editor',
		'setRenderingMode',
		'template-locked'
	);
	await editor.canvas.getByText( 'Closed for the winter' ).waitFor();

	await editor.sidebarToggle.click();
	await editor.button( /^Required Paragraph e-mail/ ).click();
	await expect.poll( () => editor.selectedText() ).toBe( 'e-mail' );
	await expect( editor.side ).toContainText( 'Change to “email”' );
} );

test( 'the widgets screen and the Customizer show the guideline, with no warning about the post editor', async ( {
	site,
	editor,
	page,
} ) => {
	await site.reset( 'other-editors' );
	await site.publishGuidelines( CHECKED );
	await site.php(
		`update_option( 'widget_block', array( 9 => array( 'content' => '${ paragraph(
			'A widget'
		) }' ) ) ); update_option( 'sidebars_widgets', array( 'quay' => array( 'block-9' ), 'array_version' => 3 ) );`
	);
	const hasPostEditor = () =>
		page.evaluate( () => !! window.wp.data.select( 'core/editor' ) );

	async function openWidgets() {
		await editor.visit( 'admin', 'widgets.php' );
		await page.getByText( 'A widget', { exact: true } ).click();
		return editor.coreControls();
	}
	async function openCustomizer() {
		await editor.visit(
			'admin',
			'customize.php?autofocus[section]=sidebar-widgets-quay'
		);
		await page.getByText( 'A widget', { exact: true } ).click();
		await page
			.getByRole( 'toolbar', { name: 'Block tools' } )
			.getByRole( 'button', { name: 'Options' } )
			.click();
		await page
			.getByRole( 'menuitem', { name: 'Show more settings' } )
			.click();
		return editor.coreControls();
	}
	const rule = editor.inspector.getByText( 'One idea each.' );
	const ourScript = page.locator( '[id^="editor-guidelines-post-editor"]' );

	await editor.setBare( true );
	const bare = [ await openWidgets(), await openCustomizer() ];
	await editor.setBare( false );

	expect( await openWidgets() ).toBe( bare[ 0 ] );
	await expect( rule ).toBeInViewport();
	expect( await hasPostEditor() ).toBe( false );

	expect( await openCustomizer() ).toBe( bare[ 1 ] );
	await expect( rule ).toBeInViewport();
	await expect( ourScript ).toHaveCount( 0 );
	// Core's block directory loads the post editor here itself, so all that can be asked is that we do without it.
	expect( await editor.read( 'editor-guidelines', 'getSite' ) ).toMatchObject(
		{ hasPost: false }
	);
} );

test( 'the block and the bindings source show public text, and say what is not public', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( {
		site: { guidelines: 'For <b>sailors</b>.', public: true },
		copy: { guidelines: 'Secret.' },
	} );
	const { id } = await editor.open(
		'admin',
		post(
			'<!-- wp:editor-guidelines/guidelines {"className":"is-style-cards"} /-->',
			bound( 'site' ),
			bound( 'copy' )
		)
	);
	const shown = editor.canvas.getByRole( 'document', {
		name: 'Block: Guidelines',
	} );

	await expect( shown ).toHaveText( 'SiteFor <b>sailors</b>.' );
	const paragraphs = editor.canvas.locator( '[data-type="core/paragraph"]' );
	await expect( paragraphs ).toHaveText( [
		'For <b>sailors</b>.',
		'Guideline: Copy (not public)',
	] );
	await expect( paragraphs.first() ).toHaveAttribute(
		'contenteditable',
		'false'
	);
	await shown.click();
	await editor.side.getByRole( 'checkbox', { name: 'Copy' } ).check();
	await expect( shown ).toContainText( '“Copy” is not public' );

	await editor.sidebarToggle.click();
	await editor.button( 'Edit the guideline for Copy' ).click();
	await editor.side.getByRole( 'checkbox', { name: 'Public' } ).check();
	await editor.button( 'Publish now' ).click();
	await expect( shown ).toHaveText( 'CopySecret.' );
	await expect( paragraphs.last() ).toHaveText( 'Secret.' );

	await expect( shown ).toHaveCSS( 'display', 'grid' );
	page.on( 'dialog', ( dialog ) => dialog.accept() );
	await page.goto( `${ site.url }/?p=${ id }&preview=true` );
	await expect(
		page.locator( '.wp-block-editor-guidelines-guidelines' )
	).toHaveCSS( 'display', 'grid' );
} );

test( 'commands, the shortcut and preferences', async ( {
	site,
	editor,
	page,
	browser,
} ) => {
	await site.publishGuidelines( CHECKED );
	const { id } = await editor.open(
		'admin',
		post( paragraph( 'Very good' ), paragraph( 'An e-mail' ) )
	);
	async function command( name ) {
		await editor.dispatch( 'core/commands', 'open' );
		await page
			.getByRole( 'combobox', { name: 'Search commands and settings' } )
			.fill( name );
		await page.getByRole( 'option', { name } ).click();
	}

	await expect( editor.sidebarToggle ).toHaveText( '2' );
	for ( const words of [ 'Very', 'e-mail' ] ) {
		await command( 'Go to the next finding' );
		await expect.poll( () => editor.selectedText() ).toBe( words );
	}
	await page
		.context()
		.grantPermissions( [ 'clipboard-read', 'clipboard-write' ] );
	await command( 'Copy guidelines for AI' );
	expect(
		await page.evaluate( () => window.navigator.clipboard.readText() )
	).toContain( '## Copy' );
	await command( 'Edit this block’s guideline' );
	await expect(
		editor.side.getByRole( 'textbox', { name: 'Guideline', exact: true } )
	).toHaveValue( 'One idea each.' );

	await page.keyboard.press(
		process.platform === 'darwin' ? 'Control+Alt+g' : 'Shift+Alt+g'
	);
	await editor.button( 'Preferences' ).click();
	const sharing = await page.evaluate( () => {
		const { getCategoryShortcuts, getAllShortcutRawKeyCombinations: keys } =
			window.wp.data.select( 'core/keyboard-shortcuts' );
		const all = [
			'main',
			'global',
			'selection',
			'block',
			'block-library',
			'list-view',
		].flatMap( ( category ) => getCategoryShortcuts( category ) );
		return all.filter( ( name ) =>
			keys( name ).includes( keys( 'editor-guidelines/open' )[ 0 ] )
		);
	} );
	expect( sharing ).toEqual( [ 'editor-guidelines/open' ] );

	await page.getByLabel( 'Underline findings' ).uncheck();
	await expect.poll( () => editor.underlines() ).toEqual( {} );
	await page.getByLabel( 'Show in block settings' ).uncheck();
	await expectAccessible( page, '[role="dialog"]' );
	await page.keyboard.press( 'Escape' );
	await expect( editor.button( 'Preferences' ) ).toBeFocused();
	await editor.topBar.getByRole( 'button', { name: 'Settings' } ).click();
	await expect(
		editor.side.getByRole( 'heading', { name: 'Paragraph' } )
	).toBeVisible();
	await expect( editor.inspector ).toBeHidden();

	// Another browser gets them with its first page.
	const other = await browser.newContext();
	await site.logIn( other, 'admin' );
	await expect
		.poll( async () =>
			(
				await other.request.get(
					`${ site.url }/wp-admin/post.php?post=${ id }&action=edit`
				)
			).text()
		)
		.toContain(
			'"editor-guidelines":{"underlines":false,"inspectorPanel":false}'
		);
	await other.close();
} );

test( 'in distraction-free mode, the Options menu has the preferences and the shortcut opens the sidebar', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( CHECKED );
	await editor.open( 'author', paragraph( 'Very good' ) );
	await editor.dispatch( 'core/editor', 'toggleDistractionFree' );
	const options = editor.topBar.getByRole( 'button', { name: 'Options' } );
	await options.press( 'Enter' );
	await page
		.getByRole( 'menuitem', { name: 'Guidelines preferences' } )
		.press( 'Enter' );
	await expect( page.getByLabel( 'Underline findings' ) ).toBeChecked();
	await page.keyboard.press( 'Escape' );
	await expect( options ).toBeFocused();

	await page.keyboard.press(
		process.platform === 'darwin' ? 'Control+Alt+g' : 'Shift+Alt+g'
	);
	await expect( editor.button( 'Preferences' ) ).toBeInViewport();
	await expect(
		editor.notice( 'Distraction free mode deactivated.' )
	).toBeVisible();
} );

test( 'the post editor says at once that a meta box’s change was held back', async ( {
	site,
	editor,
	page,
} ) => {
	await site.reset( 'other-editors' );
	await site.publishGuidelines( CHECKED );
	await editor.open(
		'admin',
		paragraph( 'Good' ),
		{ title: 'Skiff', status: 'publish' },
		'boat'
	);
	const notice = page
		.getByRole( 'region', { name: 'Editor content' } )
		.getByText( /changes to “Skiff” were not published/ );
	async function saveSummary( text ) {
		await page
			.locator( '#hull [name="excerpt"]' )
			.evaluate( ( field, value ) => ( field.value = value ), text );
		const answer = page.waitForResponse(
			( response ) =>
				response
					.request()
					.postData()
					?.includes( 'editor_guidelines_held' )
		);
		await editor.topBar
			.getByRole( 'button', { name: 'Save', exact: true } )
			.click();
		await answer;
	}

	await saveSummary( 'TBC' );
	await expect( notice ).toBeVisible();
	await saveSummary( 'Clinker built' );
	await expect( notice ).toBeHidden();
} );

test( 'the site editor shows the guideline beside WordPress’s own controls, and does without the post editor', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( CHECKED );
	const { id } = await site.createPost(
		{ content: paragraph( 'Good' ) },
		'admin',
		'pages'
	);
	async function open() {
		await editor.visit(
			'admin',
			`site-editor.php?p=/page/${ id }&canvas=edit`
		);
		await editor.canvas.getByText( 'Good', { exact: true } ).click();
		await editor.dispatch(
			'core/interface',
			'enableComplementaryArea',
			'core',
			'edit-post/block'
		);
		return editor.coreControls();
	}

	const controls = await open();
	await expect(
		editor.inspector.getByText( 'One idea each.' )
	).toBeInViewport();
	expect( await page.evaluate( () => !! window.wp.editPost ) ).toBe( false );
	await editor.setBare( true );
	expect( await open() ).toBe( controls );
} );

test( 'a brief that is too long stays with its own page', async ( {
	site,
	editor,
} ) => {
	await site.publishGuidelines( CHECKED );
	const [ one, other ] = [
		await site.createPost( { title: 'One' }, 'admin', 'pages' ),
		await site.createPost( { title: 'Other' }, 'admin', 'pages' ),
	];
	await editor.visit(
		'admin',
		`site-editor.php?p=/page/${ one.id }&canvas=edit`
	);
	await editor.sidebarToggle.click();
	const brief = editor.side.getByRole( 'textbox', { name: /^Audience/ } );
	await brief.fill( 'x'.repeat( 5001 ) );
	await expect( editor.side ).toContainText( 'over 5,000 characters' );

	await editor.page.evaluate(
		( postId ) =>
			window.wp.data
				.select( 'core/block-editor' )
				.getSettings()
				.onNavigateToEntityRecord( { postId, postType: 'page' } ),
		other.id
	);
	await expect( editor.topBar ).toContainText( 'Other' );
	await expect( brief ).toHaveValue( '' );
} );
