import { cp } from 'node:fs/promises';
import path from 'node:path';
import { API, DOCUMENT, expect, test } from '../support/fixtures';
import { withSite } from '../support/test-site';

test( 'deleting a user deletes neither the guidelines nor the library, nor their history', async ( {
	site,
	admin,
} ) => {
	await site.wp(
		'user',
		'create',
		'leaver',
		'leaver@example.com',
		'--role=administrator'
	);
	await site.wp( 'guidelines', 'set', 'copy', 'Stays.', '--user=leaver' );
	const id = await site.php(
		"return EditorGuidelines\\Library\\Librarian::save( null, array( 'title' => 'Stays', 'guideline_type' => 'skill' ) )->id();",
		'--user=leaver'
	);
	await site.wp( 'user', 'delete', 'leaver', '--yes' );

	const { body } = await admin.get( DOCUMENT );
	expect(
		( await admin.get( `${ DOCUMENT }/${ body.id }/revisions` ) ).body
	).toMatchObject( [
		{ guideline_categories: { copy: { guidelines: 'Stays.' } } },
	] );
	expect(
		( await admin.get( `${ API }/library/${ id }/revisions` ) ).body
	).toMatchObject( [ { title: { raw: 'Stays' } } ] );
} );

test( 'a deleted user’s documents go to the heir', async ( {
	site,
	admin,
} ) => {
	await site.wp(
		'user',
		'create',
		'giver',
		'giver@example.com',
		'--role=author'
	);
	const id = await site.php(
		"return EditorGuidelines\\Library\\Librarian::save( null, array( 'title' => 'Mine', 'guideline_type' => 'skill' ) )->id();",
		'--user=giver'
	);
	await site.wp( 'user', 'delete', 'giver', '--reassign=1' );
	expect(
		( await admin.get( `${ API }/library/${ id }` ) ).body.author
	).toBe( 1 );
} );

/** Straight into the tables, as an update of the plugin finds them. */
const load = ( site, format, more = '' ) =>
	site.php( `
		$rows = json_decode( file_get_contents( '${ path.resolve(
			`e2e/fixtures/databases/format-${ format }.json`
		) }' ), true );
		foreach ( array( 'posts', 'postmeta', 'options' ) as $table ) {
			array_map( fn( $row ) => $wpdb->insert( $wpdb->$table, $row ), $rows[ $table ] );
		}
		foreach ( $rows['types'] as $id => $slug ) {
			wp_set_object_terms( $id, $slug, 'editor_guideline_type' );
		}
		${ more }` );

// Never change these fixtures: they are what sites have stored. A new format gets a fixture beside them.
for ( const format of [ 1, 2 ] ) {
	test( `a database of format ${ format } opens whole @smoke`, async ( {
		site,
		admin,
	} ) => {
		await site.reset( 'shipped-skill' );
		await load( site, format );
		const get = async ( route ) => ( await admin.get( route ) ).body;

		const document = await get( DOCUMENT );
		expect( document ).toMatchObject( {
			status: 'publish',
			version: 2,
			change_note: 'Second',
			author: 1,
		} );
		expect( document.guideline_categories ).toMatchObject( {
			site: { guidelines: 'Use <h2> & “café” 😀', public: true },
			reviews: { label: 'Reviews', post_types: [ 'post' ] },
			blocks: {
				'core/button': {
					variants: { 'style:outline': { guidelines: 'Second.' } },
				},
			},
		} );
		expect(
			( await get( `${ DOCUMENT }/draft` ) ).guideline_categories.images
				.guidelines
		).toBe( 'Drafted.' );
		expect(
			await get( `${ DOCUMENT }/${ document.id }/revisions` )
		).toMatchObject( [
			{ version: 2, changes: [ 'site' ] },
			{ version: 1 },
		] );
		expect(
			await get(
				`${ API }/library?archived=true&_fields=content,categories,version`
			)
		).toMatchObject( [
			{
				content: { raw: '<b>Plan</b>' },
				categories: [ 'spring' ],
				version: 1,
			},
		] );
		expect(
			( await get( `${ API }/library/acme/seo-review` ) ).content.raw
		).toBe( 'Ours.' );
		expect( await get( `${ API }/library/7/revisions` ) ).toMatchObject( [
			{ title: { raw: 'Spring' }, content: { raw: '<b>Plan</b>' } },
		] );
		expect(
			await get( `${ API }/library?search=ours&status=publish` )
		).toMatchObject( [ { id: 'acme/seo-review', status: 'publish' } ] );
		expect( ( await get( `${ API }/settings` ) ).ai_plugin ).toBe( false );

		const [ post ] = await get( '/wp/v2/posts?context=edit' );
		expect( post ).toMatchObject( {
			editor_guidelines_brief: 'For beginners.',
			editor_guidelines_overrides: [ { reason: 'A quotation' } ],
		} );
		expect(
			( await admin.post( `${ API }/check`, { post: post.id } ) ).body
				.findings
		).toMatchObject( [ { text: 'e-mail' } ] );
		expect(
			( await admin.post( `${ DOCUMENT }/draft/publish` ) ).body.version
		).toBe( 3 );
	} );
}

