import { paragraph } from '../support/blocks';
import { API, DOCUMENT, expect, test } from '../support/fixtures';
import { OPINION, avoid, createSections } from '../support/sections';

const content = paragraph( 'Frankly, a bargain, allegedly.' );
const GUIDE = {
	copy: {
		guidelines: 'Plain words.',
		checks: [ avoid( 'frankly', { level: 'required', not_in: OPINION } ) ],
	},
	ads: {
		label: 'Ads',
		guidelines: 'Name the sponsor.',
		only_in: { category: [ 'мнение' ], post_tag: [ 'sponsored' ] },
		checks: [ avoid( 'bargain' ) ],
	},
	blocks: {
		'core/paragraph': {
			guidelines: 'Argue one point.',
			only_in: OPINION,
			not_in: { category: [ 'letters' ] },
			checks: [ avoid( 'allegedly' ) ],
		},
	},
};
const texts = ( { findings } ) => findings.map( ( { text } ) => text );

test( 'checks, context, the AI plugin, the audit and WP-CLI follow a post’s sections', async ( {
	site,
	admin,
} ) => {
	const ids = await createSections( site );
	await site.publishGuidelines( GUIDE );
	const cases = [
		[ { categories: [ ids.news ] }, [ 'Frankly' ] ],
		[ { categories: [ ids.news, ids.opinion ] }, [ 'allegedly' ] ],
		[ { categories: [ ids.letters ] }, [] ],
		[ { categories: [ ids[ 'мнение' ] ] }, [ 'Frankly', 'bargain' ] ],
		[
			{ categories: [ ids.letters ], tags: [ ids.sponsored ] },
			[ 'bargain' ],
		],
	];
	const posts = [];
	for ( const [ terms, found ] of cases ) {
		const { id } = await site.createPost( { content, ...terms } );
		posts.push( id );
		expect(
			texts( ( await admin.post( `${ API }/check`, { post: id } ) ).body )
		).toEqual( found );
		const { text } = ( await admin.get( `${ API }/context?post=${ id }` ) )
			.body;
		expect(
			text.match( /frankly|bargain|allegedly|filed under/g ) ?? []
		).toEqual( found.map( ( word ) => word.toLowerCase() ) );
	}
	const audit = ( await admin.get( `${ API }/audit?post_type=post` ) ).body;
	expect( audit.posts.flatMap( texts ).sort() ).toEqual(
		cases.flatMap( ( [ , found ] ) => found ).sort()
	);
	expect(
		(
			await site.wp(
				'guidelines',
				'check',
				String( posts[ 1 ] ),
				'--format=csv'
			)
		).match( /Frankly|allegedly/ )[ 0 ]
	).toBe( 'allegedly' );

	const prompts = await site.php( `
		return array_map( function ( $id ) {
			do_action( 'wp_before_execute_ability', 'ai/summarization', array( 'post_id' => $id ) );
			return apply_filters( 'wpai_system_instruction', '', 'ai/summarization', array() );
		}, array( ${ posts[ 0 ] }, ${ posts[ 1 ] }, 0 ) );` );
	expect(
		prompts.map( ( text ) => text.match( /frankly|filed under/g ) )
	).toEqual( [ [ 'frankly' ], null, [ 'frankly', 'filed under' ] ] );
} );

test( 'with no post, the sections can be given, and the limits are otherwise put in words', async ( {
	site,
	author,
} ) => {
	await createSections( site );
	await site.publishGuidelines( GUIDE );
	const check = async ( fields ) =>
		( await author.post( `${ API }/check`, { content, ...fields } ) ).body;
	expect( texts( await check( {} ) ) ).toEqual( [ 'Frankly' ] );
	expect(
		texts( await check( { post_terms: { category: [ 'readers' ] } } ) )
	).toEqual( [ 'allegedly' ] );
	expect(
		( await check( { post_terms: { category: [ 'opnion' ] } } ) ).data
	).toMatchObject( { status: 400, field: 'post_terms.category' } );

	const context = async ( query ) =>
		( await author.get( `${ API }/context?${ query }` ) ).body.text;
	expect(
		( await context( 'post_type=post' ) ).match( /\(\w+ in .*?\)/g )
	).toEqual( [
		'(not in posts filed under category: opinion)',
		'(only in posts filed under category: мнение; post_tag: sponsored)',
		'(only in posts filed under category: opinion)',
		'(not in posts filed under category: letters)',
	] );
	expect( await context( 'post_terms[category][]=letters' ) ).toBe(
		'## Copy\n\nPlain words.'
	);
} );

