import { API, expect, test } from '../support/fixtures';

const LIBRARY = `${ API }/library`;
const BODY = '  # Steps\r\n<script>x</script> <b & C:\\new %C3 😀 [gallery]\n';
const titles = ( { body } ) => body.map( ( { title } ) => title.raw );

test( 'a contributor keeps a private document, exactly, with versions', async ( {
	site,
} ) => {
	const mine = site.as( 'contributor' );
	const created = await mine.post( LIBRARY, {
		title: 'A <b> & b',
		excerpt: 'When <x>',
		content: BODY,
		guideline_type: 'memory',
		categories: [ 'a\\b' ],
	} );
	const route = `${ LIBRARY }/${ created.body.id }`;
	expect( created ).toMatchObject( {
		status: 201,
		body: {
			status: 'private',
			version: 1,
			categories: [ 'a\\b' ],
			title: { raw: 'A <b> & b', rendered: 'A &lt;b&gt; &amp; b' },
			content: { raw: BODY },
		},
	} );

	await mine.patch( route, {
		content: { raw: 'Second' },
		change_note: 'Shorter',
		base_version: 1,
	} );
	expect(
		( await mine.patch( route, { content: 'Blind', base_version: 1 } ) )
			.status
	).toBe( 409 );
	const revisions = ( await mine.get( `${ route }/revisions` ) ).body;
	expect( revisions ).toMatchObject( [
		{ version: 2, change_note: 'Shorter' },
		{ version: 1, content: { raw: BODY } },
	] );
	expect(
		(
			await mine.post(
				`${ route }/revisions/${ revisions[ 1 ].id }/restore`
			)
		).body
	).toMatchObject( { version: 3, content: { raw: BODY } } );

	for ( const [ change, status ] of [
		[ { status: 'publish' }, 403 ],
		[ { guideline_type: 'content' }, 400 ],
		[ { archived: true }, 400 ],
		[ { title: '' }, 400 ],
		[ { content: 5 }, 400 ],
		[ { content: 'x'.repeat( 100001 ) }, 400 ],
		[ { content: '😀'.repeat( 100000 ) }, 200 ],
	] ) {
		expect(
			( await mine.patch( route, change ) ).status,
			Object.keys( change )[ 0 ]
		).toBe( status );
	}
	expect( ( await mine.delete( route ) ).body.status ).toBe( 'trash' );
	expect( ( await mine.get( route ) ).status ).toBe( 404 );
	expect(
		( await mine.delete( `${ route }?force=true` ) ).body.deleted
	).toBe( true );
} );

test( 'the index is filtered, searched and paged, and has no bodies', async ( {
	site,
	admin,
	author,
} ) => {
	const { id } = await site.publishGuidelines( {
		copy: { guidelines: 'needle' },
	} );
	for ( const [ title, type, more ] of [
		[ 'S1', 'skill', { content: 'needle' } ],
		[ 'S2', 'skill', { categories: [ 'seo' ] } ],
		[ 'P1', 'plan', {} ],
		[ 'P2', 'plan', { archived: true } ],
	] ) {
		await admin.post( LIBRARY, {
			title,
			guideline_type: type,
			status: 'publish',
			...more,
		} );
	}
	const list = ( query ) => author.get( `${ LIBRARY }?${ query }` );

	const skills = await list( 'guideline_type=skill&per_page=1&page=2' );
	expect( [ titles( skills ), skills.headers.get( 'X-WP-Total' ) ] ).toEqual(
		[ [ 'S1' ], '2' ]
	);
	expect( skills.text ).not.toContain( 'needle' );
	expect( titles( await list( 'search=needle' ) ) ).toEqual( [ 'S1' ] );
	expect( titles( await list( 'category=seo' ) ) ).toEqual( [ 'S2' ] );
	expect( titles( await list( 'guideline_type=plan' ) ) ).toEqual( [ 'P1' ] );
	expect( titles( await list( 'archived=true' ) ) ).toEqual( [ 'P2' ] );

	// The guidelines document cannot be reached this way.
	expect(
		( await admin.get( `${ LIBRARY }?guideline_type=content` ) ).status
	).toBe( 400 );
	for ( const method of [ 'get', 'patch', 'delete' ] ) {
		expect(
			( await admin[ method ]( `${ LIBRARY }/${ id }` ) ).status
		).toBe( 404 );
	}
} );

