import { rm, writeFile } from 'node:fs/promises';
import { ROOT } from '../../tools/project.mjs';
import { paragraph } from '../support/blocks';
import { FIX, audit, orders, preview, publish } from '../support/bulk-fix';
import { API, expect, test } from '../support/fixtures';

const rows = ( site ) =>
	site.php(
		`return $wpdb->get_results( "SELECT p.*, m.meta_value AS footnotes FROM $wpdb->posts p LEFT JOIN $wpdb->postmeta m ON m.post_id = p.ID AND m.meta_key = 'footnotes' WHERE post_type IN ( 'post', 'wp_block' ) ORDER BY p.ID" );`
	);

const open = ( site, id, ago = 0 ) =>
	site.php(
		`update_post_meta( ${ id }, '_edit_lock', ( time() - ${ ago } ) . ':1' );`
	);

test.beforeEach( ( { site } ) => publish( site ) );

test( 'only the selected changes of one term are made, and undoing needs no revision', async ( {
	site,
	admin,
} ) => {
	const fields = ( word, last = word ) => ( {
		title: `Café ${ word }`,
		content:
			paragraph( `Utilise an ${ word } \\o/ 🙂. Or an ${ last }.` ) +
			'<!-- wp:html --><script>let a;</script><!-- /wp:html -->',
		footnotes: JSON.stringify( [ { id: 'a', content: `By ${ word }` } ] ),
	} );
	const { footnotes, ...texts } = fields( 'e-mail' );
	const { id } = await site.createPost(
		{ ...texts, status: 'publish', meta: { footnotes } },
		'admin'
	);
	const rule = await audit( site );
	const before = await rows( site );

	const [ post ] = await preview( admin, rule );
	expect( post.changes ).toHaveLength( 4 );
	expect( post.changes[ 2 ] ).toMatchObject( {
		before: 'Or an ',
		text: 'e-mail',
		fixed: 'email',
		after: '.',
	} );
	post.changes.splice( 2, 1 );
	const { body } = await admin.post( FIX, {
		rule,
		posts: orders( [ post ] ),
	} );
	expect( body ).toMatchObject( { mended: [ id ], skipped: [] } );
	const fixed = fields( 'email', 'e-mail' );
	expect( await rows( site ) ).toEqual( [
		{
			...before[ 0 ],
			post_title: fixed.title,
			post_content: fixed.content,
			footnotes: fixed.footnotes,
		},
	] );
	expect(
		await site.php(
			`return $wpdb->query( "DELETE FROM $wpdb->posts WHERE post_parent = ${ id }" );`
		)
	).toBe( 2 );
	expect( ( await admin.get( `${ FIX }/runs` ) ).body ).toMatchObject( [
		{ id: body.run, posts: 1, undone: false },
	] );

	expect(
		( await admin.post( `${ FIX }/runs/${ body.run }/undo` ) ).body
	).toEqual( { restored: [ id ], skipped: [], next: null } );
	expect( await rows( site ) ).toEqual( before );
	expect( ( await admin.get( `${ FIX }/runs` ) ).body ).toMatchObject( [
		{ posts: 0, undone: true },
	] );
} );

test( 'a bulk fix says what it skips, and why', async ( { site, admin } ) => {
	const create = async ( text ) =>
		( await site.createPost( { content: paragraph( text ) } ) ).id;
	const pattern = await site.createPost(
		{ status: 'publish', content: paragraph( 'Our e-mail.' ) },
		'admin',
		'blocks'
	);
	await site.createPost( {
		content: `${ paragraph(
			'She said “no e-mail” twice.'
		) }<!-- wp:block {"ref":${ pattern.id }} /-->`,
	} );
	const [ busy, opened, edited, ignored, closed ] = [
		await create( 'An e-mail.' ),
		await create( 'An e-mail.' ),
		await create( 'An e-mail.' ),
		await create( 'An e-mail.' ),
		await create( 'An e-mail.' ),
	];
	await open( site, busy );
	await open( site, closed, 200 );
	const rule = await audit( site );
	const posts = await preview( admin, rule );
	expect(
		posts.map( ( { changes } ) =>
			changes.map( ( { skipped } ) => skipped ?? 'fix' ).join()
		)
	).toEqual( [ 'quotation,pattern', 'open', 'fix', 'fix', 'fix', 'fix' ] );

	await open( site, opened );
	await admin.post( `/wp/v2/posts/${ edited }`, { title: 'Newer' } );
	await site.php(
		`update_post_meta( ${ ignored }, '_editor_guidelines_ignored', array( 'terms|e-mail' ) );`
	);
	const before = await rows( site );
	expect(
		( await admin.post( FIX, { rule, posts: orders( posts ) } ) ).body
	).toMatchObject( {
		mended: [ closed ],
		skipped: [
			{ id: opened, code: 'editor_guidelines_open' },
			{ id: edited, code: 'editor_guidelines_conflict', title: 'Newer' },
			{ id: ignored, code: 'editor_guidelines_conflict' },
		],
	} );
	expect( ( await rows( site ) ).slice( 0, -1 ) ).toEqual(
		before.slice( 0, -1 )
	);
} );