test( 'format 2’s check types, ignores, confirmations and bulk fixes open whole', async ( {
	site,
	admin,
} ) => {
	await load( site, '2-fixes' );
	const get = async ( route ) => ( await admin.get( route ) ).body;

	const { guideline_categories: stored } = await site.php(
		'return json_decode( $wpdb->get_var( "SELECT post_content_filtered FROM $wpdb->posts WHERE ID = 4" ) );'
	);
	expect( stored.copy.checks ).toHaveLength( 12 );
	expect( await site.guidelines() ).toMatchObject( stored );
	expect( await get( '/wp/v2/posts/6?context=edit' ) ).toMatchObject( {
		editor_guidelines_confirmed: [
			{ statement: 'The people named were asked for comment', user: 1 },
		],
	} );
	// One “very” of two is ignored by its place, and “5 pc” wherever it is.
	expect(
		( await admin.post( `${ API }/check`, { post: 6 } ) ).body.findings
	).toMatchObject( [ { text: 'very', path: [ 0 ] } ] );

	const runs = await get( `${ API }/mend/runs` );
	expect( runs ).toMatchObject( [
		{ label: 'e-mail', posts: 1, undone: false },
		{ label: 'utilise', posts: 1, undone: true },
	] );
	for ( const { id } of runs ) {
		await site.must( admin.post( `${ API }/mend/runs/${ id }/undo` ) );
	}
	expect( await get( '/wp/v2/posts/7?context=edit' ) ).toMatchObject( {
		title: { raw: 'Café e-mail' },
		content: { raw: expect.stringContaining( 'an e-mail 🙂 \\o/.' ) },
		meta: { footnotes: '[{"id":"a","content":"By e-mail"}]' },
	} );
	expect(
		( await get( '/wp/v2/posts/9?context=edit' ) ).content.raw
	).toContain( 'They utilise it.' );
} );

test( 'a stored draft keeps its authors, and one without any is no one’s own', async ( {
	site,
	admin,
} ) => {
	const draft = async () =>
		( await admin.get( `${ DOCUMENT }/draft?merge=1` ) ).body;
	await load( site, '2-draft-authors' );
	expect( await draft() ).toMatchObject( {
		changes: [ 'copy', 'site' ],
		own: [ 'copy' ],
		guideline_categories: {
			copy: {
				guidelines: 'Plain words. Short ones.',
				checks: [ { rule: 'percent' } ],
			},
		},
	} );

	await site.reset();
	await load( site, 2 );
	await admin.patch( `${ DOCUMENT }/draft`, {
		guideline_categories: { images: { public: true } },
	} );
	expect( await draft() ).toMatchObject( {
		own: [],
		guideline_categories: { images: { guidelines: 'Drafted.' } },
	} );
} );

const SCRIPT = '<!-- wp:html --><script>zebra()</script><!-- /wp:html -->';
const SECRETS =
	/zebra|Spring|Plan<|SEO review|seo-review|Before publishing|Plain words/;
const showing = ( ids ) =>
	ids
		.map(
			( id ) =>
				`<!-- wp:navigation {"ref":${ id }} /-->[by_id id=${ id }]`
		)
		.join( '' );
const visit = async ( site, id ) =>
	( await fetch( `${ site.url }/?p=${ id }` ) ).text();
const RELEASED = `
	$wpdb->query( "UPDATE $wpdb->posts SET post_content = '${ SCRIPT }', post_author = " . username_exists( 'author2' ) . ' WHERE ID IN ( 9, 10 )' );
	$wpdb->update( $wpdb->posts, array( 'post_content' => '${ showing( [
		4, 5, 6, 7, 8, 9, 10, 11,
	] ) }' ), array( 'ID' => 11 ) );`;

