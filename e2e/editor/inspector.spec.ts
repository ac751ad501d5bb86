import {
	block,
	button,
	buttons,
	group,
	heading,
	image,
	list,
	paragraph,
	post,
	separator,
} from '../support/blocks';
import { CHECKED } from '../support/checks';
import { DOCUMENT, expect, expectAccessible, test } from '../support/fixtures';

const GUIDELINES = {
	copy: { guidelines: 'Plain words.' },
	images: { guidelines: 'Daylight only.' },
	blocks: {
		'core/paragraph': { guidelines: 'One idea each.' },
		'core/heading': {
			guidelines: 'Sentence case.',
			variants: { 'variation:h3': { guidelines: 'Only under an H2.' } },
		},
		'core/image': { guidelines: 'Add alt text.' },
		'core/list': { guidelines: 'Keep items parallel.' },
		'core/button': {
			guidelines: 'Start with a verb.',
			variants: {
				'style:outline': { guidelines: 'Second action.' },
				'style:fill': { guidelines: 'First action.' },
			},
		},
		'core/separator': { guidelines: 'Use sparingly.' },
		'test/late': { guidelines: 'Name the port.' },
	},
};
const BLOCKS = [
	paragraph( 'Text' ),
	heading( 'Two' ),
	heading( 'Three', 3 ),
	image(),
	list( 'Item' ),
	buttons( button( 'Go' ), button( 'Stay', 'outline' ) ),
];
const EXPECTED = [
	[ 'core/paragraph', 0, [ 'One idea each.' ] ],
	[ 'core/heading', 0, [ 'Sentence case.' ] ],
	[ 'core/heading', 1, [ 'Sentence case.', 'Only under an H2.' ] ],
	[ 'core/image', 0, [ 'Add alt text.' ] ],
	[ 'core/list', 0, [ 'Keep items parallel.' ] ],
	[ 'core/list-item', 0, [ 'Keep items parallel.' ] ],
	[ 'core/button', 0, [ 'Start with a verb.', 'First action.' ] ],
	[ 'core/button', 1, [ 'Start with a verb.', 'Second action.' ] ],
];

for ( const [ place, content ] of [
	[ 'a post', post( ...BLOCKS ) ],
	[
		'a content-only group',
		group( { templateLock: 'contentOnly' }, ...BLOCKS ),
	],
	[
		'a pattern',
		group(
			{ metadata: { patternName: 'test/pattern', name: 'Pattern' } },
			...BLOCKS
		),
	],
] ) {
	test( `an author sees each block's guideline in ${ place }, and WordPress's controls as they are without it`, async ( {
		site,
		editor,
	} ) => {
		await site.publishGuidelines( GUIDELINES );
		const { id } = await editor.open( 'author', content );
		const before = await editor.content();

		const controls = [];
		for ( const [ name, index, texts ] of EXPECTED ) {
			await editor.select( name, index );
			const rules = editor.inspector.getByRole( 'paragraph' );
			await expect( rules ).toHaveText( texts );
			await expect( rules.last() ).toBeInViewport();
			controls.push( await editor.coreControls() );
		}
		await expect( editor.inspector.getByRole( 'button' ) ).toHaveCount( 0 );
		expect( [ await editor.content(), await editor.isDirty() ] ).toEqual( [
			before,
			false,
		] );

		await editor.setBare( true );
		await editor.edit( 'author', id );
		for ( const [ name, index ] of EXPECTED ) {
			await editor.select( name, index );
			expect( await editor.coreControls() ).toBe( controls.shift() );
		}
	} );
}

test( 'the rest is counted under the rule, and stays open or closed as the author left it', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( {
		...CHECKED,
		images: GUIDELINES.images,
		blocks: GUIDELINES.blocks,
	} );
	const { id } = await editor.open(
		'author',
		post( paragraph( 'A very good e-mail' ), image() )
	);
	await editor.select( 'core/paragraph' );
	await expect( editor.inspector ).toHaveText(
		'Paragraph guidelineOne idea each.2 findings'
	);
	await expectAccessible( page, '[aria-label="Guidelines for this block"]' );

	const saved = page.waitForResponse(
		( response ) =>
			response.request().postData()?.includes( '"inspectorDetails":true' )
	);
	await editor.showDetails();
	await expect( editor.inspector ).toContainText( 'Use “email”' );
	await expectAccessible( page, '[aria-label="Guidelines for this block"]' );
	await saved;

	await page.evaluate( () => window.localStorage.clear() );
	await editor.edit( 'author', id );
	await editor.select( 'core/image' );
	await expect( editor.inspector ).toContainText( 'Daylight only.' );
	await editor.button( /1 more guideline$/ ).click();
	await expect( editor.inspector.getByRole( 'paragraph' ) ).toHaveText( [
		'Add alt text.',
	] );
} );

