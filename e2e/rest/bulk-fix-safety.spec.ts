import { paragraph } from '../support/blocks';
import {
	FIX,
	audit,
	changeCopy,
	orders,
	preview,
	publish,
} from '../support/bulk-fix';
import { API, expect, test } from '../support/fixtures';

const WRITE = 'UPDATE \\S*posts SET';
const NOTES = ( content ) => JSON.stringify( [ { id: 'a', content } ] );

const read = async ( site, id ) =>
	site.must( site.as( 'admin' ).get( `/wp/v2/posts/${ id }?context=edit` ) );

async function prepare( site, word = 'e-mail' ) {
	const rule = await audit( site, word );
	return { rule, posts: orders( await preview( site.as( 'admin' ), rule ) ) };
}

test.beforeEach( async ( { site } ) => {
	await site.reset( 'interrupt' );
	await publish( site );
} );

test( 'a scheduled post is still scheduled after a bulk fix, its undo and --fix', async ( {
	site,
	admin,
} ) => {
	const { id } = await site.createPost( {
		content: 'An e-mail',
		status: 'future',
		date_gmt: '2099-01-01T00:00:00',
	} );
	const expectScheduled = async ( text ) =>
		expect(
			await site.php(
				`return array( get_post( ${ id } )->post_content, wp_next_scheduled( 'publish_future_post', array( ${ id } ) ) );`
			)
		).toEqual( [ text, Date.UTC( 2099, 0 ) / 1000 ] );

	const { run } = ( await admin.post( FIX, await prepare( site ) ) ).body;
	await expectScheduled( 'An email' );
	await admin.post( `${ FIX }/runs/${ run }/undo` );
	await expectScheduled( 'An e-mail' );
	await site.wp( 'guidelines', 'check', '--fix' );
	await expectScheduled( 'An email' );
} );

test( 'an update schedules the posts that a fix has stranded, but not one that missed its date for another reason', async ( {
	site,
} ) => {
	const ids = await site.php( `
		$add = function ( $day, $fields ) use ( $wpdb ) {
			$empty = array_fill_keys( array( 'post_title', 'post_content', 'post_excerpt', 'to_ping', 'pinged', 'post_content_filtered' ), '' );
			$wpdb->insert( $wpdb->posts, $fields + array( 'post_date' => "$day 00:00:00", 'post_date_gmt' => "$day 00:00:00" ) + $empty );
			return $wpdb->insert_id;
		};
		$ids = array();
		// Each was last saved on the 20th, and has a revision from that save or from a fix on the 21st.
		foreach ( array( array( '2099-01-01', 20 ), array( '2026-12-22', 21 ), array( '2026-12-22', 20 ) ) as list( $day, $revised ) ) {
			$ids[] = $id = $add( $day, array( 'post_status' => 'future', 'post_modified_gmt' => '2026-12-20 00:00:00' ) );
			$add( "2026-12-$revised", array( 'post_type' => 'revision', 'post_parent' => $id, 'post_name' => "$id-revision-v1" ) );
			wp_clear_scheduled_hook( 'publish_future_post', array( $id ) );
		}
		delete_option( 'editor_guidelines_rescheduled' );
		return $ids;` );
	expect(
		await site.php(
			`return array_map( fn( $id ) => wp_next_scheduled( 'publish_future_post', array( $id ) ), array( ${ ids } ) );`
		)
	).toEqual( [
		Date.UTC( 2099, 0 ) / 1000,
		Date.UTC( 2026, 11, 22 ) / 1000,
		false,
	] );
} );