test( 'nothing that is saved can be shown by its ID, even without the plugin, and its author is not listed', async ( {
	site,
	admin,
} ) => {
	await site.reset( 'by-id' );
	await site.publishGuidelines( { copy: { guidelines: 'Plain words.' } } );
	const { body } = await site.as( 'author2' ).post( `${ API }/library`, {
		title: 'Spring',
		excerpt: 'Before publishing',
		content: SCRIPT,
		guideline_type: 'skill',
	} );
	await admin.patch( `${ API }/library/${ body.id }`, { status: 'publish' } );
	await site.wp(
		'post',
		'update',
		`${ body.id }`,
		'--post_title=SEO review',
		'--post_status=publish'
	);
	const ids = await site.php(
		'return $wpdb->get_col( "SELECT ID FROM $wpdb->posts" );'
	);
	const { id } = await site.createPost(
		{ content: showing( ids ), status: 'publish' },
		'admin'
	);

	for ( const cookie of [ 'bare=0', 'bare=1' ] ) {
		const page = await (
			await fetch( `${ site.url }/?p=${ id }`, { headers: { cookie } } )
		).text();
		expect( page.match( /class="by-id"/g ) ).toHaveLength( 5 );
		expect( page ).not.toMatch( SECRETS );
	}
	expect( ( await site.as().get( '/wp/v2/users' ) ).text ).not.toContain(
		'author2'
	);
	expect(
		( await admin.get( `${ API }/library/${ body.id }` ) ).body
	).toMatchObject( {
		status: 'publish',
		title: { raw: 'SEO review' },
		content: { raw: SCRIPT },
	} );
} );

test( 'what release 1.0 stored is safe from a visitor’s first request, and simultaneous requests seal it once', async ( {
	site,
	admin,
} ) => {
	await site.reset( 'by-id' );
	await load( site, 1, RELEASED );
	const page = await visit( site, 11 );
	expect( page ).toContain( 'class="by-id"' );
	expect( page ).not.toMatch( SECRETS );

	const [ saved, ...lists ] = await Promise.all( [
		admin.patch( `${ API }/library/7`, { content: 'Newer' } ),
		...Array.from( { length: 8 }, () => site.as().get( '/wp/v2/users' ) ),
	] );
	expect( saved.status ).toBe( 200 );
	expect( lists.map( ( { body } ) => body.map( ( { id } ) => id ) ) ).toEqual(
		Array( 8 ).fill( [ 1 ] )
	);
	expect( await visit( site, 11 ) ).not.toMatch( SECRETS );
	expect( ( await admin.get( `${ API }/library/7` ) ).body.content.raw ).toBe(
		'Newer'
	);
	expect(
		( await admin.get( `${ API }/library/9/revisions` ) ).body
	).toMatchObject( [ { content: { raw: SCRIPT } } ] );
} );

test( 'once a site is migrated no query is changed, and rows that are restored later are still sealed', async ( {
	site,
	admin,
} ) => {
	const isChanged = () =>
		site.php(
			"wp_cache_flush(); get_post( 11 ); return str_contains( $wpdb->last_query, 'editor_guideline' );"
		);
	await load( site, 1 );
	expect( await isChanged() ).toBe( true );
	expect( await isChanged() ).toBe( false );

	await site.reset();
	await load(
		site,
		1,
		"add_option( 'editor_guidelines_migrated', 1, '', true );"
	);
	expect( ( await admin.get( `${ API }/library/7` ) ).body.content.raw ).toBe(
		'<b>Plan</b>'
	);
	expect( ( await admin.get( DOCUMENT ) ).body.version ).toBe( 2 );
} );

test( 'what release 1.0 left in a persistent cache is safe too, and an audit does not empty it', () =>
	withSite(
		'cached',
		{
			before: ( site ) =>
				cp(
					'e2e/support/object-cache.php',
					site.content( 'object-cache.php' )
				),
		},
		async ( site ) => {
			await site.reset( 'by-id' );
			await load(
				site,
				1,
				`${ RELEASED }
			wp_cache_flush();
			$posts = $wpdb->get_results( "SELECT * FROM $wpdb->posts" );
			update_post_cache( $posts );`
			);
			const page = await visit( site, 11 );
			expect( page ).toContain( 'class="by-id"' );
			expect( page ).not.toMatch( SECRETS );

			expect(
				( await site.as( 'admin' ).get( `${ API }/audit` ) ).body
					.checked
			).toBe( 1 );
			await site.cli( [ 'guidelines', 'check' ] );
			expect(
				await site.php( "return wp_cache_get( 11, 'posts' )->ID;" )
			).toBe( 11 );
		}
	) );

test( 'a change that History cannot take is still saved whole and announced, and its writer is told', async ( {
	site,
	admin,
} ) => {
	await site.reset( 'no-revisions' );
	const told = {
		status: 500,
		body: { message: expect.stringContaining( 'The change was saved' ) },
	};

	expect(
		await admin.post( DOCUMENT, {
			status: 'publish',
			guideline_categories: { copy: { guidelines: 'Plain.' } },
		} )
	).toMatchObject( told );
	expect( ( await site.guidelines() ).copy.guidelines ).toBe( 'Plain.' );
	expect(
		await site.php( "return get_option( 'e2e_editor_guidelines_saved' );" )
	).toBe( '1' );

	const memory = { guideline_type: 'memory', categories: [ 'Tides' ] };
	expect(
		await admin.post( `${ API }/library`, { title: 'A', ...memory } )
	).toMatchObject( told );
	expect( ( await admin.get( `${ API }/library` ) ).body ).toMatchObject( [
		memory,
	] );
} );
