import { block, paragraph, post } from '../support/blocks';
import { CHECKED } from '../support/checks';
import { expect, test } from '../support/fixtures';

const BAD = paragraph( 'Send an e-mail.' );
const GOOD = paragraph( 'Send an email.' );
const UNMET = { status: 400, body: { code: 'editor_guidelines_unmet' } };
const NOTED = post(
	paragraph(
		'Write.<sup data-fn="a" class="fn"><a href="#a" id="a-link">1</a></sup>'
	),
	'<!-- wp:footnotes /-->'
);
const notes = ( content ) => JSON.stringify( [ { id: 'a', content } ] );
const WITH_ALT = {
	...CHECKED,
	images: { checks: [ { type: 'alt_text', level: 'required' } ] },
};
const IMAGES = `return array_map( fn( $alt ) => wp_insert_attachment( array( 'post_mime_type' => 'image/png', 'post_title' => 'P', 'meta_input' => array( '_wp_attachment_image_alt' => $alt ) ), 'p.png' ), array( 'A harbour', '' ) );`;

const route = ( { id } ) => `/wp/v2/posts/${ id }`;
const read = async ( client, item, tail = '' ) =>
	( await client.get( `${ route( item ) }${ tail }?context=edit` ) ).body;
const live = ( site, fields = {} ) =>
	site.createPost( {
		status: 'publish',
		content: NOTED,
		meta: { footnotes: notes( 'By email.' ) },
		...fields,
	} );

async function call( site, method, id, fields ) {
	const value = ( item ) => {
		if ( Array.isArray( item ) ) {
			return `<value><array><data>${ item
				.map( value )
				.join( '' ) }</data></array></value>`;
		}
		return typeof item === 'object'
			? `<value><struct>${ Object.entries( item )
					.map(
						( [ name, part ] ) =>
							`<member><name>${ name }</name>${ value(
								part
							) }</member>`
					)
					.join( '' ) }</struct></value>`
			: `<value><string>${ item }</string></value>`;
	};
	const params = [ 1, 'author', 'password', id, fields ]
		.map( ( item ) => `<param>${ value( item ) }</param>` )
		.join( '' );
	const answer = await fetch( `${ site.url }/xmlrpc.php`, {
		method: 'POST',
		body: `<?xml version="1.0"?><methodCall><methodName>${ method }</methodName><params>${ params }</params></methodCall>`,
	} );
	return answer.text();
}

test.beforeEach( async ( { site } ) => {
	await site.reset( 'newsroom' );
	await site.publishGuidelines( WITH_ALT );
} );

test( 'REST judges the text as kses and other plugins leave it, and a refusal writes nothing', async ( {
	site,
	author,
} ) => {
	const item = await live( site );
	const before = await read( author, item );
	for ( const added of [
		block( 'html', '<style>/* An e-mail form */</style>' ),
		paragraph( '[contact]' ),
	] ) {
		const content = post( NOTED, added );
		expect(
			await author.post( route( item ), {
				content,
				slug: 'other',
				meta: { footnotes: notes( 'Other.' ) },
			} )
		).toMatchObject( UNMET );
		expect(
			await author.post( '/wp/v2/posts', { content, status: 'publish' } )
		).toMatchObject( UNMET );
	}
	expect( await read( author, item ) ).toEqual( before );
	expect( await read( author, item, '/autosaves' ) ).toEqual( [] );
	expect( ( await author.get( '/wp/v2/posts?status=draft' ) ).body ).toEqual(
		[]
	);

	const { body } = await author.post( '/batch/v1', {
		requests: [ BAD, GOOD ].map( ( content ) => ( {
			path: route( item ),
			body: { content },
		} ) ),
	} );
	expect( body.responses ).toMatchObject( [ UNMET, { status: 200 } ] );
} );

test( 'another plugin’s route says when its save is held, and a subscriber’s is not held', async ( {
	site,
} ) => {
	const submit = ( user ) =>
		site.as( user ).post( '/newsroom/v1/listings', { text: 'An e-mail' } );
	expect( ( await submit( 'subscriber' ) ).body.post_status ).toBe(
		'publish'
	);
	expect( await submit( 'author' ) ).toMatchObject( UNMET );
} );

