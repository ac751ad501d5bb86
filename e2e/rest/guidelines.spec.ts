import { API, DOCUMENT, expect, test } from '../support/fixtures';

const EXACT =
	'Use <h2> & "quotes", /caf%C3%A9/, C:\\new\\0 \\\\u0041, 👩‍👩‍👧 and &amp;\r\n\n  [gallery] <!-- wp:x --> <script>\0 ';
const NOTHING = { id: 0, status: 'draft', guideline_categories: {} };
const change = ( categories, more = {} ) => ( {
	guideline_categories: categories,
	...more,
} );

for ( const base of [ DOCUMENT, '/wp/v2/content-guidelines' ] ) {
	test( `the guidelines are created, read, changed and deleted at ${ base }`, async ( {
		admin,
		author,
	} ) => {
		expect( ( await admin.get( base ) ).text ).toBe(
			JSON.stringify( NOTHING )
		);

		const created = await admin.post(
			base,
			change( { copy: { guidelines: EXACT } } )
		);
		const { id } = created.body;
		expect( created.status ).toBe( 201 );
		expect( created.body ).toMatchObject( {
			status: 'draft',
			version: 1,
			author: 1,
			modified_by: 1,
			published_by: null,
		} );
		expect( created.body.guideline_categories ).toEqual( {
			site: { label: 'Site', guidelines: '' },
			copy: { label: 'Copy', guidelines: EXACT },
			images: { label: 'Images', guidelines: '' },
			additional: { label: 'Additional', guidelines: '' },
			blocks: {},
		} );
		expect( Object.keys( created.body._links ) ).toEqual( [
			'self',
			'about',
			'version-history',
		] );
		expect(
			( await admin.get( '/wp/v2/types/editor_guideline' ) ).status
		).toBe( 200 );
		expect( await admin.post( base, {} ) ).toMatchObject( {
			status: 400,
			body: { code: 'rest_guidelines_exists' },
		} );

		// A draft is for admins alone.
		expect( ( await author.get( `${ base }?status=draft` ) ).body ).toEqual(
			NOTHING
		);
		expect( ( await author.get( `${ base }/${ id }` ) ).status ).toBe(
			403
		);
		expect(
			( await admin.get( `${ base }?status=publish` ) ).body
		).toEqual( NOTHING );

		await admin.patch( `${ base }/${ id }`, {
			status: 'publish',
			change_note: EXACT,
		} );
		expect(
			( await author.get( `${ base }/${ id }` ) ).body
		).toMatchObject( {
			version: 2,
			change_note: EXACT,
			published_by: 1,
			guideline_categories: { copy: { guidelines: EXACT } },
		} );
		expect(
			( await admin.get( `${ base }/${ id }/revisions` ) ).body[ 0 ]
				.guideline_categories.copy.guidelines
		).toBe( EXACT );
		expect( ( await admin.options( base ) ).body.schema.title ).toBe(
			'content-guidelines'
		);

		expect(
			( await admin.delete( `${ base }/${ id }` ) ).body.status
		).toBe( 'trash' );
		expect( ( await admin.get( base ) ).body ).toEqual( NOTHING );
		expect( ( await admin.post( base, {} ) ).status ).toBe( 201 );
		expect(
			( await admin.delete( `${ base }/${ id }?force=true` ) ).body
		).toMatchObject( { deleted: true, previous: { id } } );
		for ( const method of [ 'get', 'patch', 'delete' ] ) {
			expect(
				await admin[ method ]( `${ base }/${ id }` )
			).toMatchObject( {
				status: 404,
				body: { code: 'rest_post_invalid_id' },
			} );
		}
	} );
}