for ( const [ what, before, body ] of [
	[ 'capitals', WRITE, { content: 'AN e-mail' } ],
	[
		'footnotes',
		'UPDATE \\S*postmeta SET',
		{ meta: { footnotes: NOTES( 'Newer' ) } },
	],
] ) {
	test( `a save of ${ what } just before the write is kept, and the post is called skipped`, async ( {
		site,
		admin,
	} ) => {
		const fields = {
			content: 'An e-mail',
			meta: { footnotes: NOTES( 'By e-mail' ) },
		};
		const { id } = await site.createPost( fields );
		const answer = await admin.post( FIX, {
			...( await prepare( site ) ),
			interrupt: {
				before,
				nth: 0,
				user: 'author',
				route: `/wp/v2/posts/${ id }`,
				body,
			},
		} );
		expect( answer.body ).toMatchObject( {
			mended: [],
			skipped: [ { id, code: 'editor_guidelines_conflict' } ],
		} );
		const { content, meta } = await read( site, id );
		expect( { content: content.raw, meta } ).toMatchObject( {
			...fields,
			...body,
		} );
		expect( ( await admin.get( `${ FIX }/runs` ) ).body ).toEqual( [] );
	} );
}

test( 'a fix that would break a required check is left, by the preview, the run and --fix', async ( {
	site,
	admin,
} ) => {
	const terms = [
		{ avoid: 'e-mail', use: 'email' },
		{ avoid: 'cost', use: 'price' },
	];
	await changeCopy( site, { checks: [ { type: 'terms', terms } ] } );
	const { id } = await site.createPost( {
		status: 'publish',
		content: paragraph( 'The cost of an e-mail.' ),
	} );
	const early = await prepare( site, 'cost' );
	await changeCopy( site, {
		checks: [
			{ type: 'terms', terms },
			{ type: 'terms', level: 'required', terms: [ { avoid: 'price' } ] },
		],
	} );

	expect( ( await admin.post( FIX, early ) ).body.skipped ).toMatchObject( [
		{ id, code: 'editor_guidelines_unmet' },
	] );
	expect( await preview( admin, early.rule ) ).toMatchObject( [
		{ changes: [ { skipped: 'required' } ] },
	] );
	expect(
		await site.cli( [ 'guidelines', 'check', '--fix' ] )
	).toMatchObject( {
		stdout: expect.stringContaining( 'Fixed: 1.' ),
		stderr: expect.stringContaining(
			'would break a required guideline: 1.'
		),
	} );
	expect( ( await read( site, id ) ).content.raw ).toBe(
		paragraph( 'The cost of an email.' )
	);
} );

test( 'a first batch that is sent again is the same run, until that is undone', async ( {
	site,
	admin,
} ) => {
	const { id } = await site.createPost( { content: 'An e-mail' } );
	const batch = await prepare( site );
	const first = ( await admin.post( FIX, { ...batch, remaining: 5 } ) ).body;
	expect( ( await admin.get( `${ FIX }/runs` ) ).body ).toMatchObject( [
		{ finished: false },
	] );
	expect( ( await admin.post( FIX, batch ) ).body ).toEqual( {
		run: first.run,
		mended: [ id ],
		skipped: [],
	} );
	expect( ( await admin.get( `${ FIX }/runs` ) ).body ).toMatchObject( [
		{ finished: true, posts: 1 },
	] );
	expect(
		( await site.as( 'admin2' ).post( FIX, batch ) ).body
	).toMatchObject( { run: null, mended: [] } );

	await admin.post( `${ FIX }/runs/${ first.run }/undo` );
	const again = ( await admin.post( FIX, batch ) ).body;
	expect( again.mended ).toEqual( [ id ] );
	expect( again.run ).not.toBe( first.run );
} );

test( 'a batch that dies before the footnotes is not finished, and finishes when it is sent again', async ( {
	site,
	admin,
} ) => {
	const { id } = await site.createPost( {
		content: 'An e-mail',
		meta: { footnotes: NOTES( 'By e-mail' ) },
	} );
	const batch = await prepare( site );
	await admin.post( FIX, {
		...batch,
		interrupt: { before: 'UPDATE \\S*postmeta SET', nth: 0 },
	} );
	expect( ( await admin.get( `${ FIX }/runs` ) ).body ).toMatchObject( [
		{ finished: false, posts: 1 },
	] );
	expect( ( await admin.post( FIX, batch ) ).body.mended ).toEqual( [ id ] );
	expect( ( await read( site, id ) ).meta.footnotes ).toBe(
		NOTES( 'By email' )
	);
} );

