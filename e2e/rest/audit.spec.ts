import { paragraph } from '../support/blocks';
import { CHECKED } from '../support/checks';
import { API, DOCUMENT, expect, test } from '../support/fixtures';

const summaryOf = async ( user ) =>
	( await user.get( `${ API }/audit/summary` ) ).body;

/** Findings, posts and ignored ones, by label. */
const countsOf = async ( user ) =>
	Object.fromEntries(
		( await summaryOf( user ) ).rules.map(
			( { label, findings, posts, ignored } ) => [
				label,
				[ findings, posts, ignored ],
			]
		)
	);

const titles = async ( user, query = '' ) =>
	( await user.get( `${ API }/audit/posts?${ query }` ) ).body.map(
		( { title } ) => title
	);

/** Behind WordPress's back, as a restored table would be. */
const insert = ( site, count, content = 'very' ) =>
	site.php( `for ( $n = 0; $n < ${ count }; $n++ ) {
		$wpdb->insert( $wpdb->posts, array( 'post_title' => "P$n", 'post_content' => '${ content }', 'post_status' => 'publish', 'post_author' => 1 ) );
	}` );

const cron = ( site ) =>
	site.wp( 'cron', 'event', 'run', 'editor_guidelines_audit' );

const dueIn = ( site ) =>
	site.php(
		'return wp_next_scheduled( "editor_guidelines_audit" ) - time();'
	);

test( 'a save, an ignore, the trash and a deletion show in the results at once @smoke', async ( {
	site,
	admin,
	author,
} ) => {
	const forms = {
		type: 'terms',
		forms: true,
		terms: [ { avoid: 'utilize', use: 'use' } ],
	};
	const { version } = await site.publishGuidelines( {
		...CHECKED,
		site: { checks: [ forms ] },
	} );
	const { id } = await site.createPost( {
		content: paragraph(
			'We utilized it, very, very fast. They utilize it. Yes.'
		),
	} );
	const other = await site.createPost( {
		content: paragraph( 'Very good' ),
	} );
	await site.createPost( { content: paragraph( 'Good' ) } );
	expect( await summaryOf( admin ) ).toMatchObject( {
		version,
		checked: 3,
		total: 3,
		clean: 1,
	} );
	expect( await countsOf( admin ) ).toEqual( {
		utilize: [ 2, 1, 0 ],
		very: [ 3, 2, 0 ],
		'Use at most 2 sentences.': [ 1, 1, 0 ],
	} );

	await author.post( `/wp/v2/posts/${ id }`, {
		content: paragraph( 'Very, very fast' ),
		editor_guidelines_ignored: [ 'terms|very' ],
	} );
	expect( await countsOf( admin ) ).toEqual( { very: [ 1, 1, 2 ] } );
	await author.delete( `/wp/v2/posts/${ id }` );
	expect( await countsOf( admin ) ).toEqual( { very: [ 1, 1, 0 ] } );
	await site.wp( 'post', 'delete', String( other.id ), '--force' );
	expect( await summaryOf( admin ) ).toMatchObject( {
		checked: 1,
		total: 1,
		clean: 1,
		rules: [],
	} );
	expect( ( await author.get( `${ API }/audit/summary` ) ).status ).toBe(
		403
	);
} );

test( 'a change of checks is caught up with by WP-Cron or WP-CLI, and one of prose changes nothing', async ( {
	site,
	admin,
} ) => {
	await insert( site, 120 );
	const { id } = await site.publishGuidelines( CHECKED );
	expect( await dueIn( site ) ).toBeLessThanOrEqual( 0 );
	expect( await summaryOf( admin ) ).toMatchObject( {
		checked: 0,
		total: 120,
		rules: [],
	} );
	await cron( site );
	expect( await summaryOf( admin ) ).toMatchObject( {
		checked: 120,
		trend: [ { clean: 0, total: 120 } ],
	} );
	expect( await dueIn( site ) ).toBeGreaterThan( 80_000 );

	await admin.patch( `${ DOCUMENT }/${ id }`, {
		guideline_categories: { copy: { guidelines: 'Other words.' } },
	} );
	expect( await summaryOf( admin ) ).toMatchObject( { checked: 120 } );
	await admin.patch( `${ DOCUMENT }/${ id }`, {
		guideline_categories: {
			copy: { checks: [ { type: 'terms', terms: [ { avoid: 'P7' } ] } ] },
		},
	} );
	expect( await summaryOf( admin ) ).toMatchObject( {
		checked: 0,
		rules: [],
	} );
	expect( await site.wp( 'guidelines', 'audit' ) ).toContain(
		'Posts: 120. Clean: 119.'
	);
	expect( await countsOf( admin ) ).toEqual( { P7: [ 1, 1, 0 ] } );

	// Neither a lost table nor a post that went unannounced is beyond a rebuild.
	await site.php(
		'$wpdb->query( "DROP TABLE {$wpdb->prefix}editor_guidelines_findings" ); $wpdb->delete( $wpdb->posts, array( "post_title" => "P7" ) );'
	);
	expect( await summaryOf( admin ) ).toMatchObject( {
		code: 'editor_guidelines_database',
	} );
	await site.createPost( { title: 'P7' } );
	expect( await site.wp( 'guidelines', 'audit', '--rebuild' ) ).toContain(
		'Posts: 120. Clean: 119.'
	);
} );

