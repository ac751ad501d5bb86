import { paragraph, post } from '../support/blocks';
import { CHECKED } from '../support/checks';
import { expect, test } from '../support/fixtures';

const BAD = paragraph( 'Send an e-mail.' );
const UNMET = {
	status: 400,
	body: {
		code: 'editor_guidelines_unmet',
		data: { findings: [ { text: 'e-mail', level: 'required' } ] },
	},
};
const read = async ( site, id ) =>
	( await site.as( 'admin' ).get( `/wp/v2/posts/${ id }?context=edit` ) )
		.body;

test( 'a required finding stops publishing and scheduling, and never a draft or an autosave', async ( {
	site,
	author,
} ) => {
	await site.publishGuidelines( CHECKED );
	expect(
		await author.post( '/wp/v2/posts', { content: BAD, status: 'publish' } )
	).toMatchObject( UNMET );
	const { id } = await site.createPost( {
		content: BAD,
		editor_guidelines_ignored: [ 'terms|e-mail' ],
	} );
	const route = `/wp/v2/posts/${ id }`;

	expect( await author.post( route, { status: 'publish' } ) ).toMatchObject(
		UNMET
	);
	expect(
		await author.post( route, {
			status: 'future',
			date: '2099-01-01T00:00:00',
		} )
	).toMatchObject( UNMET );
	expect(
		await author.post( route, {
			status: 'publish',
			content: 'Fine.',
			title: 'By e-mail',
		} )
	).toMatchObject( UNMET );
	expect(
		(
			await author.post( `${ route }/autosaves`, {
				content: `${ BAD } `,
				status: 'publish',
			} )
		).status
	).toBe( 200 );
	expect( ( await read( site, id ) ).status ).toBe( 'draft' );
	expect( ( await author.post( route, { status: 'pending' } ) ).status ).toBe(
		200
	);

	expect(
		(
			await author.post( route, {
				status: 'publish',
				content: paragraph( 'Very well, in order to go.' ),
			} )
		).body.status
	).toBe( 'publish' );
} );

test( 'a published post stays editable: only what an edit adds stops it', async ( {
	site,
	author,
} ) => {
	const long = ( word ) => paragraph( `One. Two. ${ word }.` );
	const { id } = await site.createPost( {
		content: post( BAD, long( 'Thre' ) ),
		status: 'publish',
	} );
	await site.publishGuidelines( CHECKED );
	const save = ( ...blocks ) =>
		author.post( `/wp/v2/posts/${ id }`, { content: post( ...blocks ) } );

	expect(
		(
			await save(
				paragraph( 'New.' ),
				long( 'Three' ),
				paragraph( 'Do send an e-mail.' )
			)
		).body.status
	).toBe( 'publish' );
	expect( await save( BAD, BAD ) ).toMatchObject( UNMET );
	expect(
		( await save( paragraph( 'TBC' ) ) ).body.data.findings
	).toMatchObject( [ { text: 'TBC' } ] );
	expect(
		( await save( long( 'New' ), long( 'Three' ) ) ).body.data.findings
	).toMatchObject( [ { check: 'length', path: [ 0 ] } ] );

	// Outside REST the live text stays, and the edit is kept as an autosave.
	const { stderr } = await site.cli( [
		'post',
		'update',
		`${ id }`,
		'--post_content=TBC',
		'--user=author',
	] );
	expect( stderr ).toContain( 'kept as an autosave' );
	expect( await read( site, id ) ).toMatchObject( {
		status: 'publish',
		content: { raw: expect.stringContaining( 'Three' ) },
	} );
	expect(
		( await author.get( `/wp/v2/posts/${ id }/autosaves?context=edit` ) )
			.body
	).toMatchObject( [ { content: { raw: 'TBC' } } ] );

	// A later refusal of the title alone leaves the text that is waiting.
	await site.cli( [
		'post',
		'update',
		`${ id }`,
		'--post_title=TBC',
		'--user=author',
	] );
	expect(
		( await author.get( `/wp/v2/posts/${ id }/autosaves?context=edit` ) )
			.body
	).toMatchObject( [ { title: { raw: 'TBC' }, content: { raw: 'TBC' } } ] );

	const untrashed = await site.php(
		`wp_trash_post( ${ id } ); add_filter( 'wp_untrash_post_status', 'wp_untrash_post_set_previous_status', 10, 3 ); wp_untrash_post( ${ id } ); return get_post_status( ${ id } );`,
		'--user=author'
	);
	expect( untrashed ).toBe( 'publish' );
} );

