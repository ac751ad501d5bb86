import { API, DOCUMENT, expect, test } from '../support/fixtures';

const part = ( heading, word ) =>
	`## ${ heading }\n\n${ `${ word } is the subject here. `
		.repeat( 12 )
		.trim() }`;

const GUIDE = {
	site: { guidelines: 'For sailors.' },
	numbers: {
		label: 'Numbers',
		guidelines: `Count with care.\n\n## Dates\n\nWrite 5 March.\n\n## Times\n\nGive the date first, at the café.\n\n## Tides\n\n${ 'Heights are in metres.\n'.repeat(
			300
		) }Name the datum.`,
		checks: [
			{
				type: 'terms',
				terms: [ { avoid: 'whitelist', use: 'allow list' } ],
			},
		],
	},
	reviews: {
		label: 'Reviews',
		guidelines: 'Name the price.',
		post_types: [ 'page' ],
	},
	blocks: {
		'core/heading': { guidelines: 'Keep it short.' },
		'core/list': { guidelines: 'Three items.' },
	},
};

test( 'an agent searches the published sections and terms, and gets the best first', async ( {
	site,
	admin,
	author,
} ) => {
	await site.publishGuidelines( GUIDE );
	await admin.patch( `${ DOCUMENT }/draft`, {
		guideline_categories: { copy: { guidelines: 'Drafted dates.' } },
	} );
	const search = async ( q ) =>
		( await author.get( `${ API }/search?q=${ encodeURIComponent( q ) }` ) )
			.body.sections;

	expect( await search( 'How do I write dates?' ) ).toEqual( [
		{ entry: 'numbers', heading: 'Dates', text: 'Write 5 March.' },
	] );
	expect(
		( await search( 'dates' ) ).map( ( { heading } ) => heading )
	).toEqual( [ 'Dates', 'Times' ] );
	expect( await search( 'CAFE' ) ).toMatchObject( [ { heading: 'Times' } ] );
	expect( await search( 'datum' ) ).toMatchObject( [
		{ text: 'Name the datum.' },
	] );
	expect( await search( 'short' ) ).toMatchObject( [
		{ entry: 'core/heading', heading: 'Heading' },
	] );
	expect( await search( 'zebra (' ) ).toEqual( [] );
	expect(
		(
			await author.get(
				'/wp-abilities/v1/abilities/editor-guidelines/search-guidelines/run?input[q]=whitelist'
			)
		).body.sections
	).toEqual( [
		{
			entry: 'numbers',
			heading: 'whitelist',
			text: 'Use “allow list”, not “whitelist”.',
		},
	] );
	expect( ( await author.get( `${ API }/search?q=+` ) ).status ).toBe( 400 );
	expect( ( await site.as().get( `${ API }/search?q=dates` ) ).status ).toBe(
		401
	);
} );

test( 'under max_chars a long entry gives way by sections, and a short one stays', async ( {
	site,
	author,
} ) => {
	await site.publishGuidelines( {
		site: GUIDE.site,
		copy: {
			guidelines: [
				part( 'One', 'Rope & <line>' ),
				part( 'Two', 'Sail' ),
				part( 'Three', 'Keel' ),
			].join( '\n\n' ),
		},
	} );
	for ( const format of [ 'markdown', 'xml' ] ) {
		const context = async ( max ) =>
			(
				await author.get(
					`${ API }/context?format=${ format }&max_chars=${ max }`
				)
			).body;
		const whole = await context( 9999 );
		const cut = await context( whole.text.length - 1 );
		expect( cut.omitted ).toEqual( [ 'copy#Three' ] );
		expect( cut.text ).toBe(
			whole.text.replace( `\n\n${ part( 'Three', 'Keel' ) }`, '' )
		);
		expect( await context( cut.text.length ) ).toEqual( cut );
		expect( ( await context( cut.text.length - 1 ) ).omitted ).toEqual( [
			'copy#Two',
			'copy#Three',
		] );
	}
} );

test( 'the AI plugin’s review of a block gets its rule, and the custom categories for the post', async ( {
	site,
} ) => {
	await site.publishGuidelines( GUIDE );
	const { id } = await site.createPost( {} );
	const [ anywhere, inPost ] = await site.php( `
		$review = fn() => apply_filters( 'wpai_system_instruction', 'Task.', 'ai/editorial-notes', array( 'block_name' => 'core/heading' ) );
		$first  = $review();
		do_action( 'wp_before_execute_ability', 'ai/editorial-notes', array( 'post_id' => ${ id } ) );
		return array( $first, $review() );` );
	const found = ( prompt ) =>
		prompt.match( /sailors|care|only for: page|price|short|Three/g );
	expect( found( anywhere ) ).toEqual( [
		'care',
		'only for: page',
		'price',
		'sailors',
		'short',
	] );
	expect( found( inPost ) ).toEqual( [ 'care', 'sailors', 'short' ] );
} );