test( 'footnotes and the featured image are judged with the save that sets them', async ( {
	site,
	author,
} ) => {
	const [ described, bare ] = await site.php( IMAGES );
	const bad = { meta: { footnotes: notes( 'By e-mail.' ) } };
	const item = await live( site, { featured_media: described } );
	for ( const change of [ bad, { featured_media: bare } ] ) {
		expect( await author.post( route( item ), change ) ).toMatchObject(
			UNMET
		);
	}
	const draft = await live( site, {
		...bad,
		status: 'draft',
		featured_media: bare,
	} );
	expect(
		( await author.post( route( draft ), { status: 'publish' } ) ).body.data
			.findings
	).toHaveLength( 2 );
	expect(
		(
			await author.post( route( draft ), {
				status: 'publish',
				featured_media: 0,
				meta: { footnotes: notes( 'Fixed.' ) },
			} )
		).body.status
	).toBe( 'publish' );

	for ( const fields of [
		{ post_thumbnail: bare },
		{ custom_fields: [ { key: 'footnotes', value: notes( 'TBC' ) } ] },
	] ) {
		expect( await call( site, 'wp.editPost', item.id, fields ) ).toMatch(
			/<fault>.*required guideline/s
		);
	}
	const { stderr } = await site.cli( [
		...`post meta update ${ item.id } _thumbnail_id ${ bare }`.split( ' ' ),
		'--user=author',
	] );
	expect( stderr ).toContain( 'was not made' );
	await site.php(
		`wp_update_post( array( 'ID' => ${ item.id }, '_thumbnail_id' => ${ bare }, 'tags_input' => 'new', 'meta_input' => array( 'footnotes' => wp_slash( '${ bad.meta.footnotes }' ) ) ) );`,
		'--user=author'
	);
	expect( await read( author, item ) ).toMatchObject( {
		featured_media: described,
		tags: [],
		meta: { footnotes: notes( 'By email.' ) },
	} );
	expect( await read( author, item, '/autosaves' ) ).toMatchObject( [ bad ] );
} );

test( 'a held edit keeps its footnotes, and a refused restore leaves the live ones', async ( {
	site,
	author,
} ) => {
	const item = await live( site );
	const kept = { meta: { footnotes: notes( 'By email.' ) } };
	await site.php(
		`wp_update_post( array( 'ID' => ${
			item.id
		}, 'post_title' => 'TBC', 'post_name' => 'moved' ) );
		$revision = fn( $content ) => wp_insert_post( array( 'post_type' => 'revision', 'post_status' => 'inherit', 'post_parent' => ${
			item.id
		}, 'post_content' => $content ) );
		wp_restore_post_revision( $revision( 'TBC' ) );
		$id = $revision( get_post( ${ item.id } )->post_content );
		add_metadata( 'post', $id, 'footnotes', '${ notes( 'TBC' ) }' );
		wp_restore_post_revision( $id );`,
		'--user=author'
	);
	expect( await read( author, item ) ).toMatchObject( {
		...kept,
		slug: 'moved',
		title: { raw: 'A post' },
		content: { raw: NOTED },
	} );
	expect( await read( author, item, '/autosaves' ) ).toMatchObject( [
		{ ...kept, title: { raw: 'TBC' } },
	] );
} );

test( 'a held publish fixes no slug, and the gate sees the slug and terms that a save sets', async ( {
	site,
} ) => {
	const { slugs, seen, saved } = await site.php(
		`$id = wp_insert_post( array( 'post_title' => 'TBC', 'post_status' => 'publish' ) );
		wp_update_post( array( 'ID' => $id, 'post_status' => 'publish' ) );
		$slugs = array( get_post( $id )->post_name );
		$category = wp_insert_term( uniqid(), 'category' )['term_id'];
		$tag = wp_insert_term( $name = uniqid(), 'post_tag' )['term_id'];
		add_filter( 'wp_insert_post_data', function ( $data, $given ) use ( &$seen ) {
			$seen[] = ( new EditorGuidelines\\Gate\\Save( $data, $given ) )->after;
			return $data;
		}, 10, 2 );
		add_action( 'wp_after_insert_post', function ( $id ) use ( &$saved ) {
			$saved[] = EditorGuidelines\\Checks\\PostState::of( get_post( $id ) );
		} );
		wp_update_post( array( 'ID' => $id, 'post_title' => 'Mended', 'post_status' => 'publish', 'post_category' => array( $category ), 'tax_input' => array( 'post_tag' => $name ) ) );
		$slugs[] = get_post( $id )->post_name;
		wp_update_post( array( 'ID' => $id, 'tags_input' => array() ) );
		$request = new WP_REST_Request( 'POST', "/wp/v2/posts/$id" );
		$request->set_body_params( array( 'slug' => 'A new one', 'categories' => array( 1 ), 'tags' => array( $tag ) ) );
		rest_do_request( $request );
		return compact( 'slugs', 'seen', 'saved' );`,
		'--user=author'
	);
	expect( slugs ).toEqual( [ '', 'mended' ] );
	expect( saved ).toHaveLength( 3 );
	expect( seen ).toEqual( saved );
} );

