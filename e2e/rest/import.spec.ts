import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { CHECKED } from '../support/checks';
import { API, DOCUMENT, expect, test } from '../support/fixtures';

const fixture = ( name ) => readFileSync( `e2e/fixtures/${ name }`, 'utf8' );
const send = ( client, name, bytes, query = '' ) =>
	client.post(
		`${ API }/import?filename=${ name }&${ query }`,
		Buffer.from( bytes )
	);
const preview = async ( client, name, bytes ) =>
	( await send( client, name, bytes, 'dry_run=1' ) ).body;
const texts = ( { changes } ) =>
	Object.fromEntries(
		changes.map( ( { id, after } ) => [ id, after?.guidelines ] )
	);

test( 'each kind of file is previewed, and imported as one published version @smoke', async ( {
	site,
	admin,
} ) => {
	expect(
		await preview( admin, 'early.json', fixture( 'early-schema.json' ) )
	).toMatchObject( {
		warnings: [ expect.stringContaining( 'purpose' ) ],
		changes: [
			{ id: 'copy', after: { label: 'Voice' } },
			{ id: 'recipes' },
			{
				id: 'additional',
				after: { guidelines: 'Give distances in nautical miles.' },
			},
			{ id: 'core/heading' },
		],
	} );
	expect(
		texts( await preview( admin, 'guide.md', fixture( 'style-guide.md' ) ) )
	).toEqual( {
		site: 'A journal for people who sail small boats along the coast.',
		copy: '- Write as you would speak on the dock.\n- Use `<h2>` for sections & keep them short.',
		'boat-reviews': 'Name the price and the year of the boat.',
		'core/paragraph': 'One idea each.',
		'core/image': 'Always add alt text.',
	} );
	expect( ( await admin.get( DOCUMENT ) ).body.id ).toBe( 0 );

	await site.publishGuidelines( {
		...CHECKED,
		additional: { guidelines: 'Kept.' },
	} );
	expect(
		( await send( admin, 'g.json', fixture( 'gutenberg-export.json' ) ) )
			.body.version
	).toBe( 2 );
	expect( await site.guidelines() ).toMatchObject( {
		additional: { guidelines: 'Kept.' },
		copy: {
			guidelines: expect.stringContaining( '“café”' ),
			checks: CHECKED.copy.checks,
		},
		blocks: {
			'harbour-tools/tide-table': {
				guidelines: 'Name the port and the datum.',
			},
		},
	} );
	expect(
		( await send( admin, 'g.json', fixture( 'gutenberg-export.json' ) ) )
			.body
	).toMatchObject( { changes: [], version: 2 } );
	expect(
		(
			await send(
				admin,
				'g.json',
				fixture( 'early-schema.json' ),
				'base_version=1'
			)
		).status
	).toBe( 409 );

	await send(
		admin,
		'early.json',
		fixture( 'early-schema.json' ),
		'mode=replace'
	);
	expect( ( await site.guidelines() ).blocks ).toEqual( {
		'core/heading': { guidelines: 'Use sentence case.' },
	} );
} );

test( 'a term list adds to the terms or replaces them, and touches nothing else', async ( {
	site,
	admin,
} ) => {
	await site.publishGuidelines( CHECKED );
	const levels = async () =>
		( await site.guidelines() ).copy.checks.map( ( { level, terms } ) => [
			level,
			terms.map( ( { avoid } ) => avoid ),
		] );
	await send( admin, 'terms.csv', fixture( 'terms.csv' ) );
	expect( await levels() ).toEqual( [
		[ 'required', [ 'e-mail', 'TBC' ] ],
		[ undefined, [ 'in order to', 'coffee shop', 'wordpress' ] ],
		[ 'suggestion', [ 'very' ] ],
	] );

	await send( admin, 'terms.csv', 'avoid\ne-mail\nnew', 'mode=replace' );
	expect( await levels() ).toEqual( [
		[ 'required', [ 'e-mail' ] ],
		[ undefined, [ 'new' ] ],
	] );
	expect( await site.guidelines() ).toMatchObject( {
		copy: { guidelines: 'Plain words.' },
		blocks: CHECKED.blocks,
	} );
} );

