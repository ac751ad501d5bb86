import { paragraph } from '../support/blocks';
import { CHECKED } from '../support/checks';
import { API, expect, test } from '../support/fixtures';

const read = async ( user, route ) =>
	( await user.get( `${ API }/audit/${ route }` ) ).body;

async function settled( user ) {
	while ( ( await user.post( `${ API }/audit/run` ) ).body.done === false ) {}
	return read( user, 'summary' );
}

const titles = async ( user, query ) =>
	( await read( user, `posts?orderby=title&order=asc&${ query }` ) ).map(
		( { title } ) => title
	);

test( 'results follow the default category, a tag’s slug, the site’s address and its plugins', async ( {
	site,
	admin,
} ) => {
	const now = Date.now();
	const section = await site.must(
		admin.post( '/wp/v2/categories', { name: `Desk ${ now }` } )
	);
	const tag = await site.must(
		admin.post( '/wp/v2/tags', { name: `Old ${ now }` } )
	);
	await site.publishGuidelines( {
		copy: {
			checks: [
				{
					type: 'post_field',
					field: 'category',
					min: 1,
					name: 'Filed',
				},
				{
					type: 'post_field',
					field: 'internal_links',
					max: 0,
					name: 'Links',
				},
				{
					type: 'terms',
					terms: [ { avoid: 'very' } ],
					only_in: { post_tag: [ `new-${ now }` ] },
				},
			],
		},
	} );
	await site.createPost( {
		content: paragraph(
			'A very <a href="https://moved.test/a">good page</a>'
		),
		categories: [ section.id ],
		tags: [ tag.id ],
	} );
	const broken = async () =>
		( await settled( admin ) ).rules.map( ( { label } ) => label );
	expect( await broken() ).toEqual( [] );

	await admin.post( '/wp/v2/settings', { default_category: section.id } );
	expect.soft( await broken() ).toEqual( [ 'Filed' ] );
	await admin.post( '/wp/v2/settings', { default_category: 1 } );
	expect.soft( await broken() ).toEqual( [] );

	await admin.post( `/wp/v2/tags/${ tag.id }`, { slug: `new-${ now }` } );
	expect.soft( await broken() ).toEqual( [ 'very' ] );

	expect(
		await site.php( `
			$home  = $wpdb->get_var( "SELECT option_value FROM $wpdb->options WHERE option_name = 'home'" );
			$steps = array(
				'tagline'      => fn() => update_option( 'blogdescription', 'Now ${ now }' ),
				'address'      => fn() => update_option( 'home', 'https://moved.test' ),
				'activation'   => fn() => activate_plugin( 'declared-check.php' ),
				'deactivation' => fn() => deactivate_plugins( 'declared-check.php' ),
				'theme'        => fn() => switch_theme( get_stylesheet() ),
			);
			foreach ( $steps as $name => $step ) {
				EditorGuidelines\\Audit\\Indexer::run( INF );
				$step();
				$kept[ $name ] = EditorGuidelines\\Audit\\Summary::progress()['checked'];
			}
			$wpdb->update( $wpdb->options, array( 'option_value' => $home ), array( 'option_name' => 'home' ) );
			return $kept;` )
	).toEqual( {
		tagline: 1,
		address: 0,
		activation: 0,
		deactivation: 0,
		theme: 0,
	} );
} );

test( 'a rule and a level together give the same findings in the list and in the export', async ( {
	site,
	admin,
} ) => {
	await site.publishGuidelines( CHECKED );
	await site.createPost( {
		content: paragraph( 'An e-mail, very very soon' ),
	} );
	const rule = ( await settled( admin ) ).rules.find(
		( { term } ) => term === 'very'
	).id;

	expect( await titles( admin, `rule=${ rule }&level=required` ) ).toEqual(
		[]
	);
	expect(
		await read( admin, `export?rule=${ rule }&level=required` )
	).toEqual( { posts: [], remaining: 0, next: null } );
	const query = `rule=${ rule }&level=suggestion`;
	const listed = await read( admin, `posts?${ query }` );
	expect( listed ).toMatchObject( [
		{ findings: 2, samples: [ { text: 'very' }, { text: 'very' } ] },
	] );
	expect( ( await read( admin, `export?${ query }` ) ).posts ).toEqual(
		listed
	);
} );