test( 'Undo brings a live post back unless it was edited in the trash', async ( {
	site,
} ) => {
	const statuses = await site.php(
		`add_filter( 'wp_untrash_post_status', 'wp_untrash_post_set_previous_status', 10, 3 );
		$statuses = array();
		foreach ( array( 'publish', 'future', 'featured' ) as $status ) {
			foreach ( array( null, 'TBC', 'Fine.' ) as $edit ) {
				wp_set_current_user( 0 );
				$id = wp_insert_post( array( 'post_content' => 'An e-mail', 'post_status' => $status, 'post_date' => 'future' === $status ? '2099-01-01' : '2020-01-01' ) );
				wp_set_current_user( 1 );
				wp_trash_post( $id );
				$edit && wp_update_post( array( 'ID' => $id, 'post_content' => $edit ) );
				wp_untrash_post( $id );
				$statuses[ $status ][] = get_post_status( $id );
			}
		}
		return $statuses;`
	);
	expect( statuses ).toEqual( {
		publish: [ 'publish', 'draft', 'publish' ],
		future: [ 'future', 'draft', 'future' ],
		featured: [ 'featured', 'draft', 'featured' ],
	} );
} );

test( 'the date decides whether a scheduled post is being published', async ( {
	site,
	author,
} ) => {
	const item = await site.createPost(
		{
			content: BAD,
			status: 'future',
			date: '2098-01-01T00:00:00',
			author: ( await author.get( '/wp/v2/users/me' ) ).body.id,
			editor_guidelines_override: 'A quotation',
		},
		'admin'
	);
	const later = { date: '2099-01-01T00:00:00' };
	expect(
		( await author.post( route( item ), { ...later, status: 'publish' } ) )
			.body
	).toMatchObject( { ...later, status: 'future' } );
	expect(
		await author.post( route( item ), { date: '2020-01-01T00:00:00' } )
	).toMatchObject( UNMET );
} );

test( 'a synced pattern is live text, and a refusal names it', async ( {
	site,
	admin,
} ) => {
	const fields = { title: 'Sign-off', content: BAD, status: 'publish' };
	const create = ( more ) =>
		admin.post( '/wp/v2/blocks', { ...fields, ...more } );
	expect( await create( {} ) ).toMatchObject( UNMET );
	const copy = await create( {
		meta: { wp_pattern_sync_status: 'unsynced' },
	} );
	expect( copy.status ).toBe( 201 );
	expect(
		await admin.post( `/wp/v2/blocks/${ copy.body.id }`, {
			meta: { wp_pattern_sync_status: null },
		} )
	).toMatchObject( UNMET );

	const { id } = ( await create( { editor_guidelines_override: 'Quoted' } ) )
		.body;
	const edit = ( added ) =>
		admin.post( `/wp/v2/blocks/${ id }`, { content: post( BAD, added ) } );
	expect( await edit( BAD ) ).toMatchObject( UNMET );
	expect( ( await edit( GOOD ) ).status ).toBe( 200 );

	const placed = await site.as( 'author' ).post( '/wp/v2/posts', {
		status: 'publish',
		content: `<!-- wp:block {"ref":${ id }} /-->`,
	} );
	expect( placed.body.message ).toContain(
		'In the pattern “Sign-off”: Use “email”.'
	);
} );
