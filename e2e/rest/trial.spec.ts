import { heading, image, paragraph, post } from '../support/blocks';
import { API, expect, test } from '../support/fixtures';
import { OPINION, avoid, createSections } from '../support/sections';

const TRY = `${ API }/audit/try`;
const UTILIZE = { type: 'terms', terms: [ { avoid: 'utilize', use: 'use' } ] };
const publish = (
	site,
	content,
	fields = {},
	user = 'author',
	type = 'posts'
) => site.createPost( { content, status: 'publish', ...fields }, user, type );

test( 'a trial counts findings in published posts, shows their sentences with the fix, and saves nothing', async ( {
	site,
	admin,
} ) => {
	const { id } = await publish(
		site,
		paragraph(
			'Déjà vu. Send an <em>epistle</em> with <code>mail</code> today. An epistle is slow.'
		),
		{ title: 'Q &amp; A' }
	);
	await publish( site, paragraph( 'Nothing here.' ) );
	for ( const status of [ 'draft', 'private', 'pending' ] ) {
		await publish( site, paragraph( 'An epistle.' ), { status } );
	}
	const stored = () =>
		site.php(
			'return array( $wpdb->get_results( "SELECT * FROM $wpdb->posts" ), $wpdb->get_results( "SELECT * FROM $wpdb->postmeta" ) );'
		);
	const before = await stored();

	const { body } = await admin.post( TRY, {
		check: {
			type: 'terms',
			off: true,
			terms: [ { avoid: 'epistle', use: 'letter' } ],
		},
	} );
	expect( body ).toMatchObject( {
		checked: 2,
		total: 2,
		next: null,
		posts: 1,
		findings: 2,
		skipped: 0,
	} );
	expect( body.samples ).toMatchObject( [
		{
			post: id,
			title: 'Q & A',
			edit_link: expect.stringContaining( `post=${ id }&action=edit` ),
			text: 'epistle',
			context: 'Send an epistle with mail today.',
			replacement: 'letter',
			excerpt: {
				before: 'Send ',
				text: 'an epistle',
				fixed: 'a letter',
				after: ' with mail today.',
			},
		},
		{ context: 'An epistle is slow.', excerpt: { fixed: 'A letter' } },
	] );
	expect( await stored() ).toEqual( before );
} );

test( 'a trial refuses what a save would, and names the field', async ( {
	admin,
	author,
} ) => {
	for ( const [ data, field ] of [
		[ {}, 'check' ],
		[ { check: 'terms' }, 'check' ],
		[
			{ check: { type: 'terms', terms: [ { avoid: ' ' } ] } },
			'check.terms.0.avoid',
		],
		[
			{ check: { type: 'pattern', patterns: [ { find: '(' } ] } },
			'check.patterns.0.find',
		],
		[ { check: UTILIZE, entry: 'no such' }, 'entry' ],
		[
			{ check: UTILIZE, entry_limits: { post_types: 'page' } },
			'entry_limits.post_types',
		],
		[ { checks: [] }, 'checks' ],
		[
			{
				checks: [
					{ check: UTILIZE },
					{ check: { ...UTILIZE, level: 'high' } },
				],
			},
			'checks.1.check.level',
		],
	] ) {
		const { status, body } = await admin.post( TRY, data );
		expect( [ status, body.data.field ] ).toEqual( [ 400, field ] );
	}
	expect( ( await author.post( TRY, { check: UTILIZE } ) ).status ).toBe(
		403
	);
} );

test( 'a manager tries only the posts that they may edit', async ( {
	site,
	author,
} ) => {
	const content = paragraph( 'We utilize it.' );
	const own = await publish( site, content );
	await publish( site, content, {}, 'author2' );
	await publish( site, content, {}, 'admin', 'pages' );
	const manages = ( change ) =>
		site.php(
			`get_user_by( 'login', 'author' )->${ change }( 'manage_editor_guidelines' );`
		);
	await manages( 'add_cap' );
	const { body } = await author.post( TRY, { check: UTILIZE } );
	await manages( 'remove_cap' );
	expect( body ).toMatchObject( {
		checked: 1,
		total: 1,
		findings: 1,
		samples: [ { post: own.id } ],
	} );
} );

test( 'a trial keeps to the blocks, post types and sections of the check and its entry', async ( {
	site,
	admin,
} ) => {
	const ids = await createSections( site );
	const content = post( heading( 'Frankly' ), paragraph( 'Frankly so.' ) );
	const letter = await publish( site, content, {
		categories: [ ids.letters ],
	} );
	const news = await publish( site, content, { categories: [ ids.news ] } );
	const page = await publish( site, content, {}, 'admin', 'pages' );
	await site.publishGuidelines( {
		views: { label: 'Views', only_in: OPINION },
	} );

	const check = avoid( 'frankly' );
	for ( const [ data, posts, findings ] of [
		[ { check }, [ letter, news, page ], 6 ],
		[ { check, entry: 'core/heading' }, [ letter, news, page ], 3 ],
		[ { check, entry: 'views' }, [ letter ], 2 ],
		[
			{ check, entry: 'views', entry_limits: { post_types: [ 'page' ] } },
			[ page ],
			2,
		],
		[
			{ check: { ...check, not_in: OPINION, post_types: [ 'post' ] } },
			[ news ],
			2,
		],
	] ) {
		const { body } = await admin.post( TRY, data );
		expect( [
			[ ...new Set( body.samples.map( ( sample ) => sample.post ) ) ],
			body.findings,
		] ).toEqual( [ posts.map( ( { id } ) => id ), findings ] );
	}
} );