test( 'the guideline comes back with the inspector, and moves to a tab if the inspector’s markup changes', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( GUIDELINES );
	await editor.open( 'author', paragraph( 'Text' ) );
	await editor.select( 'core/paragraph' );
	await editor.side.getByRole( 'tab', { name: 'Post' } ).click();
	await expect( editor.inspector ).toBeHidden();
	await editor.side.getByRole( 'tab', { name: 'Block' } ).click();
	await expect( editor.inspector ).toBeInViewport();
	const content = editor.side.getByRole( 'tabpanel', { name: 'Content' } );
	await expect( content ).toBeHidden();

	await page
		.locator( '.block-editor-block-inspector' )
		.evaluate( ( inspector ) => {
			for ( const child of inspector.children ) {
				child.className = '';
			}
			inspector.append( '' );
		} );
	await expect( content ).toContainText( 'One idea each.' );
} );

test( 'with nothing to say, the inspector is as it is without the plugin', async ( {
	site,
	editor,
} ) => {
	await site.publishGuidelines( {
		copy: { guidelines: 'Plain.' },
		blocks: { 'core/separator': { guidelines: 'Not content.' } },
	} );
	const { id } = await editor.open(
		'author',
		post( paragraph( 'Text' ), image(), separator() )
	);
	async function inspect() {
		const seen = [];
		for ( const name of [ 'Paragraph', 'Image', 'Separator' ] ) {
			await editor.select( `core/${ name.toLowerCase() }` );
			await editor.side
				.getByRole( 'heading', { name, exact: true } )
				.waitFor();
			await editor.resolved();
			seen.push( await editor.side.ariaSnapshot() );
		}
		return seen;
	}
	const withPlugin = await inspect();
	await editor.setBare( true );
	await editor.edit( 'author', id );
	expect( await inspect() ).toEqual( withPlugin );
} );

test( 'client and server agree on content blocks, and a late block gets its rule', async ( {
	site,
	editor,
	page,
} ) => {
	await site.reset( 'site-customs' );
	await site.publishGuidelines( GUIDELINES );
	await editor.open( 'author', separator() );
	const server = await site.php(
		'return array_map( array( EditorGuidelines\\Guidelines\\ContentBlocks::class, "is_content" ), WP_Block_Type_Registry::get_instance()->get_all_registered() );'
	);
	const client = await page.evaluate( () =>
		window.wp.blocks
			.getBlockTypes()
			.map( ( { name } ) => [
				name,
				window.wp.data
					.select( 'editor-guidelines' )
					.isContentBlock( name ),
			] )
	);
	expect(
		client.filter(
			( [ name, isContent ] ) =>
				name in server && server[ name ] !== isContent
		)
	).toEqual( [] );
	expect( Object.fromEntries( client ) ).toMatchObject( {
		'core/paragraph': true,
		'core/buttons': true,
		'core/spacer': false,
		'core/separator': true,
	} );

	await page.evaluate( () => {
		const { blocks, data } = window.wp;
		blocks.registerBlockType( 'test/late', {
			apiVersion: 3,
			title: 'Late',
			attributes: { port: { type: 'string', role: 'content' } },
			edit: () => 'Late',
			save: () => null,
		} );
		data.dispatch( 'core/block-editor' ).insertBlock(
			blocks.createBlock( 'test/late' )
		);
	} );
	await expect( editor.inspector ).toContainText( 'Name the port.' );
} );

test( 'the store’s answers are stable', async ( { site, editor, page } ) => {
	await site.publishGuidelines( GUIDELINES );
	await editor.open( 'author', paragraph( 'Text' ) );
	const clientId = await editor.select( 'core/paragraph' );
	await editor.sidebarToggle.click();
	await expect( editor.side ).toContainText( 'Plain words.' );

	const answers = await page.evaluate( ( id ) => {
		const store = window.wp.data.select( 'editor-guidelines' );
		const read = () => [
			store.getAllGuidelines(),
			store.getBlockGuidelines(),
			store.getGuidelinesForBlock( id ),
		];
		const before = read();
		window.wp.data
			.dispatch( 'core/block-editor' )
			.updateBlockAttributes( id, { content: 'Typed' } );
		return {
			stable: read().every(
				( answer, index ) => answer === before[ index ]
			),
			values: before,
			texts: [
				store.getGuideline( 'copy' ),
				store.getGuideline( 'constructor' ),
				store.getBlockGuideline( 'core/list' ),
				store.getBlockGuideline( 'core/quote' ),
			],
		};
	}, clientId );
	expect( answers ).toMatchObject( {
		stable: true,
		texts: [ 'Plain words.', '', 'Keep items parallel.', '' ],
		values: [
			{
				site: '',
				copy: 'Plain words.',
				blocks: { 'core/image': 'Add alt text.' },
			},
			{ 'core/image': 'Add alt text.' },
			[
				{
					id: 'core/paragraph',
					source: 'block',
					label: 'Paragraph',
					guidelines: 'One idea each.',
				},
			],
		],
	} );
} );

