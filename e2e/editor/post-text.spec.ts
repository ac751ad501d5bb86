/** The text that a post keeps outside its blocks' markup, or only shows. */
import {
	block,
	bound,
	group,
	heading,
	paragraph,
	post,
} from '../support/blocks';
import { CHECKED } from '../support/checks';
import { API, expect, expectAccessible, test } from '../support/fixtures';

const empty = ( name, attributes ) =>
	`<!-- wp:${ name } ${ JSON.stringify( attributes ) } /-->`;
const binding = ( source, args? ) => ( {
	metadata: { bindings: { content: { source, args } } },
} );
const overridable = ( name ) =>
	block( 'paragraph', '<p>TBC</p>', {
		metadata: {
			name,
			bindings: { __default: { source: 'core/pattern-overrides' } },
		},
	} );
const createPattern = (
	site,
	title,
	content,
	{ status = 'publish', user = 'admin' } = {}
) => site.createPost( { title, content, status }, user, 'blocks' );

test( 'the editor finds what the server does in all that a reader gets, leads to it, and fixes it where it is stored', async ( {
	site,
	editor,
	page,
	author,
} ) => {
	// Core does not draw another user's pattern for an author, but readers get it.
	const inner = await createPattern(
		site,
		'Inner',
		paragraph( 'Very inner' )
	);
	const draft = await createPattern( site, 'Draft', paragraph( 'TBC' ), {
		status: 'draft',
	} );
	const card = await createPattern(
		site,
		'Card',
		post(
			heading( 'Our e-mail' ),
			overridable( 'A' ),
			overridable( 'B' ),
			empty( 'block', { ref: inner.id } )
		),
		{ user: 'author' }
	);
	await site.publishGuidelines( {
		...CHECKED,
		images: { checks: [ { type: 'alt_text', level: 'required' } ] },
		site: {
			guidelines: 'Ours.',
			public: true,
			checks: [ { type: 'heading_order' } ],
		},
	} );
	const image = await site.php(
		"return wp_insert_attachment( array( 'post_title' => 'Logo', 'post_mime_type' => 'image/png', 'post_author' => username_exists( 'author' ) ), 'logo.png' );"
	);
	const write = ( word ) => ( {
		content: post(
			group(
				{ metadata: { blockVisibility: false } },
				paragraph( 'TBC' )
			),
			paragraph(
				'Text<sup data-fn="a1" class="fn"><a href="#a1" id="a1-link">1</a></sup><sup data-fn="b2" class="fn"><a href="#b2" id="b2-link">2</a></sup>'
			),
			empty( 'block', {
				ref: card.id,
				content: {
					A: { content: `First ${ word }` },
					B: { content: `Second ${ word }` },
				},
			} ),
			empty( 'block', { ref: draft.id } ),
			heading( 'After the pattern', 3 ),
			block(
				'verse',
				`<pre class="wp-block-verse">Roses<br>by ${ word }</pre>`
			),
			empty( 'search', {
				label: `Find ${ word }`,
				placeholder: `Your ${ word }`,
				buttonText: `Go ${ word }`,
			} ),
			block(
				'paragraph',
				`<p>Unbound ${ word }</p>`,
				binding( 'core/post-meta', { key: 'none' } )
			),
			bound( 'site' ).replace( 'Own text', 'TBC' ),
			'<!-- wp:footnotes /-->'
		),
		meta: {
			footnotes: JSON.stringify( [
				{ id: 'a1', content: `One ${ word }` },
				{ id: 'b2', content: `Two <em>${ word }</em>` },
			] ),
		},
	} );
	const { content, meta } = write( 'e-mail' );
	const { id } = await editor.open( 'author', content, { meta } );
	await site.php(
		`update_post_meta( ${ id }, '_thumbnail_id', ${ image } );`
	);
	await editor.edit( 'author', id );

	const { findings } = ( await author.post( `${ API }/check`, { post: id } ) )
		.body;
	expect( findings ).toHaveLength( 12 );
	await expect
		.poll( () => editor.read( 'editor-guidelines', 'getFindings' ) )
		.toEqual( findings );
	await editor.canvas.getByText( 'Roses' ).scrollIntoViewIfNeeded();
	await expect
		.poll( () => editor.underlines() )
		.toEqual( { required: Array( 8 ).fill( 'e-mail' ) } );

	await editor.select( 'core/footnotes' );
	await editor.showDetails();
	await editor.inspector
		.getByRole( 'button', { name: /^Required Footnote/ } )
		.last()
		.click();
	await expect( editor.canvas.locator( '#b2' ) ).toBeFocused();
	await editor.select( 'core/block' );
	await editor.canvas.getByText( 'Second e-mail' ).click();
	await expect( editor.inspector.getByRole( 'listitem' ) ).toHaveCount( 1 );

	await editor.sidebarToggle.click();
	await expect( editor.side ).toContainText(
		/In the pattern “Card”.*Edit pattern.*“Inner”.*Ask someone who can edit this pattern/
	);
	await editor.button( /^Show more/ ).click();
	await expectAccessible( page );
	await editor
		.button( /^Required Paragraph/ )
		.first()
		.click();
	await expect( editor.canvas.getByText( 'First e-mail' ) ).toBeFocused();
	await editor
		.button( /^Required Search/ )
		.nth( 1 )
		.click();
	await expect( editor.canvas.getByRole( 'searchbox' ) ).toBeFocused();
	await editor
		.button( /^Required Search/ )
		.last()
		.click();
	await expect( editor.canvas.getByText( 'Go e-mail' ) ).toBeFocused();
	await expect.poll( () => editor.selectedText() ).toBe( 'e-mail' );

	const state = async () => ( {
		content: await editor.content(),
		meta: await editor.read(
			'core/editor',
			'getEditedPostAttribute',
			'meta'
		),
	} );
	const before = await state();
	await editor.fixAll( 9 );
	expect( await state() ).toEqual( write( 'email' ) );
	await editor.topBar.getByRole( 'button', { name: 'Undo' } ).click();
	expect( await state() ).toEqual( before );

	await editor.button( /^Required Featured image/ ).click();
	await expect(
		editor.button( 'Edit or replace the featured image' )
	).toBeFocused();
	await page.keyboard.press( 'Enter' );
	await page.getByRole( 'tab', { name: 'Media Library' } ).click();
	await page.getByLabel( 'Alt Text' ).fill( 'A blue W in a circle' );
	await page.keyboard.press( 'Tab' );
	await expect.poll( () => editor.findings() ).toHaveLength( 11 );

	await page.evaluate( () =>
		window.wp.hooks.addFilter(
			'editorGuidelines.textAttributes',
			'test',
			( paths ) => paths.filter( ( path ) => path !== 'label' )
		)
	);
	await expect.poll( () => editor.findings() ).toHaveLength( 10 );
} );