test( 'a scheduled post stays editable, but is not brought forward with a required finding', async ( {
	site,
	author,
} ) => {
	const { id } = await site.createPost( {
		content: BAD,
		status: 'future',
		date: '2099-01-01T00:00:00',
	} );
	await site.publishGuidelines( CHECKED );
	expect(
		( await author.post( `/wp/v2/posts/${ id }`, { title: 'New' } ) ).status
	).toBe( 200 );
	expect(
		await author.post( `/wp/v2/posts/${ id }`, {
			status: 'publish',
			date: '2020-01-01T00:00:00',
		} )
	).toMatchObject( UNMET );
	await site.cli( [
		'post',
		'update',
		`${ id }`,
		'--post_status=publish',
		'--post_date=2020-01-01',
		'--post_date_gmt=2020-01-01',
		'--user=author',
	] );
	expect( await read( site, id ) ).toMatchObject( {
		status: 'future',
		date: '2099-01-01T00:00:00',
	} );
} );

test( 'an admin publishes anyway with a reason, which is recorded', async ( {
	site,
	admin,
	author,
} ) => {
	await site.publishGuidelines( CHECKED );
	const { id } = await site.createPost( { content: BAD } );
	const publish = ( client, reason ) =>
		client.post( `/wp/v2/posts/${ id }`, {
			status: 'publish',
			editor_guidelines_override: reason,
		} );

	expect( await publish( admin, undefined ) ).toMatchObject( UNMET );
	expect( await publish( author, 'Please' ) ).toMatchObject( UNMET );
	expect( ( await publish( admin, ' ' ) ).status ).toBe( 400 );
	expect( ( await publish( admin, 'A quotation' ) ).body ).toMatchObject( {
		status: 'publish',
		editor_guidelines_overrides: [
			{
				user: 1,
				reason: 'A quotation',
				findings: [ { text: 'e-mail' } ],
			},
		],
	} );
	expect(
		( await site.as().get( `/wp/v2/posts/${ id }` ) ).text
	).not.toContain( 'editor_guidelines' );
	expect(
		(
			await admin.post( '/wp/v2/posts', {
				content: BAD,
				status: 'publish',
				editor_guidelines_override: 'New',
			} )
		).body.status
	).toBe( 'publish' );
} );

test( 'WP-CLI with a user and XML-RPC keep the post unpublished; imports and cron are not gated', async ( {
	site,
} ) => {
	await site.publishGuidelines( CHECKED );
	const create = ( ...flags ) =>
		site.cli( [
			'post',
			'create',
			'--post_title=T',
			'--post_content=An e-mail',
			'--post_status=publish',
			'--porcelain',
			...flags,
		] );
	const held = await create( '--user=author' );
	expect( held.stderr ).toContain(
		'was saved, but not published. 1 required guideline is not met. Use “email”.'
	);
	expect( await read( site, held.stdout.trim() ) ).toMatchObject( {
		status: 'draft',
		content: { raw: 'An e-mail' },
	} );
	expect(
		( await read( site, ( await create() ).stdout.trim() ) ).status
	).toBe( 'publish' );

	const value = ( text ) => `<value><string>${ text }</string></value>`;
	const fields = Object.entries( {
		post_status: 'publish',
		post_content: 'An e-mail',
	} ).map(
		( [ name, text ] ) =>
			`<member><name>${ name }</name>${ value( text ) }</member>`
	);
	const params = [
		value( 1 ),
		value( 'author' ),
		value( 'password' ),
		`<value><struct>${ fields.join( '' ) }</struct></value>`,
	];
	const answer = await fetch( `${ site.url }/xmlrpc.php`, {
		method: 'POST',
		body: `<?xml version="1.0"?><methodCall><methodName>wp.newPost</methodName><params>${ params
			.map( ( param ) => `<param>${ param }</param>` )
			.join( '' ) }</params></methodCall>`,
	} );
	expect(
		await read(
			site,
			( await answer.text() ).match( /<string>(\d+)/ )[ 1 ]
		)
	).toMatchObject( { status: 'draft', content: { raw: 'An e-mail' } } );

	for ( const constant of [ 'WP_IMPORTING', 'DOING_CRON' ] ) {
		const code = `define( '${ constant }', true ); return get_post_status( wp_insert_post( array( 'post_content' => 'e-mail', 'post_status' => 'publish' ) ) );`;
		expect( await site.php( code, '--user=author' ) ).toBe( 'publish' );
	}
} );