test( 'undoing leaves and names a post that was edited since, and comes back for one that was open', async ( {
	site,
	admin,
} ) => {
	const ids = [];
	for ( const content of [ 'One e-mail', 'Two e-mail', 'Three e-mail' ] ) {
		ids.push( ( await site.createPost( { content } ) ).id );
	}
	const rule = await audit( site );
	const { run } = (
		await admin.post( FIX, {
			rule,
			posts: orders( await preview( admin, rule ) ),
		} )
	).body;
	await admin.post( `/wp/v2/posts/${ ids[ 0 ] }`, { title: 'Newer' } );
	await open( site, ids[ 1 ] );
	const undo = async () =>
		( await admin.post( `${ FIX }/runs/${ run }/undo` ) ).body;
	expect( await undo() ).toMatchObject( {
		restored: [ ids[ 2 ] ],
		skipped: [
			{ title: 'Newer', code: 'editor_guidelines_conflict' },
			{ code: 'editor_guidelines_open' },
		],
	} );
	await open( site, ids[ 1 ], 200 );
	expect( ( await undo() ).restored ).toEqual( [ ids[ 1 ] ] );
	expect( ( await rows( site ) ).map( ( row ) => row.post_content ) ).toEqual(
		[ 'One email', 'Two e-mail', 'Three e-mail' ]
	);
} );

test( 'a run that dies half way can be sent again, and undone', async ( {
	site,
	admin,
} ) => {
	await site.php(
		`foreach ( range( 1, 30 ) as $n ) { wp_insert_post( array( 'post_title' => "Post $n", 'post_content' => 'An e-mail.' ) ); }`
	);
	const rule = await audit( site );
	const before = await rows( site );
	const all = orders( await preview( admin, rule ) );
	expect( all ).toHaveLength( 30 );
	const { run } = (
		await admin.post( FIX, { rule, posts: all.slice( 0, 20 ) } )
	).body;

	const killer = site.content( 'mu-plugins/killer.php' );
	await writeFile(
		killer,
		`<?php add_action( 'edit_post', fn( $id ) => ${ all[ 22 ].id } === $id && exit );`
	);
	await admin
		.post( FIX, { rule, run, posts: all.slice( 20 ) } )
		.finally( () => rm( killer ) );
	expect( ( await admin.get( `${ FIX }/runs` ) ).body ).toMatchObject( [
		{ posts: 23 },
	] );
	expect(
		( await admin.post( FIX, { rule, run, posts: all.slice( 20 ) } ) ).body
			.mended
	).toHaveLength( 10 );

	const { next } = ( await admin.post( `${ FIX }/runs/${ run }/undo` ) ).body;
	expect(
		( await admin.post( `${ FIX }/runs/${ run }/undo`, { after: next } ) )
			.body.next
	).toBeNull();
	expect( await rows( site ) ).toEqual( before );
} );

test( 'a manager fixes and undoes only the posts that they may edit, and learns nothing of the others', async ( {
	site,
	admin,
	author,
} ) => {
	await admin.post( `${ API }/settings`, { manager_roles: [ 'author' ] } );
	const mine = await site.createPost( { content: 'My e-mail' } );
	const theirs = await site.createPost(
		{ title: 'Secret', content: 'Their e-mail' },
		'author2'
	);
	const rule = await audit( site );
	expect( await preview( author, rule ) ).toMatchObject( [
		{ id: mine.id },
	] );

	const posts = orders( await preview( admin, rule ) ).slice( 1 );
	const refused = {
		id: theirs.id,
		title: '',
		edit_link: null,
		code: 'rest_forbidden',
	};
	expect( ( await author.post( FIX, { rule, posts } ) ).body ).toMatchObject(
		{ run: null, skipped: [ refused ] }
	);
	const { run } = ( await admin.post( FIX, { rule, posts } ) ).body;
	expect(
		( await author.post( `${ FIX }/runs/${ run }/undo` ) ).body
	).toMatchObject( { restored: [], skipped: [ refused ] } );
} );

test( 'bad input is refused before anything changes, and only the last 20 runs are kept', async ( {
	site,
	admin,
} ) => {
	await site.php(
		`foreach ( range( 1, 21 ) as $n ) { wp_insert_post( array( 'post_title' => "Post $n", 'post_content' => 'An e-mail.' ) ); }`
	);
	const rule = await audit( site );
	const all = orders( await preview( admin, rule ) );
	for ( const [ status, body ] of [
		[ 404, { rule: 'gone', posts: [] } ],
		[ 404, { rule, run: '0'.repeat( 16 ), posts: [] } ],
		[ 400, { rule, posts: all } ],
		[ 400, { rule, posts: 'all' } ],
		[ 400, { rule, posts: [ all[ 0 ], { ...all[ 1 ], changes: [] } ] } ],
		[ 400, { rule, posts: [ all[ 0 ], null ] } ],
	] ) {
		expect( ( await admin.post( FIX, body ) ).status ).toBe( status );
	}
	expect( ( await admin.get( `${ FIX }/runs` ) ).body ).toEqual( [] );

	for ( const order of all ) {
		await site.must( admin.post( FIX, { rule, posts: [ order ] } ) );
	}
	expect(
		await site.php(
			`return (int) $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->options WHERE option_name LIKE 'editor_guidelines_mend%'" );`
		)
	).toBe( 40 );

	await admin.post( `${ API }/settings`, { delete_on_uninstall: true } );
	expect(
		await site.php(
			`define( 'WP_UNINSTALL_PLUGIN', true ); require '${ ROOT }/uninstall.php';
			return (int) $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->options WHERE option_name LIKE 'editor_guidelines_mend%'" );`
		)
	).toBe( 0 );
} );
