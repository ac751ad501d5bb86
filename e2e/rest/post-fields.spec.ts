import { DOCUMENT, expect, test } from '../support/fixtures';

const ASKED = 'The people named were asked for comment';
const CONFIRMED = 'editor_guidelines_confirmed';
const required = ( check ) => ( { level: 'required', ...check } );
const unmet = ( { body } ) =>
	body.data?.findings?.map( ( { message } ) => message );

test( 'the gate holds a post to its fields and confirmations as the save would leave them', async ( {
	site,
	admin,
	author,
} ) => {
	const { id: live } = await site.createPost( {
		content: 'Old.',
		status: 'publish',
	} );
	await site.publishGuidelines( {
		copy: {
			checks: [
				{ type: 'post_field', field: 'category', min: 1 },
				{ type: 'post_field', field: 'slug', max: 12 },
				{ type: 'confirm', message: ASKED },
			].map( required ),
		},
	} );
	const { body: news } = await admin.post( '/wp/v2/categories', {
		name: 'Shipping news',
	} );
	const { id, author: user } = await site.createPost( {
		title: 'A title that is long',
		content: 'New.',
	} );
	const route = `/wp/v2/posts/${ id }`;
	const all = [
		'Choose a category other than the default one.',
		'Use at most 12 characters in the slug. This has 20.',
		ASKED,
	];
	const check = async ( input ) =>
		(
			await author.post( '/editor-guidelines/v1/check', input )
		).body.findings.map( ( { message } ) => message );

	expect( await check( { content: 'New.' } ) ).toEqual( [] );
	expect( await check( { post: id } ) ).toEqual( all );
	expect(
		unmet( await author.post( route, { status: 'publish' } ) )
	).toEqual( all );
	expect(
		await author.post( route, { [ CONFIRMED ]: [ { user: 1 } ] } )
	).toMatchObject( { status: 400 } );

	const { body: published } = await author.post( route, {
		status: 'publish',
		slug: 'short',
		categories: [ news.id ],
		[ CONFIRMED ]: [
			{ statement: ASKED, user: 999, date_gmt: '2001-01-01T00:00:00' },
		],
	} );
	expect( published ).toMatchObject( {
		status: 'publish',
		[ CONFIRMED ]: [ { statement: ASKED, user } ],
	} );
	expect(
		Date.parse( `${ published[ CONFIRMED ][ 0 ].date_gmt }Z` )
	).toBeGreaterThanOrEqual( Date.parse( `${ published.modified_gmt }Z` ) );

	// Another person's saves keep the record, whether or not they send the confirmation.
	for ( const edit of [
		{ content: 'Newer.' },
		{ [ CONFIRMED ]: [ ASKED ] },
	] ) {
		expect( ( await admin.post( route, edit ) ).body[ CONFIRMED ] ).toEqual(
			published[ CONFIRMED ]
		);
	}
	expect(
		unmet(
			await author.post( route, { [ CONFIRMED ]: [], categories: [] } )
		)
	).toEqual( [ all[ 0 ], ASKED ] );
	expect(
		await author.post( `/wp/v2/posts/${ live }`, { content: 'Fixed.' } )
	).toMatchObject( { status: 200 } );
	expect(
		await admin.post( '/wp/v2/pages', {
			title: 'About',
			status: 'publish',
			[ CONFIRMED ]: [ ASKED ],
		} )
	).toMatchObject( { status: 201 } );

	const { body: context } = await author.get(
		'/editor-guidelines/v1/context'
	);
	expect( context.text ).toContain( all[ 0 ] );
	expect( context.text ).toContain( `has to confirm: “${ ASKED }”` );
} );

test( 'a field that no post has, or a blank statement, is refused', async ( {
	admin,
} ) => {
	for ( const [ check, field ] of [
		[ { type: 'post_field', field: 'tags', min: 1 }, 'field' ],
		[ { type: 'post_field', field: 'featured_image', min: 2 }, 'min' ],
		[ { type: 'confirm', message: ' ' }, 'message' ],
	] ) {
		const { status, body } = await admin.post( DOCUMENT, {
			guideline_categories: { copy: { checks: [ check ] } },
		} );
		expect( status ).toBe( 400 );
		expect( body.message ).toContain( `checks.0.${ field }` );
	}
} );

test( 'WP-CLI counts a post’s terms in a plugin’s own taxonomy', async ( {
	site,
} ) => {
	await site.reset( 'newsroom' );
	await site.publishGuidelines( {
		copy: {
			checks: [ { type: 'post_field', field: 'region', min: 1, max: 2 } ],
		},
	} );
	const id = String( ( await site.createPost( { content: 'Calm.' } ) ).id );
	const check = () => site.wp( 'guidelines', 'check', id, '--format=csv' );
	const file = ( ...names ) =>
		site.wp( 'post', 'term', 'set', id, 'region', ...names );

	expect( await check() ).toContain( 'from “Regions”' );
	await file( 'North' );
	expect( await check() ).not.toContain( 'Regions' );
	await file( 'North', 'South', 'West' );
	expect( await check() ).toContain( '2 terms from “Regions”' );
} );