test( 'a finding leads into its pattern, whose refused save is explained, and whose fixed text counts at once', async ( {
	site,
	editor,
	page,
	admin,
} ) => {
	const pattern = await createPattern(
		site,
		'Sign-off',
		paragraph( 'Send an e-mail' )
	);
	await site.publishGuidelines( CHECKED );
	const { id } = await editor.open(
		'admin',
		empty( 'block', { ref: pattern.id } ),
		{ title: 'Hello' }
	);
	const back = () =>
		editor.topBar.getByRole( 'button', { name: 'Back' } ).click();
	const saveBoth = async () => {
		await editor.topBar
			.getByRole( 'button', { name: /^(Publish|Save)$/ } )
			.click();
		await page
			.getByRole( 'dialog' )
			.getByRole( 'button', { name: 'Save', exact: true } )
			.click();
	};

	await editor.sidebarToggle.click();
	await editor.button( /^Required In the pattern “Sign-off”/ ).click();
	await expect
		.poll( () => editor.read( 'core/block-editor', 'getSelectedBlock' ) )
		.toMatchObject( { name: 'core/block' } );
	await editor.button( 'Edit pattern' ).click();
	await expect.poll( () => editor.selectedText() ).toBe( 'e-mail' );
	await page.keyboard.type( 'TBC ' );
	await back();
	await expect.poll( () => editor.findings() ).toEqual( [ 'TBC' ] );

	await saveBoth();
	const dialog = page.getByRole( 'dialog', {
		name: 'Pattern not saved: “Sign-off”',
	} );
	await expect( dialog ).toContainText( 'TBC' );
	await dialog.getByRole( 'button', { name: 'Review findings' } ).click();
	await editor.button( /^Required Paragraph TBC/ ).click();
	await expect( editor.canvas.getByText( 'Send an TBC' ) ).toBeFocused();
	await expect.poll( () => editor.selectedText() ).toBe( 'TBC' );
	await page.keyboard.type( 'email' );
	await back();
	await expect.poll( () => editor.findings() ).toEqual( [] );

	// With no step before publishing, the two are sent together. The post must not be judged by the pattern's old text.
	await editor.dispatch( 'core/editor', 'disablePublishSidebar' );
	await editor.dispatch( 'core/editor', 'editPost', {
		title: 'Hello again',
	} );
	await page.route( /v2(\/|%2F)blocks(\/|%2F)\d/, ( route ) =>
		setTimeout( () => route.continue(), 300 )
	);
	await saveBoth();
	await expect
		.poll(
			async () =>
				( await admin.get( `/wp/v2/posts/${ id }` ) ).body.status
		)
		.toBe( 'publish' );
} );

test( 'in the site editor, an admin whose pattern is refused saves it anyway', async ( {
	site,
	editor,
	page,
	admin,
} ) => {
	await site.publishGuidelines( CHECKED );
	const { id } = await createPattern(
		site,
		'Sign-off',
		paragraph( 'Goodbye' )
	);
	await editor.visit(
		'admin',
		`site-editor.php?p=/wp_block/${ id }&canvas=edit`
	);
	await editor.canvas.getByText( 'Goodbye' ).fill( 'Goodbye TBC' );
	await editor.topBar
		.getByRole( 'button', { name: 'Save', exact: true } )
		.click();
	await page.getByLabel( 'Reason to publish anyway' ).fill( 'Until Monday' );
	await page.getByRole( 'button', { name: 'Publish anyway' } ).click();
	await expect
		.poll(
			async () =>
				( await admin.get( `/wp/v2/blocks/${ id }` ) ).body.content.raw
		)
		.toContain( 'TBC' );
	await expect.poll( () => editor.isDirty() ).toBe( false );
} );