test( 'a change to a synced pattern, or to a section, puts only its posts out of date', async ( {
	site,
	admin,
} ) => {
	const section = await site.must(
		admin.post( '/wp/v2/categories', { name: `Sport ${ Date.now() }` } )
	);
	await site.publishGuidelines( {
		copy: {
			checks: [
				{
					type: 'terms',
					terms: [ { avoid: 'very' } ],
					not_in: { category: [ section.slug ] },
				},
			],
		},
	} );
	const placed = ( { id } ) => `<!-- wp:block {"ref":${ id }} /-->`;
	const inner = await site.createPost(
		{ content: paragraph( 'Fine' ), status: 'publish' },
		'admin',
		'blocks'
	);
	const outer = await site.createPost(
		{ content: placed( inner ), status: 'publish' },
		'admin',
		'blocks'
	);
	const { id } = await site.createPost( { content: placed( outer ) } );
	await site.createPost( { content: paragraph( 'Fine' ) } );
	await cron( site );

	await admin.post( `/wp/v2/blocks/${ inner.id }`, {
		content: paragraph( 'Very fine' ),
	} );
	expect( await dueIn( site ) ).toBeLessThanOrEqual( 0 );
	expect( await summaryOf( admin ) ).toMatchObject( {
		checked: 1,
		total: 2,
	} );
	await cron( site );
	expect( await countsOf( admin ) ).toEqual( { very: [ 1, 1, 0 ] } );

	await site.php( `wp_set_post_categories( ${ id }, ${ section.id } );` );
	expect( await summaryOf( admin ) ).toMatchObject( {
		checked: 2,
		clean: 2,
	} );
	await admin.delete( `/wp/v2/categories/${ section.id }?force=true` );
	await cron( site );
	expect( await countsOf( admin ) ).toEqual( { very: [ 1, 1, 0 ] } );
} );

test( 'a post that kills its request holds up no other, and a save during a batch is not overwritten', async ( {
	site,
	admin,
} ) => {
	await insert( site, 5 );
	await site.publishGuidelines( {
		copy: { checks: [ ...CHECKED.copy.checks, { type: 'test/trap' } ] },
	} );
	const audit = ( trap ) =>
		site.cli( [
			'eval',
			`add_filter( 'editor_guidelines_check_types', fn() => array( 'test/trap' => array( 'find' => function ( $check, $block ) {
			if ( in_array( 'P2', $block['texts'], true ) ) { ${ trap } }
			return array();
		} ) ) ); WP_CLI::run_command( array( 'guidelines', 'audit' ) );`,
		] );

	for ( let run = 0; run < 5; run++ ) {
		await audit( 'exit( 9 );' );
		// Spares the next run its wait for the dead one.
		await site.php(
			'$wpdb->query( "UPDATE {$wpdb->prefix}editor_guidelines_posts SET claimed = 0" );'
		);
	}
	expect( await summaryOf( admin ) ).toMatchObject( {
		checked: 5,
		failed: 1,
	} );
	expect( await titles( admin, 'level=failed' ) ).toEqual( [ 'P2' ] );
	expect(
		( await admin.get( `${ API }/audit/export?level=failed` ) ).body.posts
	).toMatchObject( [
		{ error: expect.stringContaining( 'The server stopped' ) },
	] );

	// Another server saves P0 after this one has read it, and before it writes.
	await site.php( 'EditorGuidelines\\Audit\\Tables::renew();' );
	await audit( `global $wpdb; static $once; if ( ! $once ) { $once = true;
		wp_update_post( array( 'ID' => $wpdb->get_var( "SELECT ID FROM $wpdb->posts WHERE post_title = 'P0'" ), 'post_content' => 'fine' ) );
		EditorGuidelines\\Audit\\Changes::settle();
	}` );
	expect( await summaryOf( admin ) ).toMatchObject( {
		checked: 5,
		failed: 0,
		clean: 1,
		rules: [ { findings: 4 } ],
	} );
} );