test( 'nothing private leaks, and nothing at all to visitors', async ( {
	site,
	admin,
	author,
} ) => {
	const { body: secret } = await author.post( LIBRARY, {
		title: 'Hush',
		content: 'zebra',
		guideline_type: 'plan',
	} );
	const { body: shared } = await author.post( LIBRARY, {
		title: 'Shared',
		content: 'zebra',
		guideline_type: 'skill',
	} );
	await admin.patch( `${ LIBRARY }/${ shared.id }`, {
		content: 'giraffe',
		status: 'publish',
	} );
	const editor = site.as( 'editor' );

	expect( titles( await admin.get( LIBRARY ) ).sort() ).toEqual( [
		'Hush',
		'Shared',
	] );
	expect( titles( await editor.get( LIBRARY ) ) ).toEqual( [ 'Shared' ] );
	expect(
		(
			await author.patch( `${ LIBRARY }/${ shared.id }`, {
				content: 'Mine again',
			} )
		).status
	).toBe( 403 );
	for ( const route of [
		`${ LIBRARY }?search=zebra&_fields=title,content`,
		`${ LIBRARY }?status=private`,
		`${ LIBRARY }/${ secret.id }`,
		`${ LIBRARY }/${ secret.id }/revisions`,
		`${ LIBRARY }/${ shared.id }/revisions`,
		`/wp/v2/posts/${ secret.id }`,
		'/wp/v2/search?search=Hush',
		`/wp-abilities/v1/abilities/editor-guidelines/read-document/run?input[id]=${ secret.id }`,
		'/wp-abilities/v1/abilities/editor-guidelines/list-library/run?input[search]=Hush',
	] ) {
		expect( ( await editor.get( route ) ).text, route ).not.toMatch(
			/Hush|zebra/
		);
	}
	for ( const query of [
		`p=${ shared.id }`,
		's=giraffe&post_type=any',
		'feed=rss2&post_type=editor_guideline',
		'editor_guideline_type=skill',
		'sitemap=posts&sitemap-subtype=editor_guideline',
	] ) {
		expect(
			await ( await fetch( `${ site.url }/?${ query }` ) ).text(),
			query
		).not.toMatch( /Hush|Shared|editor_guideline=/ );
	}
} );

test( 'a plugin’s skill is listed without a row, overridden by an admin, and reset', async ( {
	site,
	admin,
	author,
} ) => {
	await site.reset( 'shipped-skill' );
	const route = `${ LIBRARY }/acme/seo-review`;
	expect(
		( await author.get( `${ LIBRARY }?search=SLUG` ) ).body
	).toMatchObject( [
		{ id: 'acme/seo-review', source: 'plugin', customized: false },
	] );
	expect(
		await site.php(
			'return $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->posts" );'
		)
	).toBe( '0' );
	expect( ( await author.patch( route, { content: 'Mine' } ) ).status ).toBe(
		403
	);

	await admin.patch( route, { content: 'Ours' } );
	expect( ( await author.get( LIBRARY ) ).body ).toMatchObject( [
		{
			id: 'acme/seo-review',
			customized: true,
			title: { raw: 'SEO review' },
		},
	] );
	expect( ( await author.get( route ) ).body.content.raw ).toBe( 'Ours' );
	expect( ( await admin.get( `${ route }/revisions` ) ).body ).toHaveLength(
		1
	);

	await admin.delete( route );
	expect( ( await author.get( route ) ).body.content.raw ).toBe(
		'Check the slug.'
	);
	expect( ( await admin.delete( route ) ).status ).toBe( 400 );
} );

test( 'a search takes its words as they are', async ( { author } ) => {
	const documents = {
		Flags: 'Run it with --dry-run or -v.',
		Code: 'Use <h2> & C:\\new at 100% in snake_case, "quoted", c++ 0',
		Food: 'The CAFÉ by the harbour 😀',
	};
	for ( const [ title, content ] of Object.entries( documents ) ) {
		await author.post( LIBRARY, {
			title,
			content,
			guideline_type: 'memory',
		} );
	}
	for ( const [ found, searches ] of [
		[ [ 'Flags' ], [ '--dry-run', '-v', 'flags RUN' ] ],
		[ [ 'Code' ], [ '<h2>', '&', 'C:\\new', '%', '_', '"', 'c++', '0' ] ],
		[ [ 'Food' ], [ 'café', 'cafe, harbour', '😀', '"the harbour"' ] ],
		[ [], [ '"harbour the"', 'excerpt', 'u003C', 'flags harbour' ] ],
	] ) {
		for ( const search of searches ) {
			expect(
				titles(
					await author.get(
						`${ LIBRARY }?search=${ encodeURIComponent( search ) }`
					)
				),
				search
			).toEqual( found );
		}
	}
} );