test( 'a guideline is shown as text, with lists, bold, code and links', async ( {
	site,
	editor,
	page,
} ) => {
	const guidelines =
		'</script><img src=x onerror=alert(1)> **Bold** `<h2>`\n\n- See https://example.com/a.\n- [x](javascript:alert(1))';
	await site.publishGuidelines( {
		blocks: { 'core/paragraph': { guidelines } },
	} );
	await editor.open( 'author', paragraph( 'Text' ) );
	await editor.select( 'core/paragraph' );

	await expect( editor.inspector.getByRole( 'paragraph' ) ).toHaveText(
		'</script><img src=x onerror=alert(1)> Bold <h2>'
	);
	await expect( editor.inspector.getByRole( 'strong' ) ).toHaveText( 'Bold' );
	await expect( editor.inspector.getByRole( 'listitem' ) ).toHaveCount( 2 );
	await expect( editor.inspector.getByRole( 'link' ) ).toHaveAttribute(
		'href',
		'https://example.com/a'
	);
	await expectAccessible( page, '[aria-label="Guidelines for this block"]' );
} );

test( 'the sidebar shows the selected block first, then everything, with search', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( {
		...GUIDELINES,
		pages: {
			label: 'Pages',
			guidelines: 'Evergreen.',
			post_types: [ 'page' ],
		},
	} );
	await editor.open( 'author', post( ...BLOCKS ) );
	const first = await editor.select( 'core/paragraph' );
	await editor.sidebarToggle.click();
	const selected = editor.side.getByRole( 'region', {
		name: 'Guidelines for the selected block',
	} );
	const all = editor.side.getByRole( 'region', { name: 'All guidelines' } );

	await expect( selected ).toContainText( 'One idea each.' );
	await expect( all ).toContainText( 'Plain words.' );
	await expect( all ).not.toContainText( 'Evergreen.' );
	await expect( editor.button( /edit|add|manage/i ) ).toHaveCount( 0 );
	await expectAccessible( page );

	await all.getByRole( 'searchbox' ).fill( 'BUTTON second' );
	await expect( all.getByRole( 'heading', { level: 3 } ) ).toHaveText( [
		'Button: Outline',
	] );

	await editor.dispatch(
		'core/block-editor',
		'multiSelect',
		first,
		await editor.select( 'core/heading' )
	);
	await expect( selected ).toHaveText(
		'Select a single block to see its guideline.'
	);
	await editor.topBar.getByRole( 'button', { name: 'Settings' } ).click();
	await expect( editor.side ).toContainText( '2 Blocks' );
	await expect( editor.inspector ).toBeHidden();
} );

test( 'a failure of ours is reported, and the block keeps working', async ( {
	site,
	editor,
	page,
	browserErrors,
} ) => {
	await site.publishGuidelines( GUIDELINES );
	await editor.open( 'author', paragraph( 'Text' ) );
	await page.evaluate( () => {
		window.wp.hooks.addFilter(
			'editorGuidelines.isContentBlock',
			'test',
			() => {
				throw new Error( 'Broken filter' );
			}
		);
		window.wp.hooks.addAction(
			'editor.ErrorBoundary.errorLogged',
			'test',
			( error ) => ( window.logged = error.message )
		);
	} );
	await editor.canvas.getByText( 'Text', { exact: true } ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( ' more' );
	await editor.sidebarToggle.click();

	await expect( editor.side ).toContainText(
		'The guidelines could not be shown.'
	);
	await expect
		.poll( () => editor.content() )
		.toBe( block( 'paragraph', '<p>Text more</p>' ) );
	expect( await page.evaluate( () => window.logged ) ).toBe(
		'Broken filter'
	);
	expect(
		browserErrors
			.splice( 0 )
			.filter( ( error ) => ! error.includes( 'Broken filter' ) )
	).toEqual( [] );
} );

test( 'an open editor picks up newly published guidelines', async ( {
	site,
	editor,
	page,
	admin,
} ) => {
	const { id } = await site.publishGuidelines( GUIDELINES );
	await editor.open( 'author', paragraph( 'Text' ) );
	await editor.select( 'core/paragraph' );
	await admin.patch( `${ DOCUMENT }/${ id }`, {
		guideline_categories: {
			blocks: { 'core/paragraph': { guidelines: 'Fresh.' } },
		},
	} );
	await page.evaluate( () => window.wp.heartbeat.connectNow() );
	await expect( editor.inspector ).toContainText( 'Fresh.' );
} );