test( 'counts leave out posts that a plugin keeps from the manager, and fixes that cannot be made', async ( {
	site,
	admin,
} ) => {
	await site.reset( 'locked-posts' );
	await site.publishGuidelines( CHECKED );
	await site.must(
		admin.post( `${ API }/settings`, { manager_roles: [ 'editor' ] } )
	);
	const pattern = await site.createPost(
		{ content: paragraph( 'In order to go' ), status: 'publish' },
		'admin',
		'blocks'
	);
	await site.createPost( {
		title: 'Open',
		content: `${ paragraph( 'In order to stay' ) }<!-- wp:block {"ref":${
			pattern.id
		}} /-->`,
	} );
	const locked = await site.createPost(
		{ title: 'Locked', content: paragraph( 'In order to hide' ) },
		'admin'
	);
	expect( await settled( admin ) ).toMatchObject( {
		total: 2,
		rules: [ { findings: 3, fixable: 2 } ],
	} );

	const manager = site.as( 'editor' );
	expect( await read( manager, 'summary' ) ).toMatchObject( {
		checked: 1,
		total: 1,
		trend: null,
		rules: [ { findings: 2, posts: 1, fixable: 1 } ],
	} );
	expect(
		( await manager.get( `${ API }/audit/posts` ) ).headers.get(
			'X-WP-Total'
		)
	).toBe( '1' );
	expect( ( await manager.get( `${ API }/audit` ) ).body ).toMatchObject( {
		checked: 1,
		total: 1,
	} );

	await admin.post( `/wp/v2/posts/${ locked.id }`, { title: 'Released' } );
	expect( await read( manager, 'summary' ) ).toMatchObject( { total: 2 } );
} );

test( 'a title is found by how it reads, however its signs are stored', async ( {
	site,
	admin,
} ) => {
	await site.publishGuidelines( CHECKED );
	await site.php( `foreach ( array( 'A: Q &amp; A', 'B: Q & A', 'C: Q &#038; A', "D: It's \\"so\\"", 'E: It’s “so”', 'F: It&#8217;s &quot;so&quot;', 'G: Q and A' ) as $title ) {
		$wpdb->insert( $wpdb->posts, array( 'post_title' => $title, 'post_content' => 'very', 'post_author' => 1 ) );
	}` );
	await settled( admin );
	for ( const [ search, expected ] of [
		[ 'Q & A', 'ABC' ],
		[ 'it’s “so”', 'DEF' ],
		[ 'It\'s "so"', 'DEF' ],
		[ '\'"- ...<>&', '' ],
	] ) {
		const found = await titles(
			admin,
			`search=${ encodeURIComponent( search ) }`
		);
		expect
			.soft( found.map( ( [ letter ] ) => letter ).join( '' ), search )
			.toBe( expected );
	}
} );

test( 'checking all again says so if the database cannot be written to', async ( {
	site,
	admin,
} ) => {
	await site.publishGuidelines( CHECKED );
	await site.createPost( { content: paragraph( 'Very good' ) } );
	await settled( admin );
	expect(
		await site.php(
			`rest_get_server();
			if ( defined( 'SQLITE_DB_DROPIN_VERSION' ) ) {
				$GLOBALS['@pdo']->exec( 'PRAGMA query_only = 1' );
			} else {
				$wpdb->query( 'SET SESSION TRANSACTION READ ONLY' );
			}
			$request = new WP_REST_Request( 'POST', '${ API }/audit/run' );
			$request->set_param( 'rebuild', true );
			$answer = rest_do_request( $request );
			return array( $answer->get_status(), $answer->get_data()['code'] ?? null );`,
			'--user=admin'
		)
	).toEqual( [ 500, 'editor_guidelines_database' ] );
} );

test( 'where a plugin is slow to refuse posts, each request goes on from the last', async ( {
	site,
} ) => {
	await site.php( `for ( $n = 0; $n < 450; $n++ ) {
		$wpdb->insert( $wpdb->posts, array( 'post_title' => $n % 2 ? 'Locked' : 'Open', 'post_author' => 1 ) );
	}` );
	// One batch takes longer than a request may spend.
	const total = ( locked ) =>
		site.php(
			`add_filter( 'map_meta_cap', function ( $caps, $cap, $user, $args ) {
				if ( 'edit_post' !== $cap ) { return $caps; }
				usleep( 1500 );
				return '${ locked }' === get_post( $args[0] )->post_title ? array( 'do_not_allow' ) : $caps;
			}, 10, 4 );
			return EditorGuidelines\\Audit\\Summary::progress()['total'];`,
			'--user=editor'
		);
	const totals = [];
	for ( const locked of [ 'Locked', 'Locked', 'Locked', 'None' ] ) {
		totals.push( await total( locked ) );
	}
	expect( totals ).toEqual( [ 350, 250, 225, 325 ] );
} );

test( 'the tables of the first edition gain their new columns', async ( {
	site,
	admin,
} ) => {
	await site.publishGuidelines( CHECKED );
	await site.createPost( {
		title: 'Rough',
		content: paragraph( 'Very good' ),
	} );
	await site.php( `
		foreach ( array( 'required', 'warning', 'suggestion' ) as $column ) {
			$wpdb->query( "ALTER TABLE {$wpdb->prefix}editor_guidelines_findings DROP COLUMN $column" );
		}
		update_option( 'editor_guidelines_audit', array( 'edition' => 1, 'epoch' => 'old' ) );` );
	const [ { id } ] = ( await settled( admin ) ).rules;
	expect( await titles( admin, `rule=${ id }&level=suggestion` ) ).toEqual( [
		'Rough',
	] );
} );