test( 'three workers at once share the posts, and check each once', async ( {
	site,
	admin,
} ) => {
	test.skip(
		! site.runtime.native,
		'Two Playgrounds cannot share a database.'
	);
	await insert( site, 600 );
	await site.publishGuidelines( {
		copy: { checks: [ ...CHECKED.copy.checks, { type: 'test/count' } ] },
	} );
	await summaryOf( admin );
	const work = () =>
		site.wp(
			'eval',
			`$seen = 0;
		add_filter( 'editor_guidelines_check_types', function () use ( &$seen ) {
			return array( 'test/count' => array( 'find' => function ( $check, $block ) use ( &$seen ) { $seen += $block['name'] ? 1 : 0; usleep( 500 ); return array(); } ) );
		} );
		EditorGuidelines\\Audit\\Indexer::run( INF );
		echo $seen;`
		);
	const shares = await Promise.all( [ work(), work(), work() ] );
	expect( shares.reduce( ( sum, share ) => sum + Number( share ), 0 ) ).toBe(
		600
	);
	expect( await countsOf( admin ) ).toEqual( { very: [ 600, 600, 0 ] } );
} );

test( 'posts are filtered and sorted, and a manager sees only those that they may edit', async ( {
	site,
	admin,
	author,
} ) => {
	await site.publishGuidelines( CHECKED );
	const parent = await site.must(
		admin.post( '/wp/v2/categories', { name: `News ${ Date.now() }` } )
	);
	const child = await site.must(
		admin.post( '/wp/v2/categories', { name: 'Local', parent: parent.id } )
	);
	const own = await site.createPost( {
		title: 'Own',
		content: paragraph( 'So. An e-mail, very very soon' ),
		categories: [ child.id ],
	} );
	await site.createPost(
		{
			title: 'Theirs',
			content: paragraph( 'Very, very secret' ),
			status: 'publish',
		},
		'author2'
	);
	await site.createPost(
		{ title: 'Page', content: paragraph( 'In order to' ) },
		'admin',
		'pages'
	);
	await site.createPost( { title: 'Clean' } );
	const rule = ( await summaryOf( admin ) ).rules.find(
		( { term } ) => term === 'very'
	).id;

	for ( const [ query, expected ] of Object.entries( {
		'': [ 'Own', 'Theirs', 'Page' ],
		'orderby=title&order=asc&per_page=2&page=2': [ 'Theirs' ],
		[ `rule=${ rule }&orderby=title` ]: [ 'Theirs', 'Own' ],
		'level=required': [ 'Own' ],
		'post_type=page': [ 'Page' ],
		'status=publish': [ 'Theirs' ],
		[ `author=${ own.author }` ]: [ 'Own' ],
		[ `category=${ parent.id }` ]: [ 'Own' ],
		'search=heir': [ 'Theirs' ],
		'search=%25': [],
	} ) ) {
		expect.soft( await titles( admin, query ), query ).toEqual( expected );
	}
	expect(
		( await admin.get( `${ API }/audit/posts?level=required` ) ).body
	).toMatchObject( [
		{
			findings: 1,
			samples: [
				{
					excerpt: {
						before: 'An ',
						text: 'e-mail',
						after: ', very very soon',
					},
				},
			],
		},
	] );
	expect(
		( await admin.get( `${ API }/audit/posts?orderby=ID;` ) ).status
	).toBe( 400 );

	await site.must(
		admin.post( `${ API }/settings`, { manager_roles: [ 'author' ] } )
	);
	expect( await summaryOf( author ) ).toMatchObject( {
		checked: 2,
		total: 2,
		clean: 1,
		trend: null,
	} );
	expect( await countsOf( author ) ).toEqual( {
		'e-mail': [ 1, 1, 0 ],
		very: [ 2, 1, 0 ],
	} );
	expect( await titles( author ) ).toEqual( [ 'Own' ] );
	expect(
		( await author.get( `${ API }/audit/filters` ) ).body.author
	).toHaveLength( 1 );
} );