test( 'the gate judges a post by the sections that the save would leave it in', async ( {
	site,
	author,
} ) => {
	const ids = await createSections( site );
	await site.publishGuidelines( GUIDE );
	const live = { content, status: 'publish' };
	expect( ( await author.post( '/wp/v2/posts', live ) ).status ).toBe( 400 );
	const { id } = await site.createPost( {
		...live,
		categories: [ ids.letters ],
	} );
	const move = ( to ) =>
		author.post( `/wp/v2/posts/${ id }`, { categories: [ to ] } );
	expect( ( await move( ids.opinion ) ).status ).toBe( 200 );
	expect( texts( ( await move( ids.news ) ).body.data ) ).toEqual( [
		'Frankly',
	] );
	expect(
		await site.php(
			`wp_update_post( array( 'ID' => ${ id }, 'post_category' => array( ${ ids.news } ) ) ); return wp_get_post_categories( ${ id } );`,
			'--user=author'
		)
	).toEqual( [ ids.opinion ] );
} );

test( 'the gate counts a tag that the same save creates', async ( {
	site,
} ) => {
	await createSections( site );
	await site.publishGuidelines( {
		copy: {
			checks: [
				avoid( 'bargain', {
					level: 'required',
					only_in: { post_tag: [ 'paid-post' ] },
				} ),
				avoid( 'frankly', {
					level: 'required',
					not_in: { post_tag: [ 'сатира' ] },
				} ),
			],
		},
	} );
	expect(
		await site.php(
			`return array_map(
				fn( $post ) => get_post_status( wp_insert_post( array( 'post_status' => 'publish', 'post_content' => $post[0], 'tags_input' => $post[1] ) ) ),
				array( array( 'A bargain.', 'Boats' ), array( 'A bargain.', 'Nets, Paid Post' ), array( 'Frankly.', 'Ropes' ), array( 'Frankly.', 'Сатира' ) )
			);`,
			'--user=author'
		)
	).toEqual( [ 'publish', 'draft', 'draft', 'publish' ] );
} );

test( 'limits follow a change of slug, in the draft too', async ( {
	site,
	admin,
} ) => {
	const ids = await createSections( site );
	await site.publishGuidelines( GUIDE );
	const version = async () => ( await admin.get( DOCUMENT ) ).body.version;
	const first = await version();
	await site.must(
		admin.patch( `${ DOCUMENT }/draft`, {
			base_version: first,
			guideline_categories: { copy: { guidelines: 'Short words.' } },
		} )
	);
	const rename = ( path, slug ) =>
		site.must( admin.post( `/wp/v2/${ path }`, { slug } ) );
	await rename( `categories/${ ids.news }`, 'latest' );
	await rename( `tags/${ ids.sponsored }`, 'sponsored' );
	expect( await version() ).toBe( first );

	await rename( `categories/${ ids.opinion }`, 'comment' );
	expect( await version() ).toBe( first + 1 );
	const { id } = await site.createPost( {
		content,
		categories: [ ids.opinion ],
	} );
	const found = async () =>
		texts( ( await admin.post( `${ API }/check`, { post: id } ) ).body );
	expect( await found() ).toEqual( [ 'allegedly' ] );

	await site.must( admin.post( `${ DOCUMENT }/draft/publish`, {} ) );
	expect( ( await site.guidelines() ).copy.guidelines ).toBe(
		'Short words.'
	);
	expect( await found() ).toEqual( [ 'allegedly' ] );
} );

test( 'limits are validated, and survive an export, an import and a merge', async ( {
	site,
	admin,
} ) => {
	await createSections( site );
	const { id } = await site.publishGuidelines( GUIDE );
	const patch = async ( copy ) =>
		(
			await admin.patch( `${ DOCUMENT }/${ id }`, {
				guideline_categories: { copy },
			} )
		).body;
	for ( const bad of [
		[ 'opinion' ],
		{ category: 'opinion' },
		{ category: [ 7 ] },
		{ category: [ '?' ] },
	] ) {
		expect( ( await patch( { only_in: bad } ) ).data.status ).toBe( 400 );
	}
	const slip = await patch( {
		only_in: { category: [ 'Opinion', 'opnion' ], post_tag: [] },
	} );
	expect( slip.guideline_categories.copy.only_in ).toEqual( {
		category: [ 'opinion', 'opnion' ],
	} );
	expect( slip.warnings ).toEqual( [ expect.stringContaining( 'opnion' ) ] );
	await patch( { only_in: null } );

	const before = await site.guidelines();
	const exported = ( await admin.get( `${ API }/export?format=json` ) ).body
		.content;
	await site.reset();
	const everywhere = avoid( 'TBC', { level: 'required' } );
	await site.publishGuidelines( { copy: { checks: [ everywhere ] } } );
	await site.must(
		admin.post(
			`${ API }/import?status=publish`,
			new TextEncoder().encode( exported )
		)
	);
	expect( await site.guidelines() ).toEqual( {
		...before,
		copy: { ...before.copy, checks: [ everywhere, ...before.copy.checks ] },
	} );
} );