test( 'a batch that is sent again while it is still at work leaves the post whole', async ( {
	site,
	admin,
} ) => {
	const { id } = await site.createPost( {
		content: 'An e-mail',
		meta: { footnotes: NOTES( 'By e-mail' ) },
	} );
	const body = await prepare( site );
	const interrupt = {
		before: 'UPDATE \\S*postmeta SET',
		nth: 0,
		user: 'admin',
		route: FIX,
		body,
	};
	expect(
		( await admin.post( FIX, { ...body, interrupt } ) ).body.mended
	).toEqual( [ id ] );
	expect( await read( site, id ) ).toMatchObject( {
		content: { raw: 'An email' },
		meta: { footnotes: NOTES( 'By email' ) },
	} );
} );

test( 'the preview has every post while the audit’s results are out of date', async ( {
	site,
	admin,
} ) => {
	await site.createPost( { content: 'An e-mail' } );
	const rule = await audit( site );
	await site.php(
		`foreach ( range( 1, 60 ) as $n ) { wp_insert_post( array( 'post_content' => $n % 2 ? 'An e-mail.' : 'Clean.' ) ); }`
	);
	const { checked, total } = ( await admin.get( `${ API }/audit/summary` ) )
		.body;
	expect( checked ).toBeLessThan( total );
	expect( await preview( admin, rule ) ).toHaveLength( 31 );
} );

test( 'the modified date is updated when that is asked for, by a run, its undo and --fix', async ( {
	site,
	admin,
} ) => {
	const { id } = await site.createPost( {
		content: 'An e-mail',
		status: 'publish',
	} );
	const isNewsAfter = async ( action ) => {
		await site.php(
			`$wpdb->query( "UPDATE $wpdb->posts SET post_modified = '2020-01-01 00:00:00', post_modified_gmt = '2020-01-01 00:00:00' WHERE ID = ${ id }" );`
		);
		await action();
		const { modified, modified_gmt: gmt } = await read( site, id );
		return modified > '2021' && gmt > '2021';
	};
	const batch = { ...( await prepare( site ) ), update_modified: true };
	expect( await isNewsAfter( () => admin.post( FIX, batch ) ) ).toBe( true );
	const [ run ] = ( await admin.get( `${ FIX }/runs` ) ).body;
	expect(
		await isNewsAfter( () =>
			admin.post( `${ FIX }/runs/${ run.id }/undo` )
		)
	).toBe( true );
	expect(
		await isNewsAfter( () =>
			site.wp( 'guidelines', 'check', '--fix', '--update-modified' )
		)
	).toBe( true );
} );

test( '15 posts of 2 MB are previewed, fixed and undone within 128 MB', async ( {
	site,
	admin,
} ) => {
	await site.createPost( { content: 'An e-mail' } );
	const rule = await audit( site );
	await site.php( `
		$post = array_fill_keys( array( 'post_title', 'post_excerpt', 'to_ping', 'pinged', 'post_content_filtered' ), '' );
		$post['post_content'] = '${ paragraph(
			'An e-mail.'
		) }' . str_repeat( '<!-- wp:code --><pre class="wp-block-code"><code>' . str_repeat( 'tide ', 20000 ) . '</code></pre><!-- /wp:code -->', 20 );
		foreach ( range( 1, 15 ) as $n ) { $wpdb->insert( $wpdb->posts, $post ); }` );
	const posts = orders( await preview( admin, rule ) );
	const { run, mended } = ( await admin.post( FIX, { rule, posts } ) ).body;
	expect( mended ).toHaveLength( 16 );
	expect(
		( await admin.post( `${ FIX }/runs/${ run }/undo` ) ).body.restored
	).toEqual( mended );
} );