test( 'a file that is malformed or too large is refused with its cause, and changes nothing', async ( {
	site,
	admin,
} ) => {
	await site.publishGuidelines( CHECKED );
	const rows = ( count ) =>
		`avoid\n${ Array.from( { length: count }, ( _, n ) => `t${ n }` ).join(
			'\n'
		) }`;
	const fill = ( unit ) =>
		unit.repeat( ( 5 * 1024 * 1024 - 50 ) / unit.length );
	for ( const [ name, bytes, cause ] of [
		[ 'a.csv', 'avoid,use\na,b\n"c,d\n', /^Line 3: .*never closed/ ],
		[
			'a.json',
			'{"guideline_categories":{"site":{"guidelines":"Fine"},"copy":{"guidelines":5}}}',
			/copy.guidelines/,
		],
		[ 'a.csv', rows( 20001 ), /20,000/ ],
		[ 'a.csv', `avoid\n${ fill( 'a\n' ) }`, /too many rows/ ],
		[ 'a.json', `[${ fill( '[0],' ) }0]`, /more in it/ ],
		[ 'a.md', fill( '# a\n' ), /too many headings/ ],
		[
			'a.md',
			gzipSync( 'x'.repeat( 32 * 1024 * 1024 + 1 ) ),
			/at most 32 MB/,
		],
	] ) {
		const { status, body } = await send( admin, name, bytes );
		expect
			.soft( [ status, body.message ], String( cause ) )
			.toEqual( [
				/32 MB/.test( cause.source ) ? 413 : 400,
				expect.stringMatching( cause ),
			] );
	}
	expect( ( await admin.get( DOCUMENT ) ).body.version ).toBe( 1 );

	expect(
		( await send( admin, 'a.csv', rows( 20000 ), 'mode=replace' ) ).status
	).toBe( 200 );
	const { content } = ( await admin.get( `${ API }/export` ) ).body;
	expect( await preview( admin, 'a.json', content ) ).toMatchObject( {
		changes: [],
	} );
} );

test( 'each shape of Gutenberg’s stored data is imported, and left as it was', async ( {
	site,
	admin,
} ) => {
	const meta = ( type, prefix, text ) =>
		`wp_insert_post( array( 'post_type' => '${ type }', 'post_title' => 'G', 'meta_input' => array( '${ prefix }copy' => '${ text }', '${ prefix }block_core_list-item' => 'Item' ) ) );`;
	const row = ( slug, text, status = 'publish' ) =>
		`wp_insert_post( array( 'post_type' => 'wp_knowledge', 'post_status' => '${ status }', 'post_name' => '${ slug }', 'post_content' => '${ text }' ) );`;
	expect(
		( await admin.post( `${ API }/import?source=gutenberg` ) ).body.message
	).toContain( 'No guidelines from Gutenberg' );

	for ( const [ text, code ] of [
		[
			'First',
			meta( 'wp_content_guideline', '_content_guideline_', 'First' ),
		],
		[
			'Second',
			`${ meta(
				'wp_guideline',
				'_guideline_',
				'Second'
			) } register_taxonomy( 'wp_guideline_type', 'wp_guideline' ); $id = ${ meta(
				'wp_guideline',
				'_guideline_',
				'Artifact'
			) } wp_set_object_terms( $id, 'artifact', 'wp_guideline_type' );`,
		],
		[ 'Third', meta( 'wp_knowledge', '_guideline_', 'Third' ) ],
		[
			'Fourth',
			row( 'guideline-copy', 'Fourth' ) +
				row( 'guideline-block-core_list-item', 'Item' ) +
				row( 'guideline-site', 'Unpublished', 'draft' ),
		],
	] ) {
		await site.php( code );
		expect(
			texts(
				(
					await admin.post(
						`${ API }/import?source=gutenberg&dry_run=1`
					)
				).body
			)
		).toEqual( { copy: text, 'core/list-item': 'Item' } );
	}

	const theirs = () =>
		site.php(
			`return $wpdb->get_results( "SELECT * FROM $wpdb->posts LEFT JOIN $wpdb->postmeta ON post_id = ID WHERE post_type LIKE 'wp%'" );`
		);
	const before = await theirs();
	expect(
		await site.wp( 'guidelines', 'import', '--from-gutenberg' )
	).toContain( 'Entries changed: 2.' );
	expect( [
		( await site.guidelines() ).copy.guidelines,
		await theirs(),
	] ).toEqual( [ 'Fourth', before ] );
} );

test( 'an exception that names no imported check, or one that takes none, is refused with the whole import', async ( {
	site,
	admin,
} ) => {
	await site.publishGuidelines( {
		copy: { checks: [ { type: 'sentence_length', max: 20 } ] },
	} );
	const at = ( entry, index ) =>
		send(
			admin,
			'terms.csv',
			'avoid,use\nkey,main\n',
			`exceptions[0][entry]=${ entry }&exceptions[0][index]=${ index }&exceptions[0][phrase]=key%20lime`
		);
	for ( const place of [
		[ 'copy', 0 ],
		[ 'copy', 2 ],
		[ 'nowhere', 1 ],
	] ) {
		expect( await at( ...place ) ).toMatchObject( {
			status: 400,
			body: { message: expect.stringContaining( 'exceptions.0' ) },
		} );
	}
	expect( ( await site.guidelines() ).copy.checks ).toHaveLength( 1 );

	await at( 'copy', 1 );
	expect( ( await site.guidelines() ).copy.checks[ 1 ] ).toMatchObject( {
		terms: [ { avoid: 'key' } ],
		except: [ 'key lime' ],
	} );
} );