test( 'a query returns only the part that it asks for', async ( {
	site,
	author,
} ) => {
	await site.publishGuidelines( {
		copy: { guidelines: 'Plain.' },
		blocks: {
			'core/heading': { guidelines: 'Short.' },
			'core/quote': { guidelines: 'Exact.' },
		},
	} );
	const part = async ( query ) =>
		( await author.get( `${ DOCUMENT }?${ query }` ) ).body
			.guideline_categories;

	expect( await part( 'category=copy' ) ).toEqual( {
		copy: { label: 'Copy', guidelines: 'Plain.' },
	} );
	expect( await part( 'block=core/heading' ) ).toEqual( {
		blocks: { 'core/heading': { guidelines: 'Short.' } },
	} );
	expect( await part( 'block=core/none' ) ).toEqual( {} );
	expect(
		Object.keys(
			( await author.get( `${ DOCUMENT }?_fields=id,status` ) ).body
		)
	).toEqual( [ 'id', 'status' ] );
} );

test( 'a change is merged field by field', async ( { site, admin } ) => {
	const checks = [ { type: 'length', unit: 'sentences', max: 4 } ];
	const { id } = await site.publishGuidelines( {
		reviews: {
			label: 'Reviews',
			guidelines: 'Name the price.',
			post_types: [ 'post' ],
		},
		gone: { guidelines: 'Soon.' },
		blocks: {
			'core/paragraph': { guidelines: 'One idea.', checks },
			'core/quote': { guidelines: 'Exact.' },
			'core/button': {
				guidelines: 'Verb.',
				variants: {
					'style:outline': { guidelines: 'Second.' },
					'style:fill': { guidelines: 'First.' },
				},
			},
		},
	} );
	const { body } = await admin.patch(
		`${ DOCUMENT }/${ id }`,
		change( {
			reviews: { guidelines: '0' },
			gone: null,
			blocks: {
				'core/paragraph': { guidelines: '' },
				'core/quote': { guidelines: '' },
				'core/button': { variants: { 'style:fill': null } },
				'not-installed/block': { guidelines: 'Kept.' },
				'Bad Name': { guidelines: 'Left out.' },
				'core/list\n': { guidelines: 'Left out.' },
			},
		} )
	);

	expect( body.guideline_categories.reviews ).toEqual( {
		label: 'Reviews',
		guidelines: '0',
		post_types: [ 'post' ],
	} );
	expect( body.guideline_categories ).not.toHaveProperty( 'gone' );
	expect( body.guideline_categories.blocks ).toEqual( {
		'core/paragraph': { guidelines: '', checks },
		'core/button': {
			guidelines: 'Verb.',
			variants: { 'style:outline': { guidelines: 'Second.' } },
		},
		'not-installed/block': { guidelines: 'Kept.' },
	} );
	expect( body.warnings ).toEqual( [
		expect.stringContaining( 'Bad Name' ),
		expect.stringContaining( 'core/list' ),
	] );

	// Sending back what was read changes nothing.
	expect(
		( await admin.patch( `${ DOCUMENT }/${ id }`, body ) ).body.version
	).toBe( body.version );
} );

test( 'wrong and oversize input is refused by name, and changes nothing', async ( {
	site,
	admin,
} ) => {
	const many = ( count, key ) =>
		Object.fromEntries(
			Array.from( { length: count }, ( _, n ) => [
				key + n,
				{ guidelines: 'x' },
			] )
		);
	const terms = ( count ) => ( {
		checks: [
			{
				type: 'terms',
				terms: Array.from( { length: count }, ( _, n ) => ( {
					avoid: `t${ n }`,
				} ) ),
			},
		],
	} );
	const { id } = await site.publishGuidelines( {
		copy: { guidelines: '😀'.repeat( 100000 ), label: 'é'.repeat( 200 ) },
	} );

	for ( const [ categories, named ] of [
		[ 'text', 'guideline_categories' ],
		[ null, 'guideline_categories' ],
		[ [ 'a' ], 'guideline_categories' ],
		[ { copy: { guidelines: 5 } }, 'copy.guidelines' ],
		[ many( 197, 'c' ), 'at most 200' ],
		[
			{ blocks: many( 1001, 'a/b' ) },
			'blocks: there can be at most 1,000',
		],
		[
			{ copy: terms( 10001 ), images: terms( 10000 ) },
			'terms: there can be at most 20,000',
		],
	] ) {
		const valid =
			categories?.constructor === Object
				? { site: { guidelines: 'Changed.' }, ...categories }
				: categories;
		const { status, body } = await admin.patch(
			`${ DOCUMENT }/${ id }`,
			change( valid )
		);
		expect( [ status, body.message ] ).toEqual( [
			400,
			expect.stringContaining( named ),
		] );
	}
	expect( ( await admin.get( DOCUMENT ) ).body.version ).toBe( 1 );

	const full = await admin.patch(
		`${ DOCUMENT }/${ id }`,
		change( {
			...many( 46, 'c' ),
			site: terms( 20000 ),
			blocks: many( 1000, 'a/b' ),
		} )
	);
	expect( full.status ).toBe( 200 );
} );

