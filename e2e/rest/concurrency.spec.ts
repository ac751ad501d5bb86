import { API, DOCUMENT, expect, test } from '../support/fixtures';

const times = ( count, action ) =>
	Promise.all( Array.from( { length: count }, ( _, n ) => action( n ) ) );
const rule = ( name, guidelines, more = {} ) => ( {
	guideline_categories: {
		blocks: { [ name ]: guidelines && { guidelines } },
	},
	...more,
} );

test( 'of simultaneous creates, one wins', async ( { site, admin } ) => {
	for ( const round of [ 'on a new site', 'after a delete' ] ) {
		const answers = await times( 12, ( n ) =>
			admin.post( DOCUMENT, rule( 'a/b', `${ n }` ) )
		);
		const winners = answers.filter( ( { status } ) => status === 201 );
		expect( winners, round ).toHaveLength( 1 );
		expect(
			answers.filter(
				( { body } ) => body.code === 'rest_guidelines_exists'
			)
		).toHaveLength( 11 );
		expect( await site.guidelines( 'admin' ) ).toEqual(
			winners[ 0 ].body.guideline_categories
		);
		expect(
			await site.php(
				`return $wpdb->get_col( "SELECT ID FROM $wpdb->posts WHERE post_type = 'editor_guideline'" );`
			)
		).toEqual( [ `${ winners[ 0 ].body.id }` ] );
		await admin.delete(
			`${ DOCUMENT }/${ winners[ 0 ].body.id }?force=true`
		);
	}
} );

test( 'forty simultaneous saves of different entries all survive, each as a version', async ( {
	site,
	admin,
} ) => {
	const { id } = await site.publishGuidelines( {} );
	const answers = await times( 40, ( n ) =>
		admin.patch(
			`${ DOCUMENT }/${ id }`,
			rule( `test/b${ n }`, `Rule ${ n }`, { base_version: 1 } )
		)
	);

	expect( answers.map( ( { status } ) => status ) ).toEqual(
		Array( 40 ).fill( 200 )
	);
	expect( Object.keys( ( await site.guidelines() ).blocks ) ).toHaveLength(
		40
	);
	const { body } = await admin.get(
		`${ DOCUMENT }/${ id }/revisions?per_page=100`
	);
	expect(
		body.map( ( revision ) => [
			revision.version,
			Object.keys( revision.guideline_categories.blocks ).length,
		] )
	).toEqual( Array.from( { length: 41 }, ( _, n ) => [ 41 - n, 40 - n ] ) );
} );

test( 'of simultaneous saves of one entry, one wins and the others get its text', async ( {
	site,
	admin,
} ) => {
	const { id } = await site.publishGuidelines( {} );
	const save = ( body ) => admin.patch( `${ DOCUMENT }/${ id }`, body );
	const answers = await times( 8, ( n ) =>
		save( rule( 'a/b', `Mine ${ n }`, { base_version: 1 } ) )
	);
	const { blocks } = await site.guidelines();

	expect( answers.filter( ( { status } ) => status !== 200 ) ).toMatchObject(
		Array( 7 ).fill( {
			status: 409,
			body: {
				code: 'editor_guidelines_conflict',
				data: { version: 2, conflicts: blocks },
			},
		} )
	);

	// A removal is a change too.
	await save( rule( 'a/b', null ) );
	expect(
		( await save( rule( 'a/b', 'Back.', { base_version: 2 } ) ) ).body.data
			.conflicts
	).toEqual( { 'a/b': null } );
} );

test( 'simultaneous saves of a library document’s different fields all survive', async ( {
	author,
} ) => {
	const { body } = await author.post( `${ API }/library`, {
		title: 'A',
		guideline_type: 'memory',
	} );
	const route = `${ API }/library/${ body.id }`;
	const fields = [ 'title', 'excerpt', 'content' ];
	for ( let round = 1; round <= 5; round++ ) {
		await times( 3, ( n ) =>
			author.patch( route, { [ fields[ n ] ]: `${ round }` } )
		);
		expect( ( await author.get( route ) ).body ).toMatchObject( {
			version: 1 + 3 * round,
			...Object.fromEntries(
				fields.map( ( field ) => [ field, { raw: `${ round }` } ] )
			),
		} );
	}
} );

test( 'a lock left by a request that died does not keep a library document from being saved', async ( {
	site,
	author,
} ) => {
	const { body } = await author.post( `${ API }/library`, {
		title: 'A',
		guideline_type: 'memory',
	} );
	const locks = "option_name LIKE 'editor_guidelines_lock_%'";
	await site.php(
		`EditorGuidelines\\Database\\Lock::hold( 'library:${ body.id }', function () { echo 'null'; exit; } );`
	);
	expect(
		await site.php(
			`return $wpdb->query( "UPDATE $wpdb->options SET option_value = " . ( time() - 61 ) . " WHERE ${ locks }" );`
		)
	).toBe( 1 );

	expect(
		(
			await author.patch( `${ API }/library/${ body.id }`, {
				title: 'B',
			} )
		).body
	).toMatchObject( { version: 2, title: { raw: 'B' } } );
	expect(
		await site.php(
			`return $wpdb->get_col( "SELECT option_name FROM $wpdb->options WHERE ${ locks }" );`
		)
	).toEqual( [] );
} );