test( 'batches cover each post once, with counts for each of several checks and samples of the rarer words', async ( {
	site,
	admin,
} ) => {
	await site.php( `
		for ( $n = 0; $n < 130; $n++ ) {
			$wpdb->insert( $wpdb->posts, array( 'post_title' => "Post $n", 'post_excerpt' => '', 'to_ping' => '', 'pinged' => '', 'post_content_filtered' => '', 'post_content' => 'We utilize a very, very old map.' . ( 50 === $n ? ' It is quite torn.' : '' ) ) );
		}` );
	await publish( site, image() );
	const checks = [
		{
			check: {
				type: 'terms',
				terms: [ { avoid: 'very' }, { avoid: 'quite' } ],
			},
		},
		{ check: { type: 'alt_text' }, entry: 'core/image' },
		{ check: UTILIZE },
	];
	const batches = [];
	for ( let after = 0; after !== null; after = batches.at( -1 ).next ) {
		batches.push( ( await admin.post( TRY, { checks, after } ) ).body );
	}
	const sum = ( read ) =>
		batches.reduce( ( total, batch ) => total + read( batch ), 0 );
	expect( batches.length ).toBeGreaterThan( 1 );
	expect(
		[ 'checked', 'posts', 'findings' ].map( ( key ) =>
			sum( ( batch ) => batch[ key ] )
		)
	).toEqual( [ 131, 131, 392 ] );
	expect(
		checks.map( ( _, index ) =>
			[ 'posts', 'findings' ].map( ( key ) =>
				sum( ( batch ) => batch.checks[ index ][ key ] )
			)
		)
	).toEqual( [
		[ 130, 261 ],
		[ 1, 1 ],
		[ 130, 130 ],
	] );
	const samples = batches.flatMap( ( batch ) => batch.samples );
	expect( samples.length ).toBeLessThanOrEqual( 9 * batches.length );
	expect( samples ).toContainEqual(
		expect.objectContaining( { index: 0, context: 'It is quite torn.' } )
	);
	expect( samples ).toContainEqual(
		expect.objectContaining( { index: 1, excerpt: null, exception: null } )
	);
} );

test( 'a sample’s exception is a phrase that spares it', async ( {
	site,
	admin,
} ) => {
	const rule = ( name ) => ( { type: 'mechanics', rule: name } );
	const cases = [
		[ avoid( 'key' ), 'Find the key signature.', 'key signature' ],
		[ avoid( 'key' ), 'Keep your private key in a safe.', 'private key' ],
		[ avoid( 'key' ), 'A low-key party.', 'low-key' ],
		[ avoid( 'key' ), 'The key to the door.', 'key to the door' ],
		[ avoid( 'key' ), 'It is the key <code>x</code>.', 'is the key' ],
		[ avoid( 'key' ), 'Key', null ],
		[
			{ type: 'pattern', patterns: [ { find: 'ise\\b' } ] },
			'We advise them.',
			'advise',
		],
		[ rule( 'ampersand' ), 'We sell salt &amp; pepper.', 'salt & pepper' ],
		[ rule( 'double_space' ), 'It is late.  We sail.', null ],
		[ rule( 'acronyms' ), 'Ask the HBRC about it.', 'HBRC' ],
		[
			{ type: 'case', style: 'sentence' },
			'Join The Big Clean',
			'The Big Clean',
		],
	];
	const { id } = await publish( site, '' );
	for ( const [ check, text, phrase ] of cases ) {
		await admin.post( `/wp/v2/posts/${ id }`, {
			content:
				check.type === 'case' ? heading( text ) : paragraph( text ),
		} );
		const { body } = await admin.post( TRY, { check } );
		expect
			.soft(
				body.samples.map( ( { exception } ) => exception ),
				text
			)
			.toEqual( [ phrase ] );
		const spared = await admin.post( TRY, {
			check: { ...check, except: phrase ? [ phrase ] : [] },
		} );
		expect.soft( spared.body.findings, text ).toBe( phrase ? 0 : 1 );
	}
} );

test( 'a term is tried in its list, whose longer terms hide it', async ( {
	site,
	admin,
} ) => {
	await publish(
		site,
		paragraph( 'A sea lion, two lions and a very old lion.' )
	);
	const check = {
		type: 'terms',
		forms: true,
		terms: [
			{ avoid: 'sea lion' },
			{ avoid: 'very' },
			{ avoid: ' lion ' },
		],
	};
	const { body } = await admin.post( TRY, { check, only: [ ' lion ' ] } );
	expect( body ).toMatchObject( {
		findings: 2,
		samples: [ { text: 'lions' }, { text: 'lion' } ],
	} );
	const refused = await admin.post( TRY, {
		checks: [ { check, only: [ 'tiger' ] } ],
	} );
	expect( [ refused.status, refused.body.data.field ] ).toEqual( [
		400,
		'checks.0.only.0',
	] );
} );