test( 'history is paged, and restoring adds a version', async ( {
	site,
	admin,
} ) => {
	const { id } = await site.publishGuidelines( {
		copy: { guidelines: 'v1' },
	} );
	const route = `${ DOCUMENT }/${ id }`;
	await admin.patch(
		route,
		change( { copy: { guidelines: 'v2' }, site: { guidelines: 'New.' } } )
	);
	await site
		.as( 'admin2' )
		.patch(
			route,
			change( { copy: { guidelines: 'v3' } }, { change_note: 'Third' } )
		);

	const first = await admin.get( `${ route }/revisions?per_page=2` );
	expect( [
		first.headers.get( 'X-WP-Total' ),
		first.headers.get( 'X-WP-TotalPages' ),
	] ).toEqual( [ '3', '2' ] );
	expect( first.body ).toMatchObject( [
		{
			version: 3,
			author_name: 'admin2',
			change_note: 'Third',
			changes: [ 'copy' ],
			previous: first.body[ 1 ].id,
		},
		{ version: 2, author: 1, change_note: '' },
	] );
	const [ oldest ] = (
		await admin.get( `${ route }/revisions?per_page=2&page=2` )
	).body;
	expect( ( await admin.get( `${ route }/revisions?page=2` ) ).status ).toBe(
		400
	);
	expect(
		( await admin.get( `${ route }/revisions/${ oldest.id }` ) ).body
			.guideline_categories.copy.guidelines
	).toBe( 'v1' );
	expect(
		( await admin.post( `${ route }/revisions/${ id }/restore` ) ).status
	).toBe( 404 );

	const restore = `${ route }/revisions/${ oldest.id }/restore`;
	expect(
		( await admin.post( restore, { entries: [ 'copy' ] } ) ).body
	).toMatchObject( {
		version: 4,
		guideline_categories: {
			copy: { guidelines: 'v1' },
			site: { guidelines: 'New.' },
		},
	} );
	expect( ( await admin.post( restore ) ).body ).toMatchObject( {
		version: 5,
		status: 'publish',
		guideline_categories: { site: { guidelines: '' } },
	} );
	expect(
		( await admin.get( `${ route }/revisions` ) ).body.map(
			( { version } ) => version
		)
	).toEqual( [ 5, 4, 3, 2, 1 ] );
} );

