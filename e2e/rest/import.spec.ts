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
const utf16 = ( text ) => Buffer.from( text, 'utf16le' );
const windows1252 = ( text ) =>
	Buffer.from(
		text.replaceAll( '“', '\x93' ).replaceAll( '”', '\x94' ),
		'latin1'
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

test( 'a file as people really save it gives the same result as a clean one', async ( {
	admin,
} ) => {
	for ( const name of [
		'gutenberg-export.json',
		'style-guide.md',
		'terms.csv',
	] ) {
		const text = fixture( name );
		const { changes } = await preview( admin, name, text );
		const forms = [
			`\uFEFF${ text }`,
			utf16( `\uFEFF${ text }` ),
			utf16( `\uFEFF${ text }` ).swap16(),
			utf16( text ),
			windows1252( text ),
			text.replaceAll( '\n', '\r\n' ),
			text.replaceAll( '\n', ' \r' ),
		];
		for ( const [ number, bytes ] of forms.entries() ) {
			expect(
				await preview( admin, name.toUpperCase(), bytes ),
				`${ name } ${ number }`
			).toMatchObject( { changes } );
		}
	}

	const terms = [
		{ avoid: 'e-mail', use: 'email', note: 'No, "never"\nagain' },
		{ avoid: 'very' },
	];
	const note = '"No, ""never""\r\nagain"';
	for ( const text of [
		`avoid;use;note\ne-mail;email;${ note }\nvery;;\n`,
		`sep=|\navoid|use|note\ne-mail|email|${ note }\nvery`,
		`Our terms, 2026\n\nComments\t Use Instead \tDON’T USE\n\t\t\n${ note }\t email\u00A0\te-mail\n\n\t\tvery\n`,
		`id,Term,Preferred term,note,Reason\n1, "e-mail" ,email,${ note },x\n2,very,,,\n`,
		`\`\`\`csv\navoid,use,note\ne-mail,email,${ note }\nvery,,\nvery,,\n\`\`\`\n`,
	] ) {
		expect( await preview( admin, 'terms.txt', text ), text ).toMatchObject(
			{ changes: [ { after: { checks: [ { terms } ] } } ] }
		);
	}
	expect(
		( await preview( admin, 't.csv', 'Title\navoid,owner\na,me\na,you\n' ) )
			.warnings
	).toEqual( [
		'Line 1: Left out, as it stands above the header.',
		'Line 2: The column “owner” was left out.',
		'Line 4: Left out, as it repeats line 3.',
	] );
} );

test( 'Markdown headings are read as people write them @smoke', async ( {
	admin,
} ) => {
	const text =
		'---\ntitle: x\n---\nHouse style\n===\nHello.\n## 1. **Copy guidelines**:\nPlain.\n### Tone\nWarm.\n```\n## code\n```\n## Headings\nShort.\n## he/she\nThey.\n## Blocks\n### Images\nAlt.\n### Tides\nPort.';
	const result = await preview( admin, 'a.md', text );
	expect( texts( result ) ).toEqual( {
		additional: 'Hello.',
		copy: 'Plain.\n### Tone\nWarm.\n```\n## code\n```',
		'core/heading': 'Short.',
		'he-she': 'They.',
		'core/image': 'Alt.',
		tides: 'Port.',
	} );
	expect(
		result.warnings.map( ( warning ) => parseInt( warning.slice( 5 ), 10 ) )
	).toEqual( [ 1, 4, 21 ] );
} );

test( 'a file that is ambiguous, cut short, of another kind or too large is refused with its cause', async ( {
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
		[ 'a.csv', 'avoid,use\na,b, or c\n', /^Line 2: .*more cells/ ],
		[ 'a.csv', 'avoid,use\na,b\n\nA,c\n', /^Line 4: .*also on line 2/ ],
		[ 'a.csv', 'avoid,use\n,b\n', /^Line 2: avoid: must not be empty/ ],
		[ 'a.csv', 'term,word\na,b\n', /^Line 1: Both/ ],
		[ 'a.csv', 'name,price\na,b\n', /^Line 1: No header/ ],
		[
			'a.csv',
			Buffer.from( 'avoid\nok\n\xEE\xF7\xE5\xED\xFC\n', 'latin1' ),
			/^Line 3: .*encoding/,
		],
		[
			'a.csv',
			Buffer.from( 'avoid\ncafé' ).subarray( 0, -1 ),
			/^Line 2: .*cut short/,
		],
		[
			'a.csv',
			utf16( '\uFEFFavoid\na' ).subarray( 0, -1 ),
			/^Line 2: .*cut short/,
		],
		[ 'a.csv', 'PK\x03\x04', /Excel/ ],
		[ 'a.csv', fixture( 'early-schema.json' ), /looks like JSON/ ],
		[ 'a.pages', 'text', /\.pages/ ],
		[ 'a.json', ' ', /empty/ ],
		[
			'a.json',
			fixture( 'gutenberg-export.json' ).slice( 0, 150 ),
			/^Line 4: .*cut short/,
		],
		[
			'a.json',
			'{\n"guideline_categories": {\n},\n}',
			/^Line 4: .*not valid JSON/,
		],
		[
			'a.json',
			'{"guideline_categories":{"copy":{},\n"copy":{}}}',
			/^Line 2: .*given twice/,
		],
		[ 'a.json', '{"name":"x"}', /not a guidelines export/ ],
		[ 'a.json', '{"format":2}', /newer version/ ],
		[
			'a.json',
			'{"guideline_categories":{"site":{"guidelines":"Fine"},"copy":{"guidelines":5}}}',
			/copy.guidelines/,
		],
		[ 'a.md', '## Copy\n\n```\ncode', /^Line 3: .*never closed/ ],
		[ 'a.csv', rows( 20001 ), /20,000/ ],
		[ 'a.csv', `avoid\n${ fill( 'a\n' ) }`, /too many rows/ ],
		[ 'a.json', `[${ fill( '[0],' ) }0]`, /more in it/ ],
		[ 'a.md', fill( '# a\n' ), /too many headings/ ],
		[
			'a.md',
			gzipSync( 'x'.repeat( 32 * 1024 * 1024 + 1 ) ),
			/at most 32 MB/,
		],
		[
			'a.md',
			gzipSync( '## Copy\nPlain.' ).subarray( 0, -3 ),
			/gzipped file is cut short/,
		],
		[ 'a.docx', 'PK\x03\x04', /Word.*import screen.*convert/ ],
		[ 'a.html', '<p>Plain.</p>', /html.*import screen.*convert/ ],
		[ 'a.doc', Buffer.from( 'd0cf11e0', 'hex' ), /old Word.*\.docx/ ],
		[ 'a.md', '%PDF-1.7', /PDF.*convert/ ],
		[ '-', 'utilise,use\nvery,Too weak.', /No header/ ],
		[ '-', '{"editor_guidelines_guide":2}', /another version/ ],
		[
			'-',
			'{"editor_guidelines_guide":1,"pages":[{}]}',
			/pages.0.markdown/,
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

test( 'merging a check keeps the message and exceptions that the file does not give', async ( {
	site,
	admin,
} ) => {
	const ours = {
		type: 'case',
		style: 'title',
		message: 'Mind the capitals.',
		except: [ 'iOS' ],
	};
	await site.publishGuidelines( { copy: { checks: [ ours ] } } );
	const file = {
		guideline_categories: {
			copy: { checks: [ { type: 'case', style: 'sentence' } ] },
		},
	};
	await admin.post(
		`${ API }/import?filename=a.json`,
		Buffer.from( JSON.stringify( file ) )
	);
	expect( ( await site.guidelines() ).copy.checks ).toEqual( [
		{ ...ours, style: 'sentence' },
	] );
} );

test( 'each starter imports cleanly, with checks', async ( { admin } ) => {
	for ( const name of [
		'newsroom',
		'product-marketing',
		'accessible-writing',
	] ) {
		const { body } = await admin.post(
			`${ API }/import?source=${ name }&dry_run=1`
		);
		expect( body.warnings ).toEqual( [] );
		expect(
			body.changes.filter( ( { after } ) => after.checks ).length
		).toBeGreaterThan( 2 );
	}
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