for ( const [ reason, content ] of [
	[ 'damaged', '{"format":1,"guideline_cat' ],
	[
		'damaged',
		'{"format":1,"guideline_categories":{"copy":{"guidelines":["x"]}}}',
	],
	[ 'newer', '{"format":2,"rules":[]}' ],
] ) {
	test( `a stored document like ${ content } is reported and never overwritten`, async ( {
		site,
		admin,
		author,
	} ) => {
		const { id } = await site.publishGuidelines( {
			copy: { guidelines: 'Plain.' },
		} );
		const [ revision ] = (
			await admin.get( `${ DOCUMENT }/${ id }/revisions` )
		).body;
		await site.php(
			`$wpdb->update( $wpdb->posts, array( 'post_content_filtered' => '${ content }' ), array( 'ID' => ${ id } ) );`
		);

		for ( const answer of [
			await admin.get( DOCUMENT ),
			await admin.get( `${ API }/audit` ),
			await admin.post( DOCUMENT, {} ),
			await admin.patch(
				`${ DOCUMENT }/${ id }`,
				change( { copy: { guidelines: 'New.' } } )
			),
			await admin.patch(
				`${ DOCUMENT }/draft`,
				change( { copy: { guidelines: 'New.' } } )
			),
			await admin.post(
				`${ DOCUMENT }/${ id }/revisions/${ revision.id }/restore`
			),
		] ) {
			expect( answer ).toMatchObject( {
				status: 409,
				body: {
					code: 'editor_guidelines_unreadable',
					data: { id, reason },
				},
			} );
		}
		expect( ( await author.get( DOCUMENT ) ).body ).toEqual( NOTHING );
		expect(
			await site.php(
				`return $wpdb->get_var( "SELECT post_content_filtered FROM $wpdb->posts WHERE ID = ${ id }" );`
			)
		).toBe( content );
		for ( const command of [ 'check', 'context' ] ) {
			expect( ( await site.cli( [ 'guidelines', command ] ) ).code ).toBe(
				1
			);
		}

		await admin.post( `${ DOCUMENT }/${ id }/revisions/recover` );
		expect( ( await author.get( DOCUMENT ) ).body ).toMatchObject(
			reason === 'newer'
				? NOTHING
				: {
						id,
						version: 2,
						guideline_categories: {
							copy: { guidelines: 'Plain.' },
						},
				  }
		);
		expect(
			await site.php(
				`return array_map( fn( $row ) => EditorGuidelines\\Database\\Seal::open( $row )['post_content'], $wpdb->get_results( "SELECT * FROM $wpdb->posts", ARRAY_A ) );`
			)
		).toContain( content );
	} );
}

test( 'a site remaps who manages, and a plugin adds a category', async ( {
	site,
} ) => {
	await site.reset( 'site-customs' );
	const { status, body } = await site.as( 'editor' ).post( DOCUMENT, {} );
	expect( status ).toBe( 201 );
	expect( body.guideline_categories.legal ).toEqual( {
		label: 'Legal',
		guidelines: '',
	} );
} );

test( 'the wp/v2 route is left to a plugin that has taken it', async ( {
	site,
	admin,
} ) => {
	await site.reset( 'route-squatter' );
	expect( ( await admin.get( '/wp/v2/content-guidelines' ) ).body ).toBe(
		'theirs'
	);
	expect(
		( await admin.post( '/wp/v2/content-guidelines', {} ) ).status
	).toBe( 404 );
	expect( ( await admin.get( DOCUMENT ) ).body ).toEqual( NOTHING );
} );

test( 'a wrong switch saves none of the settings', async ( { admin } ) => {
	const route = `${ API }/settings`;
	expect(
		(
			await admin.post( route, {
				ai_plugin: false,
				delete_on_uninstall: 'yes',
			} )
		).body.data
	).toMatchObject( { status: 400, field: 'delete_on_uninstall' } );
	expect( ( await admin.get( route ) ).body.ai_plugin ).toBe( true );
} );

test( 'wp guidelines set says when its text is not in force', async ( {
	site,
	admin,
} ) => {
	await admin.post( DOCUMENT, { status: 'draft' } );
	expect(
		( await site.cli( [ 'guidelines', 'set', 'copy', 'Plain.' ] ) ).stderr
	).toContain( 'not in force' );
} );

test( 'wp guidelines set says when it makes an entry that may be a slip', async ( {
	site,
} ) => {
	const set = async ( id ) =>
		( await site.cli( [ 'guidelines', 'set', id, 'Plain.' ] ) ).stderr;
	expect( await set( 'heading' ) ).toContain( '“heading” is a new category' );
	expect( await set( 'core/headng' ) ).toContain( 'no block “core/headng”' );
	for ( const known of [ 'heading', 'copy', 'core/heading' ] ) {
		expect( await set( known ) ).not.toContain( `“${ known }”` );
	}
} );
